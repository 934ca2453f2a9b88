package dev.busproof.catalog.tp1.link;

import dev.busproof.catalog.knxip.bench.Timing;
import dev.busproof.codec.link.Priority;
import dev.busproof.codec.link.Tpdu;
import dev.busproof.codec.tp1.Tp1Acknowledgement;
import dev.busproof.codec.wire.BitTime;
import dev.busproof.codec.wire.Burst;
import dev.busproof.engine.Durations;
import dev.busproof.engine.bench.Seen;
import dev.busproof.engine.bench.Undo;
import dev.busproof.engine.cases.Equipment;
import dev.busproof.engine.cases.TestCase;
import dev.busproof.engine.result.Check;
import dev.busproof.engine.rig.Cue;
import dev.busproof.engine.settings.Parameter;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Ph_Reset, KNX 3/2/2, 1.4.2 with 2.6. */
final class StartUpCase {
    private static final Parameter<Duration> START_UP_TIME = Parameter.named(
                    "start-up-time",
                    "Start-up time",
                    "How long the device takes from power on until its link layer listens.")
            .duration("1s", "100ms", "2min");

    private static final Duration SYNCHRONISATION = BitTime.bits(50);

    private StartUpCase() {}

    static TestCase build() {
        return LinkSection.PHYSICAL_SERVICES
                .onWire("1.4.2", "Waits 50 idle bits after start-up")
                .purpose(
                        LinkSection.method(
                                "After power on, a device takes no part in the traffic until the line has been idle for 50 bit times.",
                                "it starts up among frames to itself with 49 idle bit times between them, and must stay silent. When these grow to 51, it must acknowledge."))
                .assisted()
                .needs(Equipment.BIT_GENERATOR, Equipment.CHARACTER_MONITOR)
                .parameters(START_UP_TIME)
                .steps(StartUpCase::steps);
    }

    private static void steps(WireBench bench) {
        bench.begin();
        Burst frame = Burst.of(LinkBench.characters(bench.toDevice(Priority.LOW, Tpdu.disconnect())));

        bench.prepare("Switch the device off");
        Undo power = bench.restoreAfterwards("Switch the device on again", () -> DevicePower.on(bench));
        DevicePower.off(bench);
        bench.check(bench.play(frame).unanswered());

        bench.step("Switch it on among frames with 49 idle bit times between them, and see it stay silent");
        bench.releaseAfterwards("Stop the traffic", bench.wire()::clear);
        bench.wire().playEndlessly(new Cue.Idle(BitTime.bits(49)), frame);
        bench.wire().await(seen -> !seen.isEmpty(), bench.responseTime());
        DevicePower.on(bench);
        power.dismiss();
        bench.wire().await(StartUpCase::deviceSent, bench.parameter(START_UP_TIME));
        var crowded = new Exchange(bench, bench.wire().take());
        requireCrowded(bench, crowded);
        bench.check(crowded.unanswered());

        letIn(bench, frame);
    }

    private static void letIn(WireBench bench, Burst frame) {
        bench.step("Leave 51 idle bit times between the frames, and receive ACK");
        bench.wire().clear();
        bench.wire().playEndlessly(new Cue.Idle(BitTime.bits(51)), frame);
        boolean atOnce = bench.wire().await(StartUpCase::deviceSent, bench.responseTime());
        bench.wire().await(StartUpCase::deviceSent, bench.parameter(Timing.RESTART_TIMEOUT));
        bench.wire().clear();
        Optional<Seen> answer =
                new Exchange(bench, bench.wire().take()).ofDevice().stream().findFirst();
        answer.ifPresent(seen -> bench.presuppose(
                seen.check("Answer", "one within " + Durations.format(bench.responseTime()), atOnce),
                "The device may still have been starting while it was silent. Raise " + START_UP_TIME.name() + "."));
        if (answer.isEmpty()) {
            bench.check(bench.missing("Answer", "one"));
        }
        bench.settle();
        bench.check(bench.send(bench.harmless()).answered(Tp1Acknowledgement.ACK));
    }

    private static boolean deviceSent(List<Seen> line) {
        return line.stream().anyMatch(seen -> !seen.byTester());
    }

    /** A pause of the generator would have let the device in. */
    private static void requireCrowded(WireBench bench, Exchange exchange) {
        List<Seen> frames = exchange.bursts().stream().takeWhile(Seen::byTester).toList();
        Duration longest = IntStream.range(1, frames.size())
                .mapToObj(i -> frames.get(i).idleSince(frames.get(i - 1)))
                .max(Comparator.naturalOrder())
                .orElse(SYNCHRONISATION);
        bench.presuppose(
                new Check(
                        "Longest idle time",
                        "less than 50 bit times",
                        BitTime.format(longest),
                        longest.plus(bench.wire().resolution()).compareTo(SYNCHRONISATION) < 0,
                        null,
                        null),
                WireBench.NOT_AS_PLANNED);
    }
}
