package dev.busproof.catalog.knxip.bench;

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
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/**
 * What was seen of a device that was asked five times a second. One that is only slow answers every request in the end,
 * and one that restarts loses those that came while it was down.
 *
 * @param restarted whether it fell silent and lost requests
 * @param back whether it answered again after a silence; passed if there was none
 */
public record Outage(boolean restarted, Check back, Duration watched, long lastProbe) {
    private static final Duration PROBE_INTERVAL = Duration.ofMillis(200);
    /** One may be the network's doing. */
    private static final int LOST_IN_A_RESTART = 2;

    private static final int UNANSWERED_WHILE_DOWN = 6;

    private static final Parameter<Duration> LEAST_DEAD_TIME = Parameter.named(
                    "least-dead-time", "Shortest silence of a restart", "Shorter than the device takes to start.")
            .duration("1s", "500ms", "30s");
    private static final Erratum CRASH = new Erratum(
            "knxip-crash",
            "A frame is to be ignored, but a device that crashes on it and starts again is not thought of.",
            "While the case listens, it asks the device five times a second from another port. Silence for least-dead-time, with two requests never answered, is a restart. It fails if the same does not happen without the frame, and either a connection or the programming mode is lost, or the frame brings it about again.");

    /** Adds what a case must declare to see that a frame does not restart the device. */
    public static Clause<IpBench> ruledOutBy(Clause<IpBench> clause) {
        return watchedBy(clause).errata(CRASH);
    }

    public static Clause<IpBench> watchedBy(Clause<IpBench> clause) {
        return clause.parameters(LEAST_DEAD_TIME);
    }

    /**
     * A frame has just been sent, and the device must go on answering.
     *
     * @param checkStrays fails on an answer to the frame, which no doubt about a restart may hide
     */
    static void expectNone(IpBench bench, Probe probe, Duration window, Duration patience, Runnable checkStrays) {
        BooleanSupplier again = bench.repeater();
        Consumer<DatagramPort> question = probe.question();
        Outage seen = watch(bench, probe, question, window, patience);
        if (seen.restarted() && seen.back().passed()) {
            checkStrays.run();
            watch(bench, probe, question, window, patience).presupposeSteady(bench);
            if (!bench.hasLostState()) {
                var unused = again.getAsBoolean();
                bench.presuppose(
                        watch(bench, probe, question, window, patience).check("Reaction to the same frame again", true),
                        "The device or the network fell silent once, and the frame does not bring that about. Run the case again.");
            }
        }
        bench.check(seen.check("Reaction to the request", false));
    }

    /** For a watch during which nothing else was sent. */
    public void presupposeSteady(IpBench bench) {
        bench.presuppose(
                check("Answers when nothing else is sent", false),
                "The device or the network drops requests anyway, so a restart cannot be told. Raise least-dead-time.");
    }

    /** @param patience how long to wait for a device that has fallen silent */
    static Outage watch(
            IpBench bench, Probe probe, Consumer<DatagramPort> question, Duration window, Duration patience) {
        Duration leastDeadTime = bench.parameter(LEAST_DEAD_TIME);
        Instant start = bench.now();
        try (DatagramPort port = bench.openDatagramPort("probe")) {
            int asked = 0;
            boolean silent;
            Instant lastAnswer;
            do {
                question.accept(port);
                asked++;
                bench.pause(PROBE_INTERVAL);
                List<Received<KnxIpFrame>> answers = port.unread();
                lastAnswer = answers.isEmpty()
                        ? start
                        : answers.get(answers.size() - 1).at();
                silent = Duration.between(lastAnswer, bench.now()).compareTo(leastDeadTime) >= 0;
            } while (!silent && lastAnswer.isBefore(start.plus(window).minus(PROBE_INTERVAL)));
            long lastProbe = port.lastSent().orElseThrow().number();
            Check back = new Check("Answers", "no silence", "no silence", true, lastProbe, null);
            if (silent) {
                back = probe.ask(patience);
                bench.measure("Silence", Durations.seconds(Duration.between(lastAnswer, bench.now())), "s");
                bench.pause(PROBE_INTERVAL);
            }
            port.confirmWorking();
            return new Outage(
                    silent && asked - port.unread().size() >= LOST_IN_A_RESTART,
                    back,
                    Duration.between(start, bench.now()),
                    lastProbe);
        }
    }

    /** Waits until the deadline, or only until the device has been seen to go down and come back, and tells which. */
    static boolean sitOut(IpBench bench, Probe probe, Instant deadline) {
        try (DatagramPort port = bench.openDatagramPort("probe")) {
            int asked = 0;
            int answered = 0;
            int silentFor = 0;
            while (bench.now().isBefore(deadline)) {
                probe.question().accept(port);
                asked++;
                bench.pause(PROBE_INTERVAL);
                boolean back = port.unread().size() > answered;
                if (back && silentFor >= UNANSWERED_WHILE_DOWN) {
                    // One that was only slow catches up now.
                    bench.pause(PROBE_INTERVAL);
                    if (asked - port.unread().size() >= LOST_IN_A_RESTART) {
                        return true;
                    }
                }
                silentFor = back ? 0 : silentFor + 1;
                answered = port.unread().size();
            }
            return false;
        }
    }

    public Check check(String subject, boolean restartWanted) {
        return new Check(
                subject,
                restartWanted ? "a restart" : "no restart",
                restarted ? "silence, with requests lost" : "answers throughout " + Durations.format(watched),
                restarted == restartWanted,
                lastProbe,
                null);
    }
}
