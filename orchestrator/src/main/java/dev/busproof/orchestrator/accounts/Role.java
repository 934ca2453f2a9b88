package dev.busproof.orchestrator.accounts;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.Locale;
import java.util.Set;

/** Admins and reviewers work for the certification body and see all labs. Everybody else belongs to one lab. */
public enum Role {
    @JsonProperty("admin")
    ADMIN,
    /** Reads everything, reviews campaigns, and changes nothing in a lab. */
    @JsonProperty("reviewer")
    REVIEWER,
    @JsonProperty("manager")
    MANAGER,
    @JsonProperty("engineer")
    ENGINEER,
    /** Sees only their own devices and the runs on them. */
    @JsonProperty("customer")
    CUSTOMER;

    /** For {@code @RolesAllowed}: admins. */
    public static final String ADMIN_ONLY = "administers";

    /** For {@code @RolesAllowed}: admins and managers. */
    public static final String MANAGES = "manages";

    /** For {@code @RolesAllowed}: admins, managers and engineers. */
    public static final String OPERATES = "operates";

    /** For {@code @RolesAllowed}: admins, reviewers and managers. */
    public static final String OVERSEES = "oversees";

    /** For {@code @RolesAllowed}: admins and reviewers. */
    public static final String REVIEWS = "reviews";

    /** For {@code @RolesAllowed}: all but customers. */
    public static final String STAFF = "staff";

    public boolean manages() {
        return grants().contains(MANAGES);
    }

    public boolean operates() {
        return grants().contains(OPERATES);
    }

    public boolean isStaff() {
        return grants().contains(STAFF);
    }

    public boolean belongsToALab() {
        return this != ADMIN && this != REVIEWER;
    }

    /** The role as people read it. */
    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    Set<String> grants() {
        return switch (this) {
            case ADMIN -> Set.of(ADMIN_ONLY, REVIEWS, MANAGES, OPERATES, OVERSEES, STAFF);
            case REVIEWER -> Set.of(REVIEWS, OVERSEES, STAFF);
            case MANAGER -> Set.of(MANAGES, OPERATES, OVERSEES, STAFF);
            case ENGINEER -> Set.of(OPERATES, STAFF);
            case CUSTOMER -> Set.of();
        };
    }
}
