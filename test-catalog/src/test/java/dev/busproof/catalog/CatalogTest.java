package dev.busproof.catalog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.busproof.engine.cases.Erratum;
import dev.busproof.engine.cases.TestCase;
import dev.busproof.engine.settings.Settings;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CatalogTest {
    private final Catalog catalog = Catalog.standard();

    private List<String> select(String suite, String... ids) {
        return catalog.select(suite, List.of(ids)).stream()
                .map(testCase -> testCase.id().toString())
                .toList();
    }

    @Test
    void aCaseIdIsNoPrefixOfItsNeighbours() {
        assertThat(select(null, "knxip/4.2.1")).containsExactly("knxip/4.2.1");
    }

    @Test
    void aSectionSelectsItsCasesOnce() {
        assertThat(select("knxip", "3.6.2", "3.6")).containsExactly("knxip/3.6.2", "knxip/3.6.1");
    }

    @Test
    void aSelectionThatMatchesNothingIsRefused() {
        assertThatThrownBy(() -> select("knx")).hasMessageContaining("no suite 'knx'");
        assertThatThrownBy(() -> select(null, "knxip/9")).hasMessageContaining("no case or section 'knxip/9'");
    }

    @ParameterizedTest
    @CsvSource({
        "invalid-version, 0x10, is the valid version",
        "channel-offset, 256, not between",
        "silence-window, 0s, not between",
        "silence-window, 3, not a time",
        "silense, 3s, no parameter"
    })
    void aValueWithWhichACaseWouldNotTestItsClauseIsRefused(String name, String value, String complaint) {
        assertThatThrownBy(() -> catalog.parameters().check(name, value)).hasMessageContaining(complaint);
    }

    @Test
    void theRunsValuesReplaceTheRigsAndThoseTheDefaults() {
        Settings settings =
                catalog.parameters().resolve(Map.of("repeats", "5", "channel-offset", "9"), Map.of("repeats", "7"));

        assertThat(settings.values())
                .containsEntry("repeats", "7")
                .containsEntry("channel-offset", "9")
                .containsEntry("invalid-port", "1");
    }

    @Test
    void idsOfCasesAndErrataAreUnique() {
        assertThat(catalog.cases()).extracting(TestCase::id).doesNotHaveDuplicates();
        assertThat(catalog.descriptions().stream()
                        .flatMap(description -> description.errata().stream())
                        .distinct()
                        .map(Erratum::id))
                .doesNotHaveDuplicates();
    }

    @Test
    void aRunThatNamesNothingHasTheLineCasesOnlyWhereTheyAreDeclared() {
        assertThat(select(null)).allMatch(id -> id.startsWith("knxip/"));
        assertThat(catalog.select(null, List.of(), Map.of("tp1.link-layer", "true")))
                .extracting(testCase -> testCase.id().toString())
                .contains("tp1/2.4.1-nak")
                .doesNotContain("tp1/1.2.1-polarity");
    }

    @Test
    void casesThatNeedReadingsOrAnswersRunOnlyWhenTheirSuiteOrSectionIsNamed() {
        assertThat(select(null)).contains("knxip/3.5.2").doesNotContain("tp1/1.2.2.3-current", "couplers/4.5");
        assertThat(select("couplers")).contains("couplers/4.5");
        assertThat(select("tp1", "1.2.2.3"))
                .containsExactly(
                        "tp1/1.2.2.3-current", "tp1/1.2.2.3-declared", "tp1/1.2.2.3-slope", "tp1/1.2.2.3-slope-manual");
    }
}
