package dev.busproof.catalog.couplers.serial;

import dev.busproof.codec.Octets;
import dev.busproof.codec.emi.EmiService;
import dev.busproof.codec.link.Apdu;
import dev.busproof.codec.link.ApplicationService;
import dev.busproof.codec.link.GroupAddress;
import dev.busproof.codec.link.LinkFrame;
import dev.busproof.codec.link.Priority;
import dev.busproof.codec.link.Tpdu;
import dev.busproof.engine.Durations;
import dev.busproof.engine.bench.BusLine;
import dev.busproof.engine.cases.Equipment;
import dev.busproof.engine.cases.Erratum;
import dev.busproof.engine.cases.TestCase;
import dev.busproof.engine.operator.Handling;
import dev.busproof.engine.result.Check;
import dev.busproof.engine.rig.OpenRig;
import dev.busproof.engine.settings.Parameter;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.function.Predicate;

/** KNX 9/3, 2.7.2. */
final class SwitchingLoopCase {
    private static final Parameter<GroupAddress> OUTPUT = Parameter.named(
                    "loop-output-group", "Group of the binary output", "A 1 closes its contact.")
            .groupAddress("1/1/1");
    private static final Parameter<GroupAddress> INPUT = Parameter.named(
                    "loop-input-group",
                    "Group of the binary input",
                    "It sends 1 when the output's contact closes, and 0 when it opens.")
            .groupAddress("1/1/2");
    private static final Parameter<Duration> LOOP_TIME = Parameter.named(
                    "loop-time",
                    "Time under interference",
                    "How long the loop runs. For a longer test, run the case again.")
            .duration("60s", "2s", "60min");

    /** Spares the relay, and keeps an hour within the telegrams that one case may have. */
    private static final Duration PACE = Duration.ofMillis(500);

    private static final Erratum METHOD = new Erratum(
            "couplers-switching-loop",
            "The kinds and levels of interference, and what may go wrong under each, stand in Part 4/1, which this catalog does not cover. The text has no second interface.",
            "The operator applies one kind of interference in each run. Every switching must get through, if need be with the repeats of FT1.2 and of the link layer. The tester's own interface shows where one was lost, so that a disturbed output or input leaves the case open. That interface may acknowledge a frame which would otherwise be repeated, so a loss is a failure only if the next switching is lost too. The operator vouches for the download with ETS, the fibre link and the interference.");

    private final SerialBench bench;
    private final BusLine line;

    private SwitchingLoopCase(SerialBench bench) {
        this.bench = bench;
        this.line = bench.openLine(OpenRig.ONLY_LINE);
    }

    static TestCase create() {
        return SerialBench.clause("2.7.2", "Switching under interference")
                .purpose(
                        "Under interference, the interface keeps sending to a binary output and reporting what the input wired to it sends.")
                .assisted()
                .needs(Equipment.BUS)
                .onlyIsolated()
                .parameters(OUTPUT, INPUT, LOOP_TIME)
                .errata(METHOD)
                .waits(Duration.ofSeconds(60))
                .steps(bench -> new SwitchingLoopCase(bench).run());
    }

    private void run() {
        bench.step("Load the output and the input with ETS, through the interface");
        bench.instruct(
                Handling.SET_UP,
                "With ETS and through the interface under test, load the binary output to follow "
                        + bench.parameter(OUTPUT)
                        + " and the binary input to send on " + bench.parameter(INPUT)
                        + ". Wire the contact to the input, close ETS, and connect the PC through the fibre link.");
        var unused = bench.prepareHost();
        bench.prepareLinkLayer();
        bench.prepareAllGroups();

        bench.prepare("See that the loop works without interference");
        bench.releaseAfterwards("Switch the output off", () -> switchFromTester(0));
        switchFromTester(0);
        switchOnAndOff();

        bench.prepare("Start the interference");
        bench.restoreAfterwards(
                "Stop the interference", () -> bench.instruct(Handling.STOP_INTERFERENCE, "Stop the interference."));
        Duration time = bench.parameter(LOOP_TIME);
        bench.instruct(
                Handling.START_INTERFERENCE,
                "Start the interference, and keep it up for at least " + Durations.format(time)
                        + ", until you are asked to stop it.");

        bench.step("Switch on and off for " + Durations.format(time) + ", and receive each change from the input");
        Instant end = bench.now().plus(time);
        int rounds = 0;
        do {
            switchOnAndOff();
            bench.measure("Rounds of on and off", Integer.toString(++rounds), "");
        } while (bench.now().isBefore(end));
        bench.instruct(
                Handling.SET_UP,
                "Confirm that the interference has lasted until now, and attach a record of its kind and level.");
    }

    private void switchFromTester(int state) {
        line.send(
                LinkFrame.of(Priority.LOW, line.address(), bench.parameter(OUTPUT), new Tpdu.Unnumbered(value(state))));
        bench.pause(PACE);
    }

    private void switchOnAndOff() {
        switchTo(1);
        switchTo(0);
    }

    private void switchTo(int state) {
        Check round = attempt(state);
        if (!round.passed() && bench.judging()) {
            // From the tester, so that the contact surely stands where the next switching can move it.
            switchFromTester(state);
            if (attempt(1 - state).passed()) {
                bench.presuppose(round, "One switching was lost, and the next got through.");
            }
            bench.instruct(Handling.SET_UP, "Confirm that the fibre link and its converters still work.");
        }
        bench.check(round);
        bench.pause(PACE);
    }

    /** Gives what the interface has left undone, or else its report. */
    private Check attempt(int state) {
        String change = state == 1 ? "on" : "off";
        line.skipHeard();
        bench.request(Priority.LOW, bench.parameter(OUTPUT), value(state));
        Optional<BusLine.Heard> command = line.take(writes(OUTPUT, state), bench.frameTimeout());
        Optional<Ft12Host.Message> report = bench.awaitFrame(EmiService.L_DATA_IND, writes(INPUT, state));
        // A report proves the whole round, whatever the tester's own interface has missed.
        if (report.isEmpty()) {
            bench.presuppose(witnessListens(command), "The line itself is disturbed.");
            if (command.isEmpty()) {
                return bench.arrival(line.subject(), "'" + change + "' to the output", Optional.empty());
            }
            bench.presuppose(
                    bench.arrival(
                            line.subject(),
                            "'" + change + "' from the input",
                            line.poll(writes(INPUT, state)).map(BusLine.Heard::received)),
                    "The interface did its part, and the output or the input did not.");
        }
        return bench.arrival("L_Data.ind", "'" + change + "' from the input", report.map(Ft12Host.Message::received));
    }

    /** Unless it heard the command, it must show that the output can be reached at all. */
    private Check witnessListens(Optional<BusLine.Heard> command) {
        return command.map(heard -> heard.received().check(line.subject(), "the command", "the command", true))
                .orElseGet(() -> line.send(LinkFrame.of(
                                Priority.LOW,
                                line.address(),
                                bench.parameter(OUTPUT),
                                new Tpdu.Unnumbered(Apdu.of(ApplicationService.GROUP_VALUE_READ))))
                        .acknowledgement(true));
    }

    private Predicate<LinkFrame> writes(Parameter<GroupAddress> group, int state) {
        return frame -> frame.destination().equals(bench.parameter(group))
                && frame.tpdu().payload().equals(Optional.of(value(state)));
    }

    private static Apdu value(int state) {
        return Apdu.of(ApplicationService.GROUP_VALUE_WRITE, state, Octets.EMPTY);
    }
}
