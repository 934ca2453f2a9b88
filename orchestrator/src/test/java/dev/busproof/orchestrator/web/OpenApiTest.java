package dev.busproof.orchestrator.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.busproof.orchestrator.support.Client;
import io.quarkus.test.junit.QuarkusTest;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

@QuarkusTest
class OpenApiTest {
    private static final Path COMMITTED = Path.of("..", "docs", "openapi.json");

    @Test
    void theCommittedDocumentIsTheServedOne() throws IOException {
        String served =
                Client.ADMIN.request().get("/q/openapi?format=json").asString().strip() + "\n";
        if (Boolean.getBoolean("refreshOpenApi")) {
            Files.writeString(COMMITTED, served);
        }

        var json = new ObjectMapper();
        assertThat(json.readTree(COMMITTED.toFile()))
                .withFailMessage("docs/openapi.json is out of date. Refresh it with: mvn -pl orchestrator -am test"
                        + " -Dtest=OpenApiTest -Dsurefire.failIfNoSpecifiedTests=false -DrefreshOpenApi")
                .isEqualTo(json.readTree(served));
    }
}
