package dev.busproof.agent.worker;

import dev.busproof.catalog.Catalog;
import dev.busproof.engine.bench.Cancellation;
import dev.busproof.engine.bench.RunPlan;
import dev.busproof.engine.bench.Runner;
import dev.busproof.engine.result.CaseResult;
import dev.busproof.engine.result.RunListener;
import dev.busproof.engine.result.Verdict;
import dev.busproof.engine.rig.Rig;
import dev.busproof.protocol.HealthReport;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Checks the health of rigs, each on a thread of its own. The outcomes go out with every status. */
final class HealthChecks {
    private static final Logger LOG = LoggerFactory.getLogger(HealthChecks.class);
    private static final Duration GIVE_WAY_LIMIT = Duration.ofSeconds(10);
    private static final int LONGEST_PROBLEM = 500;

    /** A check leaves no trace in which such a number could be looked up. */
    private static final Pattern TELEGRAM = Pattern.compile(" \\(telegram \\d+\\)");

    private final Catalog catalog;
    private final Runnable onReport;
    private final Map<String, Task> latest = new ConcurrentHashMap<>();
    private final Map<String, HealthReport> reports = new ConcurrentHashMap<>();

    private record Task(UUID id, Cancellation cancellation, Thread thread) {}

    HealthChecks(Catalog catalog, Runnable onReport) {
        this.catalog = catalog;
        this.onReport = onReport;
    }

    /** Ignores a repeat. The caller sees to it that no run uses the rig. */
    void start(UUID id, Rig rig) {
        String name = rig.description().name();
        Task last = latest.get(name);
        if ((last != null && last.id().equals(id)) || !giveWay(name)) {
            return;
        }
        var cancellation = new Cancellation();
        var thread = new Thread(() -> check(id, rig, cancellation), "health check of " + name);
        thread.setDaemon(true);
        latest.put(name, new Task(id, cancellation, thread));
        thread.start();
    }

    /** Ends a check that is under way, without an outcome. Gives false if it still uses the rig. */
    boolean giveWay(String rig) {
        Task task = latest.get(rig);
        if (task == null) {
            return true;
        }
        task.cancellation().request("The rig is wanted for other work.");
        try {
            task.thread().join(GIVE_WAY_LIMIT.toMillis());
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
        return !task.thread().isAlive() && latest.remove(rig, task);
    }

    void stop() {
        latest.keySet().forEach(this::giveWay);
    }

    /** The last outcome of each rig that was checked. */
    List<HealthReport> reports() {
        return reports.values().stream()
                .sorted(Comparator.comparing(HealthReport::rig))
                .toList();
    }

    private void check(UUID id, Rig rig, Cancellation cancellation) {
        String name = rig.description().name();
        Optional<String> problem = problemOf(rig, cancellation).map(HealthChecks::shortened);
        if (cancellation.reason().isEmpty()) {
            problem.ifPresent(cause -> LOG.warn("The rig {} failed its health check. {}", name, cause));
            reports.put(name, new HealthReport(name, id, problem.orElse(null)));
            onReport.run();
        }
    }

    private Optional<String> problemOf(Rig rig, Cancellation cancellation) {
        try {
            RunPlan plan = catalog.plan(
                    List.of(Catalog.healthCheck(rig.description())), rig.description(), Map.of(), Map.of(), 0);
            CaseResult result =
                    Runner.run(plan, rig, RunListener.NONE, cancellation).get(0);
            return result.verdict() == Verdict.PASS
                    ? Optional.empty()
                    : Optional.of(TELEGRAM.matcher(result.reason()).replaceAll(""));
        } catch (RuntimeException | Error problem) {
            // Errors too: a driver whose native library is missing makes a sick rig.
            return Optional.of("Busproof failed: " + problem);
        }
    }

    private static String shortened(String problem) {
        return problem.length() > LONGEST_PROBLEM ? problem.substring(0, LONGEST_PROBLEM) + "…" : problem;
    }
}
