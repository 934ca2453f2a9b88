package dev.busproof.catalog.rf.bench;

import dev.busproof.codec.rf.OtherRfFrame;
import dev.busproof.codec.rf.Emission;
import dev.busproof.codec.rf.RfFrame;
import dev.busproof.codec.rf.RfId;
import dev.busproof.engine.bench.Received;
import dev.busproof.engine.rig.RigFailure;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Keeps all that the sniffer reports, and tells the frames of the devices under test from those of neighbours. */
public final class AirLog {
    private final List<Party> devices = new ArrayList<>();
    private final List<Heard> all = new ArrayList<>();
    private final Map<RfId, RfFrame> lastFrames = new HashMap<>();

    AirLog(Party device) {
        devices.add(device);
    }

    /** Counts one more as a device under test. */
    public void add(Party device) {
        devices.add(device);
    }

    /** The place that {@link #since} begins at. */
    public int mark() {
        return all.size();
    }

    public List<Heard> since(int mark) {
        return List.copyOf(all.subList(mark, all.size()));
    }

    /**
     * Whether a device under test sent it, as far as its octets tell. Many devices share one individual address, so
     * that alone does not count.
     */
    public boolean fromDevice(Heard heard) {
        return !heard.emission().byTester()
                && heard.emission()
                        .frame()
                        .filter(frame -> devices.stream().anyMatch(device -> sentBy(device, frame)))
                        .isPresent();
    }

    /** Whether anybody but the rig and the devices under test has been heard, or a damaged frame. */
    boolean heardStrangers() {
        return all.stream()
                .filter(heard -> !heard.emission().byTester() && !heard.emission().octets().isEmpty())
                .anyMatch(heard -> !heard.emission().intact()
                        || heard.emission().message().orElse(null) instanceof OtherRfFrame
                        || heard.emission()
                                .frame()
                                .filter(frame -> !fromDevice(heard) && !frame.source().equals(Party.MASTER.address()))
                                .isPresent());
    }

    /** Leaves it queued only if it is a device's, whole, and no retransmitter's copy. */
    boolean note(Received<Emission> received) {
        if (received.ifIs(Emission.class).isEmpty()) {
            throw new RigFailure("The sniffer gave a record that cannot be read.");
        }
        var heard = new Heard(received);
        all.add(heard);
        return !heard.emission().intact() || !fromDevice(heard) || isCopy(heard.frame());
    }

    private boolean isCopy(RfFrame frame) {
        RfFrame last = lastFrames.get(frame.id());
        if (last != null && last.sameAs(frame) && frame.counter() < last.counter()) {
            return true;
        }
        lastFrames.put(frame.id(), frame);
        return false;
    }

    private static boolean sentBy(Party device, RfFrame frame) {
        if (frame.source().equals(Party.MASTER.address())) {
            return false;
        }
        return frame.id().equals(device.serial())
                || (frame.id().equals(device.domain()) && frame.source().equals(device.address()))
                || frame.destination().equals(Party.MASTER.address())
                || frame.tpdu()
                        .encode()
                        .toHex()
                        .startsWith(device.serial().octets().toHex(), 4);
    }
}
