package dev.busproof.system.faults;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import dev.busproof.protocol.Progress;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(FaultLab.Shared.class)
class CutLinkIT {
    private final FaultLab lab;

    CutLinkIT(FaultLab lab) {
        this.lab = lab;
    }

    /** One test with two runs, because each cut costs a lease. */
    @Test
    void aLateAgentCompletesARunThatWaitedForItAndChangesNothingInOneThatWasResumed() throws IOException {
        // A rig that is still being checked would start its run after the other has ended.
        lab.awaitRig(FaultLab.OTHER_RIG, "free");
        String awaited = lab.queue(FaultLab.RIG);
        String resumed = lab.queue(FaultLab.OTHER_RIG);
        lab.agent().freezeInTheMiddleOf(awaited, resumed);
        JsonNode resultsOfTheResumed;
        Recording secondAttempt;
        lab.link().cut();
        try {
            lab.agent().thaw();
            assertIsGivenUp(awaited);
            assertIsGivenUp(resumed);
            secondAttempt = resumeWithAnotherAgent(resumed);
            resultsOfTheResumed = lab.api().get("/runs/" + resumed).path("results");
        } finally {
            lab.link().mend();
        }

        lab.assertComesThrough(awaited);
        assertThat(lab.api().get("/runs/" + awaited).path("reason").asText()).contains("out of reach");
        assertLateEventsAreKeptOnce(resumed);
        assertThat(lab.api().get("/runs/" + resumed).path("results")).isEqualTo(resultsOfTheResumed);
        lab.evidence(resumed).assertAttemptIs(2, secondAttempt);
        lab.awaitRig(FaultLab.OTHER_RIG, "free");
    }

    private void assertIsGivenUp(String run) {
        lab.agent().awaitRecordedEnd(run);
        JsonNode interrupted = lab.awaitRun(run, "interrupted");
        assertThat(interrupted.path("reason").asText()).contains("did not report");
        assertThat(FaultLab.verdicts(interrupted))
                .hasSameSizeAs(FaultLab.CASES)
                .last()
                .isIn("not-run", "error");
        assertThatThrownBy(() -> lab.api().post("/runs/" + run + "/resume", ""))
                .hasMessageContaining("may still hold verdicts");
    }

    private Recording resumeWithAnotherAgent(String run) throws IOException {
        lab.awaitRig(FaultLab.OTHER_RIG, "offline");
        try (var spare = new LabAgent(
                lab.stack(), lab.stack().url(), "spare-agent", Map.of(FaultLab.OTHER_RIG, LabAgent.ROUTER))) {
            lab.awaitRig(FaultLab.OTHER_RIG, "free");
            lab.api().post("/runs/" + run + "/resume", "");
            assertThat(FaultLab.verdicts(lab.awaitRun(run, "finished"))).isEqualTo(FaultLab.VERDICTS);
            spare.process().close();
            return spare.recording(run, 2);
        }
    }

    /** What was stored before the cut and what came late make up the first attempt, with nothing twice. */
    private void assertLateEventsAreKeptOnce(String run) {
        List<String> recorded = lab.agent().recording(run, 1).messages().stream()
                .map(message -> new String(message, StandardCharsets.UTF_8))
                .toList();
        List<String> late = await().atMost(FaultLab.LIMIT)
                .until(() -> lateEvents(run), events -> events.contains(recorded.get(recorded.size() - 1)));
        int inTime = recorded.size() - late.size();
        assertThat(late).isEqualTo(recorded.subList(inTime, recorded.size()));
        Recording beforeTheCut =
                new Recording(lab.agent().recording(run, 1).messages().subList(0, inTime));
        assertThat(lab.evidence(run).telegrams(1)).isEqualTo(Evidence.telegramsOf(beforeTheCut));
        assertThat(lab.evidence(run).verdicts(1)).isEqualTo(Evidence.verdictsOf(beforeTheCut));
        assertThat(lab.api().get("/runs/" + run + "/attempts").at("/items/0/lateResults"))
                .hasSize(FaultLab.CASES.size()
                        - beforeTheCut.all(Progress.CaseEnded.class).size());
    }

    private List<String> lateEvents(String run) {
        List<String> messages = new ArrayList<>();
        long after = 0;
        while (true) {
            JsonNode page = lab.api()
                    .get("/runs/" + run + "/attempts/1/late-events?after=" + after)
                    .path("items");
            if (page.isEmpty()) {
                return messages;
            }
            messages.addAll(page.findValuesAsText("message"));
            after = page.get(page.size() - 1).path("sequence").asLong();
        }
    }
}
