package dev.busproof.orchestrator.catalog;

import static dev.busproof.orchestrator.support.Client.ADMIN;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.busproof.catalog.Catalog;
import dev.busproof.orchestrator.runs.view.ResultView;
import dev.busproof.orchestrator.runs.view.RunCaseList;
import dev.busproof.orchestrator.support.Client;
import dev.busproof.orchestrator.support.ScriptedAgent;
import dev.busproof.orchestrator.support.ScriptedRun;
import dev.busproof.orchestrator.support.Sql;
import io.quarkus.test.junit.QuarkusTest;
import java.sql.SQLException;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

@QuarkusTest
class CatalogApiTest {
    @Test
    void theCatalogHoldsAllThatItsCasesReferTo() {
        CatalogView catalog = ADMIN.get("/catalog", CatalogView.class);

        assertThat(catalog.cases())
                .hasSameSizeAs(Catalog.standard().cases())
                .anyMatch(entry -> !entry.errata().isEmpty())
                .allSatisfy(entry -> {
                    assertThat(entry.parameters())
                            .isSubsetOf(catalog.parameters().stream()
                                    .map(SettingView::id)
                                    .toList());
                    assertThat(entry.appliesIf())
                            .isSubsetOf(catalog.declaration().stream()
                                    .map(SettingView::id)
                                    .toList());
                    assertThat(entry.equipment())
                            .isSubsetOf(catalog.equipment().stream()
                                    .map(EquipmentView::id)
                                    .toList());
                });
        assertThat(ADMIN.get("/catalog?version=" + catalog.version(), CatalogView.class))
                .isEqualTo(catalog);
    }

    @Test
    void aCaseNamesTheRealDriversThatCanRunIt() {
        DriversView drivers = Objects.requireNonNull(ADMIN.get("/catalog/cases?q=knxip/5.2.1", CatalogCaseList.class)
                .items()
                .get(0)
                .drivers());

        assertThat(drivers.runnable()).isTrue();
        assertThat(drivers.required()).extracting(DriverView::id).containsExactly("ip");
        assertThat(drivers.oneOf()).contains(List.of(new DriverView("tpuart", "TP-UART")));
    }

    @Test
    void aSearchNeedsAllItsWords() {
        assertThat(search("q=KNXIP+3.5.2&suite=knxip&mode=auto")).containsExactly("knxip/3.5.2");
        assertThat(search("q=3.5.2+%25")).isEmpty();
        assertThat(search("q=3.5.2&mode=inspect")).isEmpty();
    }

    @Test
    void anOldRunShowsTheTitlesAndErrataOfItsOwnVersion() throws SQLException {
        var erratum = new StoredCase.Erratum("old", "It was unclear.", "It was read so.");
        var entry = new StoredCase(
                ScriptedRun.FIRST,
                "knxip",
                "The old title",
                "",
                "",
                "",
                "",
                CaseMode.AUTO,
                List.of(),
                false,
                List.of(),
                List.of(),
                List.of(erratum),
                false,
                null,
                List.of(),
                List.of(),
                false,
                List.of(),
                null);
        var old = new StoredCatalog("old", List.of(), List.of(entry), List.of(), List.of(), List.of());
        JsonNode stored = new ObjectMapper().valueToTree(old);
        ((ObjectNode) stored.at("/cases/0"))
                .remove(List.of("quantities", "checklist", "sheetOnly", "dependsOn", "drivers"));
        Sql.run("insert into catalog_version values ('old', ?::jsonb, now())", stored.toString());
        assertThat(ADMIN.get("/catalog?version=old", CatalogView.class)
                        .cases()
                        .get(0)
                        .quantities())
                .isEmpty();
        try (var agent = ScriptedAgent.online()) {
            UUID run = agent.run(ScriptedRun.FIRST).finish().id();
            Sql.run("update run set catalog_version = 'old' where id = ?", run);

            assertThat(ADMIN.run(run).results()).extracting(ResultView::title).containsExactly("The old title");
            assertThat(ADMIN.get("/runs/" + run + "/cases", RunCaseList.class)
                            .items()
                            .get(0)
                            .errata())
                    .containsExactly(ErratumView.of(erratum));
        }
    }

    private static List<String> search(String query) {
        return ADMIN.get("/catalog/cases?" + query, CatalogCaseList.class).items().stream()
                .map(CatalogCaseView::id)
                .toList();
    }

    @Test
    void aCaseShowsItsStepsTheFaultsThatItCatchesAndWhetherItRunsOnlyByName() {
        var cases = Client.ADMIN.get("/catalog", CatalogView.class).cases().stream()
                .collect(Collectors.toMap(CatalogCaseView::id, entry -> entry));
        OutlineView outline = cases.get("knxip/3.5.2").outline();

        assertThat(outline.steps()).extracting(OutlineView.OutlineStep::phase).contains("prepare", "test", "clean-up");
        assertThat(outline.faults()).extracting(OutlineView.CaughtFault::id).contains("heartbeat-channel-not-checked");
        assertThat(cases.get("knxip/3.5.2").onlyByName()).isFalse();
        assertThat(cases.get("knxip/7.5.9").onlyByName()).isTrue();
    }
}
