package dev.busproof.virtual;

import dev.busproof.engine.Ids;
import dev.busproof.virtual.knxip.IpFault;
import dev.busproof.virtual.knxip.IpRouter;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;

/** The devices that the virtual rig can hold. */
public enum ReferenceDevice {
    IP_ROUTER("a KNXnet/IP router", List.of(IpFault.values()), IpRouter::install),
    /** Shows that no case passes without a device. */
    DEAD("a device without power", List.of(), (site, faults) -> {});

    private final String label;

    @SuppressWarnings("ImmutableEnumChecker") // Made by List.of, and its elements are enum constants.
    private final List<Fault> faults;

    @SuppressWarnings("ImmutableEnumChecker") // Holds no state.
    private final BiConsumer<Site, Set<Fault>> installer;

    ReferenceDevice(String label, List<Fault> faults, BiConsumer<Site, Set<Fault>> installer) {
        this.label = label;
        this.faults = faults;
        this.installer = installer;
    }

    /** @throws IllegalArgumentException naming the devices that there are */
    public static ReferenceDevice byId(String id) {
        return Ids.parse(ReferenceDevice.class, id);
    }

    public String id() {
        return Ids.of(this);
    }

    public String label() {
        return label;
    }

    /** The faults that can be seeded into it. */
    public List<Fault> faults() {
        return faults;
    }

    /** @throws IllegalArgumentException if the device has no such fault */
    public Fault fault(String id) {
        return faults.stream()
                .filter(fault -> fault.id().equals(id))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(
                        "The device " + id() + " has no fault '" + id + "'. 'busproof selftest --faults' lists them."));
    }

    void install(Site site, Set<Fault> seeded) {
        installer.accept(site, seeded);
    }
}
