package dev.busproof.orchestrator.metrics;

import dev.busproof.orchestrator.agents.AgentLists;
import dev.busproof.orchestrator.agents.AgentState;
import dev.busproof.orchestrator.database.LabScope;
import dev.busproof.orchestrator.documents.Words;
import dev.busproof.orchestrator.ingest.IngestLag;
import dev.busproof.orchestrator.metrics.LabLoads.Load;
import dev.busproof.orchestrator.rigs.RigState;
import dev.busproof.orchestrator.rigs.Rigs;
import io.prometheus.metrics.model.snapshots.GaugeSnapshot;
import io.prometheus.metrics.model.snapshots.GaugeSnapshot.GaugeDataPointSnapshot;
import io.prometheus.metrics.model.snapshots.Labels;
import io.prometheus.metrics.model.snapshots.MetricSnapshots;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.inject.Singleton;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Reads every figure from PostgreSQL or Kafka when it is asked for, so that all orchestrators give the same. */
@Singleton
class Metrics {
    private final LabLoads loads;
    private final IngestLag ingest;
    private final AgentLists agents;
    private final Rigs rigs;

    Metrics(LabLoads loads, IngestLag ingest, AgentLists agents, Rigs rigs) {
        this.loads = loads;
        this.ingest = ingest;
        this.agents = agents;
        this.rigs = rigs;
    }

    MetricSnapshots in(LabScope scope) {
        List<Load> load = loads.in(scope);
        List<String> labs = load.stream().map(Load::lab).toList();
        Optional<Map<String, Long>> lag = ingest.of(labs);
        return MetricSnapshots.of(
                gauge("runs_queued", "Runs that wait.", byLab(load, Load::queued)),
                gauge("runs_running", "Runs under way.", byLab(load, Load::running)),
                gauge(
                        "queue_longest_wait_seconds",
                        "How long the oldest run that is due has waited.",
                        byLab(load, Load::longestWaitSeconds)),
                gauge("commands_unsent", "Commands that Kafka has not taken yet.", byLab(load, Load::unsentCommands)),
                gauge("messages_refused", "Messages that could not be stored.", byLab(load, Load::refused)),
                gauge("kafka_up", "1 if Kafka told its offsets.", Map.of(Labels.EMPTY, lag.isPresent() ? 1L : 0L)),
                gauge(
                        "ingest_lag_messages",
                        "Events that Kafka holds and PostgreSQL does not yet.",
                        lag.orElse(Map.of()).entrySet().stream()
                                .collect(Collectors.toMap(lab -> Labels.of("lab", lab.getKey()), Map.Entry::getValue))),
                gauge("agent_up", "1 if the agent reports a rig, and 0 if it is offline.", agentsUp(scope)),
                gauge("rigs", "Rigs by state.", rigsByState(scope, labs)));
    }

    private Map<Labels, Long> agentsUp(LabScope scope) {
        return agents.list(scope).items().stream()
                .filter(agent -> agent.state() == AgentState.ONLINE || agent.state() == AgentState.OFFLINE)
                .collect(Collectors.toMap(
                        agent -> Labels.of("lab", agent.lab(), "agent", agent.name()),
                        agent -> agent.state() == AgentState.ONLINE ? 1L : 0L,
                        Math::max));
    }

    private Map<Labels, Long> rigsByState(LabScope scope, List<String> labs) {
        Map<Labels, Long> counts = new HashMap<>();
        for (RigState state : RigState.values()) {
            labs.forEach(lab -> counts.put(Labels.of("lab", lab, "state", Words.id(state)), 0L));
        }
        QuarkusTransaction.joiningExisting()
                .call(() -> rigs.list(scope))
                .forEach(rig ->
                        counts.merge(Labels.of("lab", rig.lab(), "state", Words.id(rig.state())), 1L, Long::sum));
        return counts;
    }

    private static Map<Labels, Long> byLab(List<Load> loads, Function<Load, Long> figure) {
        return loads.stream().collect(Collectors.toMap(load -> Labels.of("lab", load.lab()), figure));
    }

    private static GaugeSnapshot gauge(String name, String help, Map<Labels, Long> values) {
        GaugeSnapshot.Builder gauge =
                GaugeSnapshot.builder().name("busproof_" + name).help(help);
        values.forEach((labels, value) -> gauge.dataPoint(GaugeDataPointSnapshot.builder()
                .labels(labels)
                .value(value.doubleValue())
                .build()));
        return gauge.build();
    }
}
