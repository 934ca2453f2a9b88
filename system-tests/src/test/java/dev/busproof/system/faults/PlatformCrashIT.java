package dev.busproof.system.faults;

import static org.assertj.core.api.Assertions.assertThat;

import dev.busproof.system.support.Command;
import dev.busproof.system.support.Outcome;
import dev.busproof.system.support.Running;
import dev.busproof.system.support.Stack;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code kill -9} of the platform's parts in the middle of a run. */
@ExtendWith(FaultLab.Shared.class)
class PlatformCrashIT {
    private final FaultLab lab;
    private final Stack stack;

    PlatformCrashIT(FaultLab lab) {
        this.lab = lab;
        this.stack = lab.stack();
    }

    @ParameterizedTest
    @ValueSource(strings = {"kafka", "postgres"})
    @Tag("slow")
    void withoutAStoreTheAgentGoesOnTestingAndCatchesUp(String part) {
        String run = lab.runHalfway();

        keepDeadUntilTheAgentIsDone(part, run);

        lab.assertComesThrough(run);
    }

    @Test
    void withoutTheOrchestratorTheAgentGoesOnAndAWaitingSubmitGetsAllResults() {
        Command submit = stack.busproof("submit", "--rig", FaultLab.RIG, "--wait", "--json");
        for (String id : FaultLab.CASES) {
            submit = submit.with("--case", id);
        }
        try (Running waiting = submit.start()) {
            String run = lab.api()
                    .awaitAnswer(
                            "/runs?state=running", runs -> !runs.path("items").isEmpty())
                    .at("/items/0/id")
                    .asText();
            lab.agent().freezeInTheMiddleOf(run);
            waiting.awaitText(run);

            keepDeadUntilTheAgentIsDone("orchestrator", run);

            Outcome outcome = waiting.awaitEnd();
            assertThat(outcome.err()).contains("trying again");
            assertThat(FaultLab.verdicts(outcome.json())).isEqualTo(FaultLab.VERDICTS);
            assertThat(outcome.exitCode()).isEqualTo(1);
            lab.assertComesThrough(run);
        }
    }

    @Test
    void afterKillingEverythingTheRunIsResumedAndTheOneBehindItRuns() {
        String run = lab.runHalfway();
        String waiting = lab.queue(FaultLab.RIG, List.of("knxip/3.2.1"));
        String token = stack.token();
        List<ProcessHandle> parts = stack.up().handle().descendants().toList();

        stack.up().handle().destroyForcibly();
        parts.forEach(ProcessHandle::destroyForcibly);
        lab.agent().close();
        stack.up().awaitEnd();
        stack.startAgain();
        lab.agent().start();

        assertThat(stack.token()).isEqualTo(token);
        lab.awaitRun(waiting, "finished");
        assertThat(FaultLab.verdicts(lab.awaitRun(run, "interrupted")))
                .startsWith("fail")
                .containsOnlyOnce("error");
        lab.api().post("/runs/" + run + "/resume", "");
        assertThat(FaultLab.verdicts(lab.awaitRun(run, "finished"))).isEqualTo(FaultLab.VERDICTS);
        lab.evidence(run)
                .assertIsExactly(lab.agent().recording(run, 1), lab.agent().recording(run, 2));
    }

    /** The launcher is frozen meanwhile, or it would start the part again at once. */
    private void keepDeadUntilTheAgentIsDone(String part, String run) {
        ProcessHandle process = stack.part(part);
        stack.up().signal("STOP");
        try {
            Stream.concat(Stream.of(process), process.descendants()).toList().forEach(ProcessHandle::destroyForcibly);
            lab.agent().thaw();
            lab.agent().awaitRecordedEnd(run);
        } finally {
            stack.up().signal("CONT");
        }
    }
}
