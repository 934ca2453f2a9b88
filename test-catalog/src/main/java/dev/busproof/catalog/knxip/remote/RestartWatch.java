package dev.busproof.catalog.knxip.remote;

import dev.busproof.catalog.knxip.bench.IpBench;
import dev.busproof.catalog.knxip.bench.RemoteTool;
import dev.busproof.codec.knxip.KnxIpFrame;
import dev.busproof.engine.Durations;
import dev.busproof.engine.bench.DatagramPort;
import dev.busproof.engine.bench.Received;
import dev.busproof.engine.cases.Clause;
import dev.busproof.engine.cases.Erratum;
import dev.busproof.engine.result.Check;
import dev.busproof.engine.settings.Parameter;
import java.time.Duration;
import java.time.Instant;
import java.util.List;

/**
 * Tells whether a device restarts (Supplement H, 7.5). It is asked for diagnosis again and again. One that is only slow
 * answers every request in the end, and one that restarts loses those that came while it was down.
 */
final class RestartWatch {
    private static final Duration PROBE_INTERVAL = Duration.ofMillis(200);

    /** One may be the network's doing. */
    private static final int LOST_IN_A_RESTART = 2;

    static final Parameter<Duration> MAX_DEAD_TIME = Parameter.named(
                    "max-dead-time",
                    "Longest time for a remote reset",
                    "How long to ask for a device that has been reset.")
            .duration("180s", "1s", "600s");
    static final Parameter<Duration> WINDOW = Parameter.named(
                    "reset-window",
                    "Time to go down",
                    "How long after a reset request the device is watched for falling silent.")
            .duration("3s", "500ms", "60s");
    private static final Parameter<Duration> LEAST_DEAD_TIME = Parameter.named(
                    "least-dead-time", "Shortest silence of a restart", "Shorter than the device takes to start.")
            .duration("1s", "500ms", "30s");

    private static final Erratum DEAD_TIME = new Erratum(
            "knxip-dead-time",
            "A restart is told by one unanswered request shortly after a reset, with no time given. Where a request is to be ignored, a device that crashes and starts again is not thought of.",
            "After either, the device is asked five times a second. It has restarted if it is silent for least-dead-time and two requests are never answered.");

    /**
     * @param restarted whether it fell silent and lost requests
     * @param back whether it answered again after a silence; passed if there was none
     */
    record Seen(boolean restarted, Check back, Duration watched, long lastProbe) {}

    private RestartWatch() {}

    static Clause<IpBench> usedBy(Clause<IpBench> clause) {
        return clause.parameters(LEAST_DEAD_TIME, MAX_DEAD_TIME).errata(DEAD_TIME);
    }

    /** A request has just been sent. The device must neither answer it nor stop answering. */
    static void expectIgnored(IpBench bench, RemoteTool tool, Duration window) {
        expectNoRestart(bench, tool, window);
        tool.checkSilence(window);
    }

    static void expectNoRestart(IpBench bench, RemoteTool tool, Duration window) {
        Seen seen = watch(bench, tool, window);
        bench.check(judge(seen, "no restart", !seen.restarted()));
    }

    /** A request has just been sent, and the device must go down. */
    static Seen expectRestart(IpBench bench, RemoteTool tool) {
        Seen seen = watch(bench, tool, bench.parameter(WINDOW));
        bench.check(judge(seen, "a restart", seen.restarted()));
        return seen;
    }

    private static Seen watch(IpBench bench, RemoteTool tool, Duration window) {
        Duration leastDeadTime = bench.parameter(LEAST_DEAD_TIME);
        Instant start = bench.now();
        try (DatagramPort probe = bench.openDatagramPort("probe")) {
            int asked = 0;
            boolean silent;
            Instant lastAnswer;
            do {
                tool.ask(probe);
                asked++;
                bench.pause(PROBE_INTERVAL);
                List<Received<KnxIpFrame>> answers = probe.unread();
                lastAnswer = answers.isEmpty()
                        ? start
                        : answers.get(answers.size() - 1).at();
                silent = Duration.between(lastAnswer, bench.now()).compareTo(leastDeadTime) >= 0;
            } while (!silent && lastAnswer.isBefore(start.plus(window).minus(PROBE_INTERVAL)));
            long lastProbe = probe.lastSent().orElseThrow().number();
            Check back = new Check("Answers", "no silence", "no silence", true, lastProbe, null);
            if (silent) {
                back = tool.askUntilAnswered(bench.parameter(MAX_DEAD_TIME));
                bench.measure("Silence", Durations.seconds(Duration.between(lastAnswer, bench.now())), "s");
                bench.pause(PROBE_INTERVAL);
            }
            probe.confirmWorking();
            return new Seen(
                    silent && asked - probe.unread().size() >= LOST_IN_A_RESTART,
                    back,
                    Duration.between(start, bench.now()),
                    lastProbe);
        }
    }

    private static Check judge(Seen seen, String expected, boolean holds) {
        String received = seen.restarted()
                ? "silence, with requests lost"
                : "answers throughout " + Durations.format(seen.watched());
        return new Check("Reaction to the request", expected, received, holds, seen.lastProbe(), null);
    }
}
