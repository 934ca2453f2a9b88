package dev.busproof.catalog.tp1.link;

import dev.busproof.codec.Octets;
import dev.busproof.codec.link.LinkFrame;
import dev.busproof.codec.link.Priority;
import dev.busproof.codec.link.Tpdu;
import dev.busproof.codec.tp1.Tp1;
import dev.busproof.codec.tp1.Tp1Acknowledgement;
import dev.busproof.codec.wire.BitTime;
import dev.busproof.codec.wire.Burst;
import dev.busproof.engine.bench.Seen;
import dev.busproof.engine.result.Check;
import dev.busproof.engine.rig.Cue;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * Keeps the line taken while the device gets a frame ready. Only a frame that is already waiting shows how soon the
 * device takes a free line.
 */
final class Congestion {
    /** Receivers must follow a frame after this idle time, and senders must not yet start one (KNX 3/2/2, 2.3.1). */
    private static final Cue TOO_SHORT = new Cue.Idle(BitTime.bits(44));

    /** A frame that starts later than this was probably not waiting. */
    private static final Duration AT_ONCE = BitTime.bits(150);

    private final WireBench bench;
    private final int cycles;
    private final int leastIdle;

    private Congestion(WireBench bench, int cycles, int leastIdle) {
        this.leastIdle = leastIdle;
        this.bench = bench;
        this.cycles = cycles;
    }

    static Congestion prepare(WireBench bench) {
        bench.prepare("Learn how long the device takes to answer a read request");
        Exchange exchange = bench.provoke();
        Duration reaction = Duration.between(
                exchange.bursts().get(0).end(), exchange.deviceFrames().get(0).start());
        Duration cycle = cycle(bench).length().plus(BitTime.bits(44));
        Priority priority = exchange.deviceData().frame().priority();
        return new Congestion(
                bench,
                (int) reaction.multipliedBy(2).dividedBy(cycle) + 1,
                priority == Priority.SYSTEM || priority == Priority.URGENT ? 50 : 53);
    }

    /** In bit times, for the device's answer to a read of its group. */
    int leastIdle() {
        return leastIdle;
    }

    /** A frame that concerns the tester alone, with its acknowledgement. */
    static Burst cycle(WireBench bench) {
        return cycle(bench, 0xBC);
    }

    static Burst cycle(WireBench bench, int control) {
        LinkFrame frame = LinkFrame.of(Priority.LOW, bench.testerAddress(), bench.testerAddress(), Tpdu.disconnect());
        Octets usual = LinkBench.characters(frame);
        return Burst.of(Tp1.withCheckOctet(usual.slice(0, usual.length() - 1).with(0, control)))
                .then(BitTime.bits(15), Tp1Acknowledgement.ACK.encode().u8(0));
    }

    /** Queues the requests, and traffic behind them that leaves the device no turn. Tells how many frames that makes. */
    int holdAfter(LinkFrame... requests) {
        for (LinkFrame request : requests) {
            bench.wire().play(TOO_SHORT, Burst.of(LinkBench.characters(request)));
        }
        for (int i = 0; i < cycles; i++) {
            bench.wire().play(TOO_SHORT, cycle(bench));
        }
        return requests.length + cycles;
    }

    /** The device's frames that began soon after the line fell idle, with that idle time. */
    static Map<Seen, Duration> promptFrames(Exchange exchange) {
        Map<Seen, Duration> prompt = new LinkedHashMap<>();
        for (Seen frame : exchange.deviceFrames()) {
            exchange.idleBefore(frame)
                    .filter(idle -> idle.compareTo(AT_ONCE) < 0)
                    .ifPresent(idle -> prompt.put(frame, idle));
        }
        return prompt;
    }

    /** Ends the case as inconclusive if there are too few of them. */
    void requireWaiting(int found, int least) {
        bench.presuppose(
                new Check(
                        "Frames within " + BitTime.format(AT_ONCE) + " of the line falling idle",
                        "at least " + least,
                        Integer.toString(found),
                        found >= least,
                        null,
                        null),
                "The device had no frame waiting.");
    }
}
