package dev.busproof.orchestrator.compare.catalogs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.busproof.orchestrator.compare.catalogs.CatalogComparison.CatalogChange;
import dev.busproof.orchestrator.compare.catalogs.CatalogComparison.CatalogFieldChange;
import dev.busproof.orchestrator.compare.catalogs.CatalogComparison.ChangeKind;
import java.util.List;
import org.junit.jupiter.api.Test;

class CatalogDiffTest {
    @Test
    void casesAreMatchedByIdWhereverTheyStand() throws JsonProcessingException {
        var comparison = compare(
                "'cases': [{'id': 'a', 'title': 'A'}, {'id': 'b', 'title': 'B'}, {'id': 'c', 'title': 'C'}]",
                "'cases': [{'id': 'd', 'title': 'D'}, {'id': 'c', 'title': 'C'}, {'id': 'a', 'title': 'A!'}]");

        assertThat(comparison.changes())
                .extracting(CatalogChange::title, CatalogChange::kind)
                .containsExactly(
                        tuple("D", ChangeKind.ADDED), tuple("A!", ChangeKind.CHANGED), tuple("B", ChangeKind.REMOVED));
        assertThat(comparison.onlyCode()).isFalse();
    }

    @Test
    void aChangeIsFollowedDownToItsFieldWhateverThatIsCalled() throws JsonProcessingException {
        var comparison = compare(
                "'cases': [{'id': 'a', 'appliesIf': ['x'], 'limits': [{'id': 'current', 'max': '12', 'unit': 'mA'}]}]",
                "'cases': [{'id': 'a', 'appliesIf': ['x', 'y'], 'limits': [{'id': 'current', 'max': '10', 'unit': 'mA'}],"
                        + " 'errata': [{'id': 'lost', 'reading': 'Twice.'}]}]");

        assertThat(comparison.changes().get(0).fields())
                .containsExactly(
                        new CatalogFieldChange(List.of("appliesIf"), "x", "x\ny"),
                        new CatalogFieldChange(List.of("limits", "current", "max"), "12", "10"),
                        new CatalogFieldChange(List.of("errata", "lost"), null, "reading: Twice."));
    }

    @Test
    void aChangedDefaultNamesTheCasesThatUseIt() throws JsonProcessingException {
        String cases = "'cases': [{'id': 'a', 'parameters': ['wait']}, {'id': 'b', 'parameters': []}], ";
        var comparison = compare(
                cases + "'parameters': [{'id': 'wait', 'defaultValue': '1 s'}]",
                cases + "'parameters': [{'id': 'wait', 'defaultValue': '2 s'}]");

        assertThat(comparison.changes())
                .extracting(CatalogChange::part, CatalogChange::usedBy)
                .containsExactly(tuple("parameters", List.of("a")));
    }

    @Test
    void versionsThatDescribeTheSameDifferOnlyInCode() throws JsonProcessingException {
        var comparison = compare(
                "'cases': [{'id': 'a', 'limits': null}]", "'cases': [{'id': 'a', 'limits': [], 'checklist': []}]");

        assertThat(comparison.changes()).isEmpty();
        assertThat(comparison.onlyCode()).isTrue();
    }

    private static CatalogComparison compare(String left, String right) throws JsonProcessingException {
        var json = new ObjectMapper();
        return CatalogDiff.between(
                json.readTree(("{'version': '1', " + left + "}").replace('\'', '"')),
                json.readTree(("{'version': '2', " + right + "}").replace('\'', '"')));
    }
}
