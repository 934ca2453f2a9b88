package dev.busproof.orchestrator.campaigns;

import static org.assertj.core.api.Assertions.assertThat;

import dev.busproof.orchestrator.campaigns.snapshot.CaseAttempt;
import dev.busproof.orchestrator.campaigns.snapshot.CaseDecision;
import dev.busproof.orchestrator.campaigns.snapshot.Participant;
import dev.busproof.orchestrator.campaigns.snapshot.Ruling;
import dev.busproof.orchestrator.campaigns.snapshot.Signoff;
import dev.busproof.orchestrator.campaigns.snapshot.Standing;
import dev.busproof.protocol.Verdict;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WeighingTest {
    private final List<CaseAttempt> attempts = new ArrayList<>();
    private final List<Decision> decisions = new ArrayList<>();
    private final Set<String> testers = new HashSet<>();

    /** A verdict is an attempt, one with a ~ does not count, and a ruling with a ! is a decision on all before it. */
    @ParameterizedTest
    @CsvSource({
        "'', OPEN",
        "ERROR NOT_RUN INCONCLUSIVE, OPEN",
        "INCONCLUSIVE PASS ERROR, PASSED",
        "FAIL ERROR, FAILED",
        "FAIL PASS, CONTESTED",
        "PASS FAIL, CONTESTED",
        "FAIL PASS PASS PASS, CONTESTED",
        "~PASS, OPEN",
        "FAIL ~PASS, FAILED",
        "~FAIL PASS, PASSED",
        "NOT_APPLICABLE, NOT_APPLICABLE",
        "FAIL NOT_APPLICABLE, FAILED",
        "FAIL PASS !PASS, PASSED",
        "FAIL PASS !FAIL, FAILED",
        "FAIL PASS !PASS ERROR, PASSED",
        "FAIL PASS !PASS FAIL, CONTESTED",
        "FAIL PASS !PASS !RETRACT, CONTESTED",
        "!WAIVE, WAIVED",
        "!WAIVE FAIL, FAILED",
        "!WAIVE PASS, PASSED",
        "FAIL !WAIVE FAIL, FAILED",
        "PASS !FAIL PASS, CONTESTED",
        "PASS !FAIL !RETRACT, PASSED"
    })
    void aCaseStandsByAllOfItsAttemptsAndTheDecisionThatSawThem(String story, Standing expected) {
        assertThat(tell(story).outcome().standing()).isEqualTo(expected);
    }

    @Test
    void aDecisionLapsesOnceItsReviewerTestsAndStaysOnRecord() {
        assertThat(tell("FAIL !PASS !WAIVE").decisions())
                .extracting(CaseDecision::inForce)
                .containsExactly(false, true);
        testers.add("reviewer");
        assertThat(tell("").outcome().standing()).isEqualTo(Standing.FAILED);
        assertThat(tell("").decisions()).extracting(CaseDecision::inForce).containsExactly(false, false);
    }

    private Weighing tell(String story) {
        Stream.of(story.split(" ")).filter(word -> !word.isEmpty()).forEach(this::add);
        return new Weighing(attempts, decisions, testers);
    }

    private void add(String word) {
        if (word.startsWith("!")) {
            var signoff = new Signoff(new Participant("reviewer", "", "reviewer"), Instant.EPOCH, "Because.");
            decisions.add(new Decision(
                    Ruling.valueOf(word.substring(1)),
                    signoff,
                    attempts.stream().map(CaseAttempt::key).toList()));
        } else {
            attempts.add(new CaseAttempt(
                    "result/" + attempts.size(),
                    "north",
                    null,
                    null,
                    null,
                    null,
                    Verdict.valueOf(word.replace("~", "")),
                    "",
                    Instant.EPOCH,
                    "engineer",
                    !word.startsWith("~"),
                    List.of()));
        }
    }
}
