package dev.busproof.protocol;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** From an agent to the orchestrator. The Kafka key is the agent's name, which keeps its events in order. */
@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "type")
@JsonSubTypes({
    @JsonSubTypes.Type(value = Event.AgentStatus.class, name = "agent-status"),
    @JsonSubTypes.Type(value = Event.RunEvent.class, name = "run-event")
})
public sealed interface Event {
    String agent();

    /**
     * Sent every few seconds and never spooled. It announces the agent's rigs and renews their leases.
     *
     * @param stopping true in the last status of an agent that shuts down
     * @param activeRuns the runs that the agent has accepted and whose last event it has not yet delivered
     * @param health the last outcome for each rig that this process has checked; null if it can check none
     * @param virtualDevices what it can simulate for a try, named by {@link VirtualDevices}; null from an earlier release
     */
    record AgentStatus(
            String agent,
            Instant at,
            String softwareVersion,
            String catalogVersion,
            boolean stopping,
            List<RigInfo> rigs,
            List<UUID> activeRuns,
            @Nullable List<HealthReport> health,
            @Nullable List<RigInfo> virtualDevices)
            implements Event {
        public AgentStatus(
                String agent,
                Instant at,
                String softwareVersion,
                String catalogVersion,
                boolean stopping,
                List<RigInfo> rigs,
                List<UUID> activeRuns,
                @Nullable List<HealthReport> health) {
            this(agent, at, softwareVersion, catalogVersion, stopping, rigs, activeRuns, health, null);
        }

        public AgentStatus(
                String agent,
                Instant at,
                String softwareVersion,
                String catalogVersion,
                boolean stopping,
                List<RigInfo> rigs,
                List<UUID> activeRuns) {
            this(agent, at, softwareVersion, catalogVersion, stopping, rigs, activeRuns, null);
        }
    }

    /**
     * Spooled before it is sent, and delivered at least once.
     *
     * @param sequence counts from 1 without gaps within an attempt
     * @param at the agent's wall clock; times inside {@code progress} are the rig's, which a virtual rig simulates
     */
    record RunEvent(String agent, UUID run, int attempt, long sequence, Instant at, Progress progress)
            implements Event {}
}
