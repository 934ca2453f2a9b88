package dev.busproof.engine.inspect;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.busproof.engine.result.Verdict;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ChecklistJudgeTest {
    private static final List<Item> CHECKLIST = List.of(
            Item.demanded("a", "A.").shownBy("A report"),
            Item.demanded("b", "B.").onlyIf("It has B"),
            Item.recommended("c", "C."));

    private static Verdict judge(List<Item> checklist, Reply... replies) {
        return ChecklistJudge.judge(checklist, List.of(replies)).verdict();
    }

    @ParameterizedTest
    @CsvSource({
        "YES, true, YES, YES, PASS",
        "YES, true, NOT_APPLICABLE, NO, PASS",
        "YES, false, YES, YES, INCONCLUSIVE",
        "YES, true, , YES, INCONCLUSIVE",
        "YES, true, YES, , INCONCLUSIVE",
        ", false, , , INCONCLUSIVE",
        "NO, false, , , FAIL",
        "YES, true, NO, YES, FAIL"
    })
    void onlyAWholeChecklistWithItsEvidencePasses(Choice a, boolean evidence, Choice b, Choice c, Verdict verdict) {
        Reply[] replies = Stream.of(
                        new Reply("a", a, "Why", evidence),
                        new Reply("b", b, "Why", false),
                        new Reply("c", c, "Why", false))
                .filter(reply -> reply.choice() != null)
                .toArray(Reply[]::new);

        assertThat(judge(CHECKLIST, replies)).isEqualTo(verdict);
    }

    @Test
    void aChecklistOfWhichNothingBindingAppliesHasNotPassed() {
        assertThat(judge(
                        CHECKLIST.subList(1, 3),
                        new Reply("b", Choice.NOT_APPLICABLE, "No B", false),
                        new Reply("c", Choice.YES, "", false)))
                .isEqualTo(Verdict.NOT_APPLICABLE);
    }

    @ParameterizedTest
    @CsvSource({
        "a, NOT_APPLICABLE, Why, always applies",
        "b, NOT_APPLICABLE, '', needs a note",
        "a, NO, ' ', needs a note",
        "d, YES, '', no item 'd'"
    })
    void anAnswerThatDoesNotFitIsRefused(String item, Choice choice, String note, String message) {
        assertThatThrownBy(() -> judge(CHECKLIST, new Reply(item, choice, note, true)))
                .hasMessageContaining(message);
    }
}
