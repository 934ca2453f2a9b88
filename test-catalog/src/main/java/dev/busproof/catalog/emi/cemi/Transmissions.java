package dev.busproof.catalog.emi.cemi;

import dev.busproof.catalog.emi.bench.EmiBench;
import dev.busproof.catalog.emi.bench.HostMessage;
import dev.busproof.codec.cemi.AdditionalInfo;
import dev.busproof.codec.cemi.LData;
import dev.busproof.codec.cemi.MessageCode;
import dev.busproof.codec.link.LinkFrame;
import dev.busproof.codec.tp1.Tp1Acknowledgement;
import dev.busproof.codec.tp1.Tp1Data;
import dev.busproof.engine.bench.WireLog;
import dev.busproof.engine.result.Check;
import java.time.Duration;
import java.util.List;

/** L_Data.req as the cases send it, with the frames on the line and the confirmation that must follow. */
final class Transmissions {
    /** With the repeat flag at 0, which in a request forbids repeats. */
    private static final LData.Flags ONCE = new LData.Flags(false, false, false, false);

    private final EmiBench bench;
    private final BusAccess device;

    Transmissions(EmiBench bench, BusAccess device) {
        this.bench = bench;
        this.device = device;
    }

    /** A frame, as the line showed it, and its confirmation. */
    record Sent(WireLog.Seen onLine, HostMessage confirmation) {}

    Sent expectAcknowledged(LinkFrame requested, AdditionalInfo... information) {
        LinkFrame frame = requested.withSource(device.address());
        device.request(new LData(MessageCode.L_DATA_REQ, List.of(information), LData.Flags.USUAL, requested));
        Duration patience =
                bench.frameTimeout().plus(information.length == 0 ? Duration.ZERO : Information.longestDelay());
        WireLog.Seen seen = device.expectOnLine(new Tp1Data(frame, false), BusAccess.resembling(frame), patience);
        HostMessage confirmation = device.await(MessageCode.L_DATA_CON);
        if (confirmation.ifIs(LData.class).filter(data -> data.flags().failed()).isPresent()) {
            device.settle();
            bench.presuppose(
                    confirmation.check("L_Data.con", "a positive one", "a negative one", shown(Tp1Acknowledgement.ACK)),
                    "No monitor shows that the frame was acknowledged in time.");
        }
        return new Sent(seen, device.check(LData.confirmation(frame, false), confirmation));
    }

    /** Checks the negative confirmation, and gives how often the frame was repeated. */
    int expectFailure(LinkFrame requested, boolean withRepeats) {
        LinkFrame frame = requested.withSource(device.address());
        LData.Flags flags = withRepeats ? LData.Flags.USUAL : ONCE;
        device.request(new LData(MessageCode.L_DATA_REQ, List.of(), flags, requested));
        device.expectOnLine(new Tp1Data(frame, false), BusAccess.resembling(frame), bench.frameTimeout());
        HostMessage confirmation = device.await(MessageCode.L_DATA_CON);
        device.settle();
        ruleOutOtherReceivers(confirmation);
        device.check(
                new LData(MessageCode.L_DATA_CON, List.of(), new LData.Flags(withRepeats, false, false, true), frame),
                confirmation);

        int repeats = (int) bench.peers().wire().all().stream()
                .filter(BusAccess.resembling(frame))
                .count();
        for (int i = 0; i < repeats; i++) {
            device.expectOnLine(new Tp1Data(frame, true), BusAccess.resembling(frame), Duration.ZERO);
        }
        return repeats;
    }

    /** Call it after a failure. Unless the line showed BUSY, the device has only been put to silence again. */
    void presupposeBusy() {
        boolean busy = shown(Tp1Acknowledgement.BUSY);
        bench.presuppose(
                new Check("Answer on the line", "BUSY", busy ? "BUSY" : "none", busy, bench.lastSentNumber(), null),
                "No monitor shows that the tester answered as the step needs it.");
    }

    /** Without a monitor, a positive confirmation may be true although the tester did not acknowledge. */
    private void ruleOutOtherReceivers(HostMessage confirmation) {
        boolean positive = confirmation
                .ifIs(LData.class)
                .filter(data -> !data.flags().failed())
                .isPresent();
        boolean doubtful = bench.peers().wire().monitored() ? shown(Tp1Acknowledgement.ACK) : positive;
        bench.presuppose(
                confirmation.check(
                        "Acknowledgement of the frame", "none", doubtful ? "perhaps one" : "none", !doubtful),
                "Another device on the line may have acknowledged it.");
    }

    private boolean shown(Tp1Acknowledgement answer) {
        return bench.peers().wire().all().stream()
                .anyMatch(seen -> seen.characters().equals(answer.encode()));
    }
}
