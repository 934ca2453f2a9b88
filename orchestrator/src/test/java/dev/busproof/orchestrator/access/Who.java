package dev.busproof.orchestrator.access;

import dev.busproof.orchestrator.accounts.Role;

/** The callers of the walk. All records that it asks for belong to the lab of {@link #MANAGER}. */
enum Who {
    ADMIN(Role.ADMIN),
    REVIEWER(Role.REVIEWER),
    MANAGER(Role.MANAGER),
    ENGINEER(Role.ENGINEER),
    /** Owns the device and the runs that are asked for. */
    CUSTOMER(Role.CUSTOMER),
    /** Has a device and runs of their own, on the same rig. */
    OTHER_CUSTOMER(Role.CUSTOMER),
    RIVAL_MANAGER(Role.MANAGER),
    RIVAL_ENGINEER(Role.ENGINEER),
    RIVAL_CUSTOMER(Role.CUSTOMER);

    private final Role role;

    Who(Role role) {
        this.role = role;
    }

    Role role() {
        return role;
    }

    boolean isRival() {
        return name().startsWith("RIVAL");
    }

    boolean isOutsider() {
        return isRival() || this == OTHER_CUSTOMER;
    }
}
