package dev.busproof.catalog.knxip.remote;

import dev.busproof.catalog.knxip.bench.IpBench;
import dev.busproof.catalog.knxip.bench.Outage;
import dev.busproof.catalog.knxip.bench.RemoteTool;
import dev.busproof.engine.cases.Clause;
import dev.busproof.engine.cases.Erratum;
import dev.busproof.engine.settings.Parameter;
import java.time.Duration;
import java.util.function.Supplier;

/** Tells whether a device restarts (Supplement H, 7.5), by asking it for diagnosis again and again. */
final class RestartWatch {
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

    private static final Erratum DEAD_TIME = new Erratum(
            "knxip-dead-time",
            "A restart is told by one unanswered request shortly after a reset, with no time given. Where a request is to be ignored, a device that crashes and starts again is not thought of.",
            "After either, the device is asked five times a second. It has restarted if it is silent for least-dead-time and two requests are never answered. That counts only if it does not happen without the request, and against the device only if it happens twice.");

    private RestartWatch() {}

    static Clause<IpBench> usedBy(Clause<IpBench> clause) {
        return Outage.watchedBy(clause).parameters(MAX_DEAD_TIME).errata(DEAD_TIME);
    }

    /** A request has just been sent. The device must neither answer it nor stop answering. */
    static void expectIgnored(IpBench bench, RemoteTool tool, Duration window) {
        tool.expectNoOutage(window, bench.parameter(MAX_DEAD_TIME), false);
        tool.checkSilence(window);
    }

    static void expectNoRestart(IpBench bench, RemoteTool tool, Duration window) {
        tool.expectNoOutage(window, bench.parameter(MAX_DEAD_TIME), true);
    }

    /** Sends a request upon which the device must go down. */
    static Outage expectRestart(IpBench bench, RemoteTool tool, Runnable request) {
        Supplier<Outage> watch = () -> tool.watch(bench.parameter(WINDOW), bench.parameter(MAX_DEAD_TIME));
        watch.get().presupposeSteady(bench);
        request.run();
        Outage seen = watch.get();
        if (!seen.restarted()) {
            request.run();
            bench.presuppose(
                    watch.get().check("Reaction to the repeated request", false),
                    "The network or the device lost the first request. Run the case again.");
        }
        bench.check(seen.check("Reaction to the request", true));
        return seen;
    }
}
