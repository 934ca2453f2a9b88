package dev.busproof.system.faults;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.busproof.system.support.Command;
import dev.busproof.system.support.Running;
import dev.busproof.system.support.Stack;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.stream.Stream;

/** A {@code busproof agent} process with virtual rigs, which keeps its events. */
final class LabAgent implements AutoCloseable {
    /** Slow enough to be caught in the middle of a run. It fails the first of {@link FaultLab#CASES}. */
    static final String ROUTER = "{device: ip-router, faults: [heartbeat-channel-not-checked], pace: watch}";

    private final Command command;
    private final Path state;
    private Running process;

    /** @param rigs the {@code virtual} section of each rig's file, by the rig's name */
    LabAgent(Stack stack, String url, String name, Map<String, String> rigs) throws IOException {
        Path home = Files.createDirectories(stack.data().resolveSibling(name));
        state = home.resolve("state");
        Command agent = stack.busproof("agent", "--lab", FaultLab.ID, "--name", name, "--keep-events")
                .with("--state", state.toString())
                .withVariable("BUSPROOF_URL", url);
        for (Map.Entry<String, String> rig : rigs.entrySet()) {
            Path file = Files.writeString(
                    home.resolve(rig.getKey() + ".yaml"),
                    "name: " + rig.getKey() + "\nvirtual: " + rig.getValue() + "\n");
            agent = agent.with("--rig", file.toString());
        }
        command = agent;
        start();
    }

    void start() {
        process = command.start();
        process.awaitText("is online");
    }

    Running process() {
        return process;
    }

    Path state() {
        return state;
    }

    Recording recording(String run, int attempt) {
        return Recording.read(state, run, attempt);
    }

    /** Freezes the agent within a case of each run, so that a fault meets them there however busy the machine is. */
    void freezeInTheMiddleOf(String... runs) {
        await("the middle of the run")
                .atMost(FaultLab.LIMIT)
                .pollInterval(Duration.ofMillis(20))
                .until(() -> {
                    assertThat(runs)
                            .as("runs that go on")
                            .noneMatch(run -> recording(run, 1).hasEnded());
                    if (!areInALaterCase(runs)) {
                        return false;
                    }
                    process.signal("STOP");
                    boolean caught = areInALaterCase(runs);
                    if (!caught) {
                        thaw();
                    }
                    return caught;
                });
    }

    void thaw() {
        process.signal("CONT");
    }

    void awaitRecordedEnd(String run) {
        await("the end of the run in the spool")
                .atMost(FaultLab.LIMIT)
                .until(() -> recording(run, 1).hasEnded());
    }

    private boolean areInALaterCase(String... runs) {
        return Stream.of(runs).allMatch(run -> recording(run, 1).isInALaterCase());
    }

    @Override
    public void close() {
        process.handle().destroyForcibly();
        process.awaitEnd();
    }
}
