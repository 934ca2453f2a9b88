package dev.busproof.catalog.emi.layers;

import dev.busproof.catalog.emi.bench.EmiBench;
import dev.busproof.codec.Octets;
import dev.busproof.codec.link.IndividualAddress;
import dev.busproof.codec.tp1.Tp1Data;
import dev.busproof.engine.bench.WireLog;
import dev.busproof.engine.result.Check;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Tells whose a frame on the line is: the tester's, the device's, or that of a device with no part in the test. */
final class Senders {
    private final EmiBench bench;

    /** The tester's frames, and repeats of those that were judged. */
    private final Set<Octets> known = new HashSet<>();

    private IndividualAddress device = LayerRig.DEVICE;

    Senders(EmiBench bench) {
        this.bench = bench;
    }

    void deviceHas(IndividualAddress address) {
        device = address;
    }

    void ignore(Tp1Data frame) {
        known.add(frame.encode());
    }

    boolean isNew(WireLog.Seen seen) {
        return !known.contains(seen.characters()) && seen.ifIs(Tp1Data.class).isPresent();
    }

    /** A frame without a source counts as the device's too. */
    boolean isNewFromDevice(WireLog.Seen seen) {
        return isNew(seen) && List.of(device, IndividualAddress.UNSET).contains(sourceOf(seen));
    }

    /** Ends the case as inconclusive if a third device has sent in this step, since a message may report its frame. */
    void ruleOutOthers(Check failed) {
        bench.peers().wire().all().stream()
                .filter(seen -> isNew(seen) && !isNewFromDevice(seen))
                .findFirst()
                .ifPresent(seen -> bench.presuppose(
                        failed, "The device " + sourceOf(seen) + " sent on the line, and has no part in the test."));
    }

    private static IndividualAddress sourceOf(WireLog.Seen seen) {
        return seen.ifIs(Tp1Data.class).orElseThrow().frame().source();
    }
}
