package dev.busproof.orchestrator.sequences;

import static dev.busproof.orchestrator.support.Client.ADMIN;
import static dev.busproof.orchestrator.support.Client.body;
import static dev.busproof.orchestrator.support.Client.problem;
import static dev.busproof.orchestrator.support.SequenceSamples.BLOCKS;
import static dev.busproof.orchestrator.support.SequenceSamples.file;
import static dev.busproof.orchestrator.support.SequenceSamples.sequence;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.busproof.orchestrator.accounts.Role;
import dev.busproof.orchestrator.catalog.CatalogCaseView;
import dev.busproof.orchestrator.catalog.CatalogView;
import dev.busproof.orchestrator.rigs.RigList;
import dev.busproof.orchestrator.rigs.RigView;
import dev.busproof.orchestrator.runs.RunState;
import dev.busproof.orchestrator.runs.view.ResultView;
import dev.busproof.orchestrator.runs.view.RunPage;
import dev.busproof.orchestrator.runs.view.RunSummary;
import dev.busproof.orchestrator.runs.view.RunView;
import dev.busproof.orchestrator.statistics.FailingCases;
import dev.busproof.orchestrator.statistics.StatisticsSummary;
import dev.busproof.orchestrator.support.Client;
import dev.busproof.orchestrator.support.ScriptedAgent;
import dev.busproof.orchestrator.support.ScriptedRun;
import dev.busproof.orchestrator.support.Sql;
import dev.busproof.protocol.Command;
import dev.busproof.protocol.Ending;
import dev.busproof.protocol.SequenceText;
import dev.busproof.protocol.Verdict;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class SequencesTest {
    private static final String LAB = Client.unique("authors");
    private static final String DIMMER = """
            rig: line
            include: blocks.yaml
            parameters:
              pause: {type: duration, default: 90s}
            cases:
              - clause: dimmer
                title: Dims
                steps:
                  - use: switch
                  - {name: Let it dim, do: [wait: "${pause}"]}
              - clause: dimmer-2
                title: Dims again
                steps:
                  - use: switch
            """;

    private static Client manager;

    @BeforeEach
    void startWithNoFileInUse() throws SQLException {
        if (manager == null) {
            manager = Client.as(Role.MANAGER, LAB);
        }
        Sql.run("update sequence_file set retired_at = now(), name = id where lab_id = ?", LAB);
    }

    @Test
    void aMistakeInOneFileNamesItsLineAndStoresNone() {
        upload(file("a.yaml", sequence("a", "First")));

        Response refused = send(
                file("a.yaml", sequence("a", "Second")),
                file("b.yaml", sequence("b", "B").replace("ack:", "akc:")));

        assertThat(problem(refused, 400)).startsWith("b.yaml:8: ").contains("akc");
        assertThat(inUse())
                .extracting(SequenceFileView::name, file -> file.newest().number())
                .containsExactly(tuple("a.yaml", 1));
    }

    @Test
    void aFileMustFitTheOthersOfTheLab() {
        upload(file("blocks.yaml", BLOCKS), file("dimmer.yaml", DIMMER));

        assertThat(problem(send(file("blocks.yaml", BLOCKS.replace("switch", "toggle"))), 400))
                .startsWith("dimmer.yaml:9: There is no block 'switch'.");
        assertThat(problem(send(file("other.yaml", sequence("dimmer", "Twin"))), 400))
                .contains("other.yaml", "dimmer.yaml has a clause dimmer too");
        assertThat(problem(
                        send(file(
                                "other.yaml",
                                sequence("other", "Other") + "parameters:\n  pause: {type: octet, default: 1}\n")),
                        400))
                .startsWith("other.yaml:10: dimmer.yaml defines the parameter 'pause' in another way.");
    }

    @Test
    void whatIsNoSequenceOrTooLargeIsRefusedWithItsCause() {
        String half = "# padding that only takes room\n".repeat(7000);

        assertThat(problem(send(file("a.yaml", "")), 400)).isEqualTo("The file a.yaml is empty.");
        assertThat(problem(send(file("a.pdf", "%PDF-1.7\n")), 400))
                .startsWith("a.pdf: ")
                .contains("not text");
        assertThat(problem(send(Map.of("name", "a.yaml", "content", "rig: line")), 400))
                .contains("not Base64");
        assertThat(problem(send(file("a.yaml", BLOCKS), file("old/a.yaml", BLOCKS)), 400))
                .isEqualTo("a.yaml: Two files have this name.");
        assertThat(problem(send(file("a.yaml", half + half)), 400))
                .startsWith("a.yaml: ")
                .contains("the limit is 262144");
        assertThat(problem(
                        send(
                                file("a.yaml", BLOCKS + half),
                                file("b.yaml", BLOCKS + half),
                                file("c.yaml", BLOCKS + half)),
                        400))
                .contains("the limit is " + Library.MAX_OCTETS);
        assertThat(inUse()).isEmpty();
    }

    @Test
    void aFileReadsAlikeHoweverItWasSavedAndOnlyAnotherTextIsANewVersion() {
        String text = sequence("a", "Tür öffnen");
        byte[] notepad = text.replace("\n", "\r\n").getBytes(StandardCharsets.UTF_16);
        UUID id = upload(file("C:\\Tests\\a.yaml", notepad)).file().id();

        var ansi = upload(file("a.yaml", text.getBytes(Charset.forName("windows-1252"))));
        var edited = upload(file("a.yaml", sequence("a", "Open the door")));

        assertThat(ansi.changed()).isFalse();
        assertThat(ansi.remark()).startsWith("Line 3 is not UTF-8");
        assertThat(edited.file().newest().number()).isEqualTo(2);
        assertThat(manager.get("/sequences/" + id + "/versions/1", SequenceTextView.class)
                        .text())
                .isEqualTo(text);
        assertThat(manager.get("/sequences/" + id + "/versions/1/file").asByteArray())
                .isEqualTo(notepad);
        assertThatThrownBy(() -> Sql.run("update sequence_content set text = ''"))
                .isInstanceOf(SQLException.class);
    }

    @Test
    void aRunKeepsItsVersionsThroughAResumptionAndItsRepeatTakesTheNewest() {
        upload(file("blocks.yaml", BLOCKS), file("dimmer.yaml", DIMMER), file("unrelated.yaml", sequence("x", "X")));
        try (var agent = ScriptedAgent.online(LAB, Client.unique("rig"))) {
            agent.equip("bus");
            RunView queued = body(
                    manager.post(
                            "/runs",
                            Map.of(
                                    "rig",
                                    agent.rig(),
                                    "cases",
                                    List.of("own/dimmer"),
                                    "parameters",
                                    Map.of("own.pause", "2s"))),
                    201,
                    RunView.class);
            ScriptedRun first = agent.accept(queued.id());
            first.end(Ending.INTERRUPTED);
            manager.awaitState(queued.id(), RunState.INTERRUPTED);
            upload(
                    file("blocks.yaml", BLOCKS + "# edited\n"),
                    file("dimmer.yaml", DIMMER.replace("Dims\n", "Renamed\n")));

            assertThat(manager.post("/runs/" + queued.id() + "/resume", Map.of())
                            .statusCode())
                    .isEqualTo(200);
            ScriptedRun second = agent.accept(queued.id(), 2);
            second.runCase("own/dimmer", Verdict.PASS);
            RunView finished = second.finish();
            RunView repeat = body(manager.post("/runs/" + queued.id() + "/repeat", Map.of()), 201, RunView.class);

            assertThat(first.command().cases()).containsExactly("own/dimmer");
            assertThat(first.command().parameters()).containsEntry("own.pause", "2s");
            assertThat(second.command().sequences())
                    .isEqualTo(first.command().sequences())
                    .containsExactly(new SequenceText("blocks.yaml", BLOCKS), new SequenceText("dimmer.yaml", DIMMER));
            assertThat(queued.schedule().expectedSeconds()).isGreaterThanOrEqualTo(90);
            assertThat(finished.suite()).isEqualTo("own");
            assertThat(finished.results()).extracting(ResultView::title).containsExactly("Dims");
            assertThat(finished.sequences())
                    .extracting(UsedSequence::label)
                    .containsExactly("blocks.yaml, version 1", "dimmer.yaml, version 1");
            assertThat(repeat.sequences()).extracting(UsedSequence::version).containsExactly(2, 2);
            agent.accept(repeat.id()).finish();
        }
    }

    @Test
    void ownCasesAreMarkedAndNeverCountAsTheStandards() {
        upload(file("a.yaml", sequence("a", "Lights")));
        try (var agent = ScriptedAgent.online(LAB, Client.unique("rig"))) {
            ScriptedRun run = agent.run("own/a");
            run.runCase("own/a", Verdict.FAIL);
            run.finish();

            assertThat(problem(
                            manager.post(
                                    "/runs", Map.of("rig", agent.rig(), "cases", List.of("own/a", ScriptedRun.FIRST))),
                            400))
                    .contains("either cases of the standard or the lab's own");
            assertThat(manager.get("/catalog").asString()).doesNotContain("own/a");
            assertThat(manager.get("/statistics/failing-cases", FailingCases.class)
                            .items())
                    .isEmpty();
            assertThat(manager.get("/statistics", StatisticsSummary.class)
                            .real()
                            .count())
                    .isZero();
            var failing = manager.get("/statistics/failing-cases?suite=own", FailingCases.class)
                    .items();
            assertThat(failing).extracting(FailingCases.FailingCase::caseId).containsExactly("own/a");
            assertThat(manager.get("/runs?" + failing.get(0).failed().query(), RunPage.class)
                            .items())
                    .extracting(RunSummary::id)
                    .containsExactly(run.id());
            for (String format : List.of("csv", "html", "junit")) {
                assertThat(manager.get("/runs/" + run.id() + "/export?format=" + format)
                                .asString())
                        .as(format)
                        .contains("s own sequence", "a.yaml");
            }
            assertThat(manager.get("/comparisons/runs?left=" + run.id() + "&right=" + run.id())
                            .<String>path("cases[0].title"))
                    .isEqualTo("Lights");
        }
    }

    @Test
    void noOtherLabsRigRunsThem() {
        upload(file("a.yaml", sequence("a", "Lights")));
        try (var other = ScriptedAgent.online()) {
            assertThat(problem(ADMIN.post("/runs", Map.of("rig", other.rig(), "cases", List.of("own/a"))), 400))
                    .startsWith("The lab has no cases of its own in use.");
        }
    }

    @Test
    void aRetiredFileStaysReadableAndGivesNoCaseUntilItIsRestored() {
        String blocks =
                "/sequences/" + upload(file("blocks.yaml", BLOCKS)).file().id();
        String dimmer =
                "/sequences/" + upload(file("dimmer.yaml", DIMMER)).file().id();
        assertThat(problem(manager.post(blocks + "/retire", Map.of()), 409)).contains("included by dimmer.yaml");

        manager.post(dimmer + "/retire", Map.of());
        manager.post(blocks + "/retire", Map.of());

        assertThat(ownCases()).isEmpty();
        assertThat(manager.get(dimmer + "/versions/1", SequenceTextView.class).text())
                .isEqualTo(DIMMER);
        assertThat(problem(manager.post(dimmer + "/restore", Map.of()), 409)).contains("no file 'blocks.yaml'");
        manager.post(blocks + "/restore", Map.of());
        manager.post(dimmer + "/restore", Map.of());
        assertThat(ownCases()).containsExactly("own/dimmer", "own/dimmer-2");
    }

    @Test
    void anyAgentTakesATryOnAVirtualDeviceThatIsListedAsNoRig() {
        upload(file("a.yaml", sequence("a", "Lights")));
        try (var outdated = ScriptedAgent.online(LAB, Client.unique("rig"));
                var current = ScriptedAgent.online(LAB, Client.unique("rig"))) {
            outdated.setCatalogVersion("older");
            outdated.offerVirtualDevice("coupler");
            current.offerVirtualDevice("coupler");

            RunView queued = manager.queue("virtual coupler", "own/a");

            assertThat(queued.simulated()).isTrue();
            assertThat(current.awaitCommand(Command.StartRun.class, queued.id()).rig())
                    .isEqualTo("virtual coupler");
            assertThat(manager.get("/virtual-devices", RigList.class).items())
                    .extracting(RigView::name, RigView::attention)
                    .containsExactly(tuple("virtual coupler", null));
            assertThat(manager.rigs()).extracting(RigView::name).doesNotContain("virtual coupler");
            assertThat(problem(manager.post("/runs", Map.of("rig", "virtual coupler")), 400))
                    .contains("only a lab's own cases");
            current.accept(queued.id()).finish();
        }
    }

    private static List<String> ownCases() {
        return manager.get("/sequence-catalog", CatalogView.class).cases().stream()
                .map(CatalogCaseView::id)
                .toList();
    }

    private static List<SequenceFileView> inUse() {
        return manager.get("/sequences", SequenceFilePage.class).items().stream()
                .filter(file -> file.retiredAt() == null)
                .toList();
    }

    @CanIgnoreReturnValue
    private static SequenceUploadView.UploadedSequence upload(Map<?, ?>... files) {
        return body(send(files), 200, SequenceUploadView.class).items().get(0);
    }

    private static Response send(Map<?, ?>... files) {
        return manager.post("/sequences", Map.of("files", List.of(files)));
    }
}
