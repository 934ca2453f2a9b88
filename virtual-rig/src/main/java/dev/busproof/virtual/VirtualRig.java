package dev.busproof.virtual;

import dev.busproof.engine.rig.OpenRig;
import dev.busproof.engine.rig.Rig;
import dev.busproof.engine.rig.RigDescription;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** A simulated device, with the network, the lines and the equipment that its tests ask for. */
public final class VirtualRig implements Rig {
    private final ReferenceDevice device;
    private final List<Fault> faults;
    private final Pace pace;
    private final Hands hands;

    public VirtualRig(ReferenceDevice device, List<Fault> faults, Pace pace) {
        this(device, faults, pace, Hands.SIMULATED);
    }

    public VirtualRig(ReferenceDevice device, List<Fault> faults, Pace pace, Hands hands) {
        this.hands = hands;
        this.device = device;
        this.faults = List.copyOf(faults);
        this.pace = pace;
    }

    public static VirtualRig of(ReferenceDevice device, Fault... faults) {
        return new VirtualRig(device, List.of(faults), Pace.FAST);
    }

    @Override
    public RigDescription description() {
        String seeded = faults.stream().map(Fault::id).collect(Collectors.joining(", "));
        return new RigDescription(
                "virtual",
                "A simulation of " + device.label() + ".",
                "Simulated " + device.id() + (faults.isEmpty() ? "" : " with " + seeded),
                true,
                true,
                device.layout().equipment(),
                device.declaration(),
                Map.of());
    }

    /** Each run finds the device freshly commissioned. */
    @Override
    public OpenRig open(long seed) {
        return open(seed, site -> {}, fault -> {});
    }

    private OpenRig open(long seed, Consumer<Site> furnish, Consumer<Fault> consulted) {
        Predicate<Fault> seeded = fault -> {
            consulted.accept(fault);
            return faults.contains(fault);
        };
        return new Simulation(
                Instant.now().truncatedTo(ChronoUnit.MILLIS),
                seed,
                pace,
                hands,
                device.layout(),
                device.load(seeded),
                site -> {
                    furnish.accept(site);
                    return device.install(site, seeded);
                });
    }

    /**
     * This rig, for those who test the cases themselves.
     *
     * @param furnish may put more devices on the network and the line
     * @param consulted hears of each fault that the firmware asks for. Seeding one that it never asks for changes nothing.
     */
    public Rig with(Consumer<Site> furnish, Consumer<Fault> consulted) {
        return new Rig() {
            @Override
            public RigDescription description() {
                return VirtualRig.this.description();
            }

            @Override
            public OpenRig open(long seed) {
                return VirtualRig.this.open(seed, furnish, consulted);
            }
        };
    }
}
