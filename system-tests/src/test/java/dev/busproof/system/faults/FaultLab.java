package dev.busproof.system.faults;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.busproof.system.support.Api;
import dev.busproof.system.support.PerProcess;
import dev.busproof.system.support.Stack;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolver;

/** The platform that the fault tests share, with a short lease, one lab, and an agent behind a {@link Link}. */
final class FaultLab implements AutoCloseable {
    static final String ID = "faults";
    static final String RIG = "bench";
    static final String OTHER_RIG = "other-bench";
    static final String DEAD_RIG = "dead-bench";
    static final Duration LIMIT = Duration.ofMinutes(3);
    static final Map<String, String> SETTINGS = Map.of("BUSPROOF_LEASE_DURATION", "10s");
    /** The last one listens three times, which leaves seconds in which to catch the run under way. */
    static final List<String> CASES =
            List.of("knxip/3.5.2", "knxip/3.5.1", "knxip/3.6.1", "knxip/3.6.2", "knxip/3.1.1");

    static final List<String> VERDICTS = List.of("fail", "pass", "pass", "pass", "pass");

    private final Stack stack;
    private final Link link;
    private final LabAgent agent;

    private FaultLab(Stack stack) throws IOException {
        this.stack = stack;
        api().post("/labs", "{\"id\": \"" + ID + "\", \"name\": \"Faults\"}");
        link = new Link(stack.port(), Integer.parseInt(stack.read("kafka/port")));
        agent = new LabAgent(
                stack,
                link.url(),
                "first-agent",
                Map.of(RIG, LabAgent.ROUTER, OTHER_RIG, LabAgent.ROUTER, DEAD_RIG, "{device: dead}"));
    }

    Stack stack() {
        return stack;
    }

    Api api() {
        return stack.api();
    }

    Link link() {
        return link;
    }

    LabAgent agent() {
        return agent;
    }

    Evidence evidence(String run) {
        return new Evidence(stack, run);
    }

    String queue(String rig) {
        return queue(rig, CASES);
    }

    String queue(String rig, List<String> cases) {
        String request = "{\"rig\": \"%s\", \"cases\": [\"%s\"]}".formatted(rig, String.join("\", \"", cases));
        return api().post("/runs", request).path("id").asText();
    }

    /** Queues {@link #CASES}, and returns with the agent frozen in one of them. */
    String runHalfway() {
        String run = queue(RIG);
        agent.freezeInTheMiddleOf(run);
        return run;
    }

    /** Bears a platform that is still coming back. */
    @CanIgnoreReturnValue
    JsonNode awaitRun(String run, String state) {
        return awaitState(() -> api().get("/runs/" + run), state);
    }

    @CanIgnoreReturnValue
    JsonNode awaitRig(String name, String state) {
        return awaitState(() -> rig(name), state);
    }

    JsonNode rig(String name) {
        for (JsonNode rig : api().get("/rigs").path("items")) {
            if (rig.path("name").asText().equals(name)) {
                return rig;
            }
        }
        throw new AssertionError("There is no rig " + name + ".");
    }

    /** The run ends with the verdicts of an undisturbed one, all that was recorded is stored once, and work goes on. */
    void assertComesThrough(String run) {
        assertThat(verdicts(awaitRun(run, "finished"))).isEqualTo(VERDICTS);
        evidence(run).assertIsExactly(agent.recording(run, 1));
        assertRigWorks();
    }

    void assertRigWorks() {
        assertThat(verdicts(awaitRun(queue(RIG, List.of("knxip/3.2.1")), "finished")))
                .containsExactly("pass");
    }

    static List<String> verdicts(JsonNode run) {
        return run.path("results").findValuesAsText("verdict");
    }

    private static JsonNode awaitState(Supplier<JsonNode> source, String state) {
        AtomicReference<JsonNode> last = new AtomicReference<>();
        await().atMost(LIMIT)
                .pollInterval(Duration.ofMillis(200))
                .ignoreExceptions()
                .untilAsserted(() -> {
                    last.set(source.get());
                    assertThat(last.get().path("state").asText())
                            .as("the state of %s", last.get())
                            .isEqualTo(state);
                });
        return last.get();
    }

    @Override
    public void close() throws IOException {
        try (link) {
            agent.close();
        }
    }

    /** Gives a {@link FaultLab} parameter the one that all classes share. Each test leaves it in working order. */
    static final class Shared implements ParameterResolver {
        @Override
        public boolean supportsParameter(ParameterContext parameter, ExtensionContext context) {
            return parameter.getParameter().getType() == FaultLab.class;
        }

        @Override
        public FaultLab resolveParameter(ParameterContext parameter, ExtensionContext context) {
            // The stack is stored on its own, so that it is stopped even if the lab cannot be set up.
            Stack stack = PerProcess.get("stack for faults", Stack.class, () -> Stack.startWith(SETTINGS, "--no-demo"));
            FaultLab lab = PerProcess.get("lab for faults", FaultLab.class, () -> new FaultLab(stack));
            lab.awaitRig(RIG, "free");
            return lab;
        }
    }
}
