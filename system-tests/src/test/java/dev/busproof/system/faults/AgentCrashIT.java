package dev.busproof.system.faults;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import dev.busproof.protocol.Progress;
import dev.busproof.system.support.Command;
import dev.busproof.system.support.Outcome;
import dev.busproof.system.support.Tools;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** An agent that dies, or whose disk fails, in the middle of a run. */
@ExtendWith(FaultLab.Shared.class)
class AgentCrashIT {
    private final FaultLab lab;
    private final LabAgent agent;

    AgentCrashIT(FaultLab lab) {
        this.lab = lab;
        this.agent = lab.agent();
    }

    @Test
    void afterKillingItFinishedCasesStayTheCutOneIsAnErrorAndResumingOnlyAppends() {
        String run = lab.runHalfway();
        int finished = agent.recording(run, 1).all(Progress.CaseEnded.class).size();

        agent.close();
        agent.start();

        lab.awaitRun(run, "interrupted");
        // On a busy machine the lease ends before the agent is back, and an error stands in until its spool is in.
        List<String> verdicts = await().atMost(FaultLab.LIMIT)
                .until(
                        () -> FaultLab.verdicts(lab.api().get("/runs/" + run)),
                        all -> all.subList(0, finished).equals(FaultLab.VERDICTS.subList(0, finished))
                                && !all.get(finished).equals("not-run"));
        assertThat(verdicts.get(finished)).isEqualTo("error");
        assertThat(verdicts.subList(finished + 1, verdicts.size())).allMatch("not-run"::equals);
        lab.awaitRig(FaultLab.RIG, "free");
        List<String> rowsBefore = lab.evidence(run).resultRows(1);

        lab.api().post("/runs/" + run + "/resume", "");

        assertThat(FaultLab.verdicts(lab.awaitRun(run, "finished"))).isEqualTo(FaultLab.VERDICTS);
        assertThat(agent.recording(run, 2).all(Progress.CaseStarted.class))
                .extracting(Progress.CaseStarted::caseId)
                .isEqualTo(FaultLab.CASES.subList(finished, FaultLab.CASES.size()));
        assertThat(lab.evidence(run).resultRows(1)).isEqualTo(rowsBefore);
        lab.evidence(run).assertIsExactly(agent.recording(run, 1), agent.recording(run, 2));
    }

    @Test
    void aSpoolThatCannotBeWrittenEndsTheRunWithTheReasonAndLosesNothingThatItHeld() throws IOException {
        String run = lab.runHalfway();

        limitFileSize(Long.toString(Files.size(agent.state().resolve("spool/" + run + ".1"))));
        agent.thaw();
        JsonNode ended;
        try {
            ended = lab.awaitRun(run, "interrupted");
        } finally {
            limitFileSize("unlimited");
        }

        assertThat(ended.path("reason").asText()).startsWith("The agent's spool cannot be written");
        assertThat(FaultLab.verdicts(ended)).startsWith("fail");
        Recording onDisk = agent.recording(run, 1);
        Evidence evidence = lab.evidence(run);
        assertThat(onDisk.hasEnded()).isFalse();
        assertThat(evidence.telegrams(1))
                .startsWith(Evidence.telegramsOf(onDisk).toArray(String[]::new));
        assertThat(evidence.verdicts(1)).startsWith(Evidence.verdictsOf(onDisk).toArray(String[]::new));

        lab.api().post("/runs/" + run + "/resume", "");
        assertThat(FaultLab.verdicts(lab.awaitRun(run, "finished"))).isEqualTo(FaultLab.VERDICTS);
        evidence.assertAttemptIs(2, agent.recording(run, 2));
    }

    /** Unlike a file's mode, this binds root and open files too. */
    private void limitFileSize(String bytes) {
        Outcome limit = Command.of(Tools.require("prlimit").toString(), "--fsize=" + bytes + ":")
                .with("--pid", Long.toString(agent.process().handle().pid()))
                .run();
        assertThat(limit.exitCode()).as(limit.err()).isZero();
    }
}
