package dev.busproof.orchestrator.exports;

import static org.assertj.core.api.Assertions.assertThat;

import dev.busproof.orchestrator.runs.view.RunCaseView;
import dev.busproof.orchestrator.support.Client;
import dev.busproof.orchestrator.support.ScriptedAgent;
import dev.busproof.orchestrator.support.ScriptedRun;
import dev.busproof.protocol.Verdict;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.path.xml.XmlPath;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

@QuarkusTest
class ExportsTest {
    @Test
    void aRunThatIsNotOverCannotMakeABuildGreen() {
        try (var agent = ScriptedAgent.online()) {
            ScriptedRun run = agent.run(ScriptedRun.FIRST, ScriptedRun.SECOND, ScriptedRun.THIRD);
            run.runCase(ScriptedRun.FIRST, Verdict.PASS);
            run.runCase(ScriptedRun.SECOND, Verdict.FAIL);
            Client.eventually(
                    () -> assertThat(Client.ADMIN.run(run.id()).results()).hasSize(2));
            String export = "/runs/" + run.id() + "/export?format=";

            XmlPath junit = Client.ADMIN.get(export + "junit").xmlPath();
            assertThat(Stream.of("tests", "failures", "errors").map(count -> junit.getInt("testsuite.@" + count)))
                    .containsExactly(3, 1, 1);
            assertThat(Client.ADMIN.get(export + "json", RunExport.class).cases())
                    .extracting(RunCaseView::verdict)
                    .containsExactly(Verdict.PASS, Verdict.FAIL, null);
            assertThat(Client.ADMIN.get(export + "csv").asString())
                    .contains("\"fail\",\"Wrong status\",\"Delay: 12 ms", "\"pending\"");
            assertThat(Client.ADMIN.get(export + "html").asString())
                    .contains("The run is running", "expected 0x21, received 0x00");
            assertThat(Client.problem(Client.ADMIN.get(export + "pdf"), 400)).contains("junit");
            run.finish();
        }
    }
}
