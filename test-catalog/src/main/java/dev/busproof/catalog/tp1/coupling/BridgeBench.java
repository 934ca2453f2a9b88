package dev.busproof.catalog.tp1.coupling;

import dev.busproof.catalog.knxip.bench.Timing;
import dev.busproof.codec.Octets;
import dev.busproof.codec.link.Apdu;
import dev.busproof.codec.link.ApplicationService;
import dev.busproof.codec.link.GroupAddress;
import dev.busproof.codec.link.LinkFrame;
import dev.busproof.codec.link.Priority;
import dev.busproof.codec.link.Tpdu;
import dev.busproof.codec.tp1.Tp1Data;
import dev.busproof.codec.wire.Burst;
import dev.busproof.engine.Durations;
import dev.busproof.engine.bench.Bench;
import dev.busproof.engine.bench.BusLine;
import dev.busproof.engine.bench.CaseContext;
import dev.busproof.engine.bench.SignOfLife;
import dev.busproof.engine.result.Check;
import dev.busproof.engine.rig.OpenRig;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;

/** The tester on both segments of a bridge, which has no address to answer from. */
final class BridgeBench extends Bench {
    static final List<String> SEGMENTS = List.of(OpenRig.MAIN_LINE, OpenRig.SUB_LINE);

    private static final Duration INTERVAL = Duration.ofSeconds(1);

    private final BusLine main;
    private final BusLine sub;
    private final SignOfLife life = this::passBroadcast;

    private BridgeBench(CaseContext context) {
        super(context);
        prepare("See that the bridge passes a broadcast on, and parts the two segments");
        this.main = openLine(OpenRig.MAIN_LINE);
        this.sub = openLine(OpenRig.SUB_LINE);
    }

    static BridgeBench begin(CaseContext context) {
        var bench = new BridgeBench(context);
        bench.requirePresence(
                bench.life, bench.parameter(Timing.PRESENCE_TIMEOUT), bench.parameter(Timing.RESTART_TIMEOUT));
        return bench;
    }

    BusLine on(String segment) {
        return segment.equals(OpenRig.MAIN_LINE) ? main : sub;
    }

    BusLine beyond(String segment) {
        return segment.equals(OpenRig.MAIN_LINE) ? sub : main;
    }

    SignOfLife signOfLife() {
        return life;
    }

    private Check passBroadcast(Duration patience) {
        String subject = "Sign of life from the bridge";
        String expected = "a broadcast passed on within " + Durations.format(patience);
        Instant deadline = now().plus(patience);
        do {
            for (String segment : SEGMENTS) {
                Optional<BusLine.Heard> copy = broadcastOn(segment);
                if (copy.isPresent()) {
                    return copy.get()
                            .received()
                            .check(subject, expected, copy.get().frame().toString(), true);
                }
            }
        } while (now().isBefore(deadline));
        return new Check(subject, expected, "nothing", false, lastSentNumber(), null);
    }

    private Optional<BusLine.Heard> broadcastOn(String segment) {
        // A response asks nothing of anybody.
        Apdu response = Apdu.of(ApplicationService.SERIAL_NUMBER_RESPONSE, Octets.copyOf(new byte[10]));
        LinkFrame frame = LinkFrame.of(
                Priority.SYSTEM, on(segment).address(), GroupAddress.BROADCAST, new Tpdu.Unnumbered(response));
        Instant asked = now();
        beyond(segment).skipHeard();
        on(segment).send(frame);
        Optional<BusLine.Heard> copy = beyond(segment).take(seen -> seen.tpdu().equals(frame.tpdu()), INTERVAL);
        copy.ifPresent(heard -> presupposeCopy(frame, asked, heard));
        return copy;
    }

    /** A copy cannot be complete before two frames have had their time. What comes sooner is the frame itself. */
    private void presupposeCopy(LinkFrame frame, Instant asked, BusLine.Heard heard) {
        Duration least = Burst.of(new Tp1Data(frame, false).encode()).length().multipliedBy(2);
        Duration taken = Duration.between(asked, heard.received().at());
        presuppose(
                heard.received()
                        .check(
                                "Way through the bridge",
                                "at least " + inMillis(least),
                                inMillis(taken),
                                taken.compareTo(least) >= 0),
                "The two interfaces seem to be on the same segment.");
    }

    private static String inMillis(Duration time) {
        return time.toMillis() + " ms";
    }
}
