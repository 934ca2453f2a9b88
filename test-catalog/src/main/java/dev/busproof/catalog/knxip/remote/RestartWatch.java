package dev.busproof.catalog.knxip.remote;

import dev.busproof.catalog.knxip.bench.IpBench;
import dev.busproof.catalog.knxip.bench.RemoteTool;
import dev.busproof.engine.Durations;
import dev.busproof.engine.cases.Clause;
import dev.busproof.engine.cases.Erratum;
import dev.busproof.engine.result.Check;
import dev.busproof.engine.settings.Parameter;
import java.time.Duration;
import java.time.Instant;

/** Tells whether a device restarts, by the time in which it does not answer (Supplement H, 7.5). */
final class RestartWatch {
    private static final Duration PROBE_INTERVAL = Duration.ofMillis(200);

    private static final Parameter<Duration> WINDOW = Parameter.named(
                    "reset-window",
                    "Time to go down",
                    "How long after a reset request the device is watched for falling silent.")
            .duration("3s", "500ms", "60s");
    private static final Parameter<Duration> LEAST_DEAD_TIME = Parameter.named(
                    "least-dead-time",
                    "Shortest silence of a restart",
                    "Longer than the device takes to answer, and shorter than it takes to start.")
            .duration("1s", "100ms", "30s");

    private static final Erratum DEAD_TIME = new Erratum(
            "knxip-dead-time",
            "A restart is told by one unanswered request shortly after the reset, with no time given.",
            "The device is asked again and again for the time of reset-window. It has restarted if two requests within least-dead-time both go unanswered.");

    private final IpBench bench;
    private final SavedSettings saved;
    private final RemoteTool tool;

    RestartWatch(IpBench bench, SavedSettings saved) {
        this.bench = bench;
        this.saved = saved;
        this.tool = saved.tool();
    }

    static Clause<IpBench> usedBy(Clause<IpBench> clause) {
        return SavedSettings.usedBy(clause).parameters(WINDOW, LEAST_DEAD_TIME).errata(DEAD_TIME);
    }

    /** A request has just been sent, and the device must go on answering. */
    void expectNoRestart() {
        Check last = watch();
        bench.check(outcome("no restart", last.passed(), last));
        tool.checkSilence(bench.parameter(WINDOW));
    }

    /** A request has just been sent, and the device must fall silent. */
    void expectRestart() {
        Check last = watch();
        bench.check(outcome("a restart", !last.passed(), last));
    }

    /** The device must come back, and must not have answered the reset request itself. */
    void expectReturn() {
        bench.step("Ask every second until the device is back");
        Instant since = bench.now();
        saved.awaitReturn();
        bench.measure(
                "Time until it was back",
                Durations.seconds(Duration.between(since, bench.now()).plus(bench.parameter(LEAST_DEAD_TIME))),
                "s");
        tool.checkSilence(Duration.between(since, bench.now()));
    }

    /** The first probe that goes unanswered, or else the last of the window. */
    private Check watch() {
        saved.expectUpsetFor(bench.parameter(WINDOW));
        Instant end = bench.now().plus(bench.parameter(WINDOW));
        Check probe;
        do {
            bench.pause(PROBE_INTERVAL);
            probe = tool.answersWithin(bench.parameter(LEAST_DEAD_TIME));
        } while (probe.passed() && bench.now().isBefore(end));
        return probe;
    }

    private Check outcome(String expected, boolean holds, Check last) {
        String seen = last.passed()
                ? "answers throughout " + Durations.format(bench.parameter(WINDOW))
                : "silence for " + Durations.format(bench.parameter(LEAST_DEAD_TIME));
        return new Check("Reaction to the reset request", expected, seen, holds, last.telegram(), null);
    }
}
