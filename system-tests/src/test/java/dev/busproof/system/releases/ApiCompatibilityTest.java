package dev.busproof.system.releases;

import static dev.busproof.system.releases.Release.JSON;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.busproof.system.support.Checkout;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The orchestrator's {@code OpenApiTest} holds docs/openapi.json to what is served. */
class ApiCompatibilityTest {
    private static final String SCHEMAS = "/components/schemas/";

    @ParameterizedTest
    @MethodSource(Release.ALL)
    void todaysApiBreaksNoClientOfARelease(Release release) throws IOException {
        JsonNode today =
                JSON.readTree(Checkout.root().resolve("docs/openapi.json").toFile());

        assertThat(ApiBreaks.between(JSON.readTree(release.unzipped("openapi.json")), today))
                .isEmpty();
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            a route goes              | /paths/~1api~1v1~1runs     | post   |                             | POST /api/v1/runs is gone
            an answer loses a part    | RunView/properties         | reason |                             | reason is gone
            a type changes            | RunView/properties         | number | {"type": "string"}          | number changed
            a nullable part changes   | DeclarationView/properties | serial | {"type": "integer"}         | serial changed
            an answer may be null     | RunView/properties         | lab    | {"type": ["string","null"]} | GET /api/v1/runs/{id}
            a request loses a part    | RunRequest/properties      | seed   |                             | seed is gone
            a request needs more      | RunRequest                 | required | ["cases", "new"]          | POST /api/v1/runs
            a request loses a value   | Priority                   | enum   | ["low", "normal"]           | POST /api/v1/runs
            a socket's message shrinks| LiveRun/properties         | run    |                             | /live-socket
            """)
    void aBreakIsFound(String what, String parent, String key, String value, String expected) throws IOException {
        JsonNode then = runRoutes();
        ObjectNode now = then.deepCopy();
        var changed = (ObjectNode) now.requiredAt(parent.startsWith("/") ? parent : SCHEMAS + parent);
        if (value == null) {
            changed.remove(key);
        } else {
            changed.set(key, JSON.readTree(value));
        }

        assertThat(ApiBreaks.between(then, now)).anyMatch(line -> line.contains(expected));
    }

    @Test
    void additionsAreNoBreak() throws IOException {
        JsonNode then = runRoutes();
        ObjectNode now = then.deepCopy();
        now.withObject(SCHEMAS + "RunView/properties").putObject("new").put("type", "string");
        now.withObject(SCHEMAS + "RunView").withArrayProperty("required").add("new");
        now.withObject(SCHEMAS + "RunRequest/properties").putObject("new").put("type", "string");
        now.withObject(SCHEMAS + "RunState").withArrayProperty("enum").add("new");

        assertThat(ApiBreaks.between(then, now)).isEmpty();
    }

    /** Two paths of the first release, which are compared much sooner than all. */
    private static JsonNode runRoutes() throws IOException {
        JsonNode document = JSON.readTree(Release.all().get(0).unzipped("openapi.json"));
        document.withObject("/paths").retain("/api/v1/runs", "/api/v1/runs/{id}");
        return document;
    }
}
