package dev.busproof.protocol;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** From the orchestrator to one agent. Delivery is at least once, so an agent ignores a repeat. */
@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "type")
@JsonSubTypes({
    @JsonSubTypes.Type(value = Command.StartRun.class, name = "start-run"),
    @JsonSubTypes.Type(value = Command.CancelRun.class, name = "cancel-run"),
    @JsonSubTypes.Type(value = Command.CheckRig.class, name = "check-rig"),
    @JsonSubTypes.Type(value = Command.AnswerPrompt.class, name = "answer-prompt")
})
public sealed interface Command {
    /** The agent that is meant; the others of the lab skip the command. */
    String agent();

    /** A command about one attempt at a run. */
    sealed interface OfRun extends Command {
        UUID run();

        int attempt();
    }

    /**
     * @param cases case ids in the order in which they run
     * @param parameters values that replace those of the rig file and the catalog
     * @param declaration items that replace those of the rig file
     * @param resumption null for a run's first attempt
     * @param promptTimeoutSeconds how long a prompt waits for its answer; with 0 or null, none is put
     * @param sequences the lab's files that its own cases need, or null. An agent that does not know this property has
     *     no such cases either, and so refuses the run.
     */
    record StartRun(
            String agent,
            UUID run,
            int attempt,
            String rig,
            String catalogVersion,
            List<String> cases,
            Map<String, String> parameters,
            Map<String, String> declaration,
            long seed,
            @Nullable Resumption resumption,
            @Nullable Integer promptTimeoutSeconds,
            @Nullable List<SequenceText> sequences)
            implements OfRun {
        public StartRun(
                String agent,
                UUID run,
                int attempt,
                String rig,
                String catalogVersion,
                List<String> cases,
                Map<String, String> parameters,
                Map<String, String> declaration,
                long seed,
                @Nullable Resumption resumption,
                @Nullable Integer promptTimeoutSeconds) {
            this(
                    agent,
                    run,
                    attempt,
                    rig,
                    catalogVersion,
                    cases,
                    parameters,
                    declaration,
                    seed,
                    resumption,
                    promptTimeoutSeconds,
                    null);
        }

        public StartRun(
                String agent,
                UUID run,
                int attempt,
                String rig,
                String catalogVersion,
                List<String> cases,
                Map<String, String> parameters,
                Map<String, String> declaration,
                long seed) {
            this(agent, run, attempt, rig, catalogVersion, cases, parameters, declaration, seed, null, null);
        }
    }

    record CancelRun(String agent, UUID run, int attempt) implements OfRun {}

    /** Answered by a {@link HealthReport} in the agent's status. An agent ignores it while the rig has a run. */
    record CheckRig(String agent, UUID check, String rig) implements Command {}

    /** @param by who answered, for the record */
    record AnswerPrompt(String agent, UUID run, int attempt, int prompt, String choice, String by) implements OfRun {}
}
