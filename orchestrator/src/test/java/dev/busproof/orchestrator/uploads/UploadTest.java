package dev.busproof.orchestrator.uploads;

import static dev.busproof.orchestrator.support.Client.body;
import static dev.busproof.orchestrator.support.Client.problem;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.busproof.orchestrator.devices.DeclarationFileView;
import dev.busproof.orchestrator.support.Client;
import dev.busproof.orchestrator.support.ScriptedAgent;
import dev.busproof.orchestrator.support.ScriptedRun;
import dev.busproof.orchestrator.support.Sql;
import dev.busproof.orchestrator.web.Api;
import dev.busproof.protocol.Direction;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.sql.SQLException;
import java.time.Instant;
import java.util.Map;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class UploadTest {
    private static final String WRITE = "2900BCE010180504010081";

    private final String lab = Client.unique("traces");
    private Client engineer;

    @BeforeEach
    void signIn() {
        engineer = Client.engineerOf(lab);
    }

    private Response post(String path, byte[] content) {
        return engineer.request()
                .contentType("application/octet-stream")
                .body(content)
                .post(Api.V1 + path);
    }

    private Response upload(String query, String text) {
        return post("/traces?" + query, text.getBytes(StandardCharsets.UTF_8));
    }

    @Test
    void anUploadIsAnalysedPagedGivenBackAndDeleted() throws SQLException {
        String file = "2026-03-01T10:00:00.123456789Z RX " + WRITE + "\n\n" + (WRITE + "\n").repeat(5001)
                + "BC1012143DE3008000C8C4\n2900BC";
        UploadedTraceView trace = body(upload("name=hall.txt", file), 201, UploadedTraceView.class);
        String path = "/traces/" + trace.id();

        assertThat(engineer.get("/traces", UploadedTracePage.class).items()).containsExactly(trace);
        assertThat(trace.summary().telegrams()).isEqualTo(5003);
        assertThat(trace.summary().cutOff()).contains("line 5005");
        assertThat(engineer.get(path + "/findings", TraceFindingList.class).items())
                .extracting(
                        TraceFindingView::kind,
                        TraceFindingView::telegram,
                        TraceFindingView::place,
                        TraceFindingView::field)
                .containsExactly(tuple("bad-check-octet", 5003L, 5004L, "check-octet"));
        UploadedTelegramPage first = engineer.get(path + "/telegrams?limit=2", UploadedTelegramPage.class);
        assertThat(first.items())
                .extracting(UploadedTelegramView::at, UploadedTelegramView::direction, UploadedTelegramView::octets)
                .containsExactly(
                        tuple(Instant.parse("2026-03-01T10:00:00.123456789Z"), Direction.RECEIVED, WRITE),
                        tuple(null, null, WRITE));
        assertThat(first.next()).isEqualTo(2);
        assertThat(engineer.get(path + "/telegrams?after=5000", UploadedTelegramPage.class)
                        .next())
                .isNull();
        assertThat(engineer.get(path + "/telegrams/5003", UploadedTelegramDetail.class)
                        .defects())
                .hasSize(1);
        problem(engineer.get(path + "/telegrams/5004"), 404);
        assertThat(engineer.get(path + "/file").asString()).isEqualTo(file);

        assertThat(engineer.delete(path).statusCode()).isEqualTo(204);
        problem(engineer.get(path), 404);
        assertThat(Sql.run("select number from uploaded_telegram where trace_id = '" + trace.id() + "'"))
                .isEmpty();
    }

    @Test
    void whatCannotBeReadIsRefusedWithItsCauseAndNotKept() throws IOException {
        var packed = new ByteArrayOutputStream();
        try (var out = new GZIPOutputStream(packed)) {
            out.write("CC\n".repeat(250_001).getBytes(StandardCharsets.UTF_8));
        }

        assertThat(problem(upload("name=a.xml", "<!DOCTYPE a><CommunicationLog/>"), 400))
                .contains("a.xml", "DOCTYPE");
        assertThat(problem(upload("name=a.txt", "AB CD\n"), 400)).contains("name the layer");
        assertThat(problem(upload("name=a.txt&layer=rs485", WRITE), 400)).contains("not one of knxip");
        assertThat(problem(post("/traces?name=a.gz", packed.toByteArray()), 400))
                .contains("more than 250,000 telegrams");
        assertThat(engineer.get("/traces", UploadedTracePage.class).total()).isZero();
        assertThat(body(upload("name=a.txt&layer=emi2", "AB CD\n"), 201, UploadedTraceView.class)
                        .summary()
                        .layers())
                .containsExactly("emi2");
    }

    @Test
    void aFullLabMustDeleteFirst() throws SQLException {
        UploadedTraceView first = body(upload("name=a.txt", WRITE), 201, UploadedTraceView.class);
        Sql.run(
                "insert into uploaded_trace select gen_random_uuid(), lab_id, name, size, sha256, reading, uploaded_by, uploaded_at"
                        + " from uploaded_trace, generate_series(2, " + Uploading.MAX_PER_LAB
                        + ") where lab_id = ? returning id",
                lab);

        assertThat(problem(upload("name=b.txt", WRITE), 409)).contains("100 uploaded traces");
        engineer.delete("/traces/" + first.id());
        assertThat(upload("name=b.txt", WRITE).statusCode()).isEqualTo(201);
    }

    @Test
    void bothExportsOfARunReadBack() {
        String run;
        try (var agent = ScriptedAgent.online()) {
            ScriptedRun script = agent.run(ScriptedRun.FIRST);
            script.telegrams(1);
            script.telegrams(2, "knxip", "061005300011" + WRITE);
            run = "/runs/" + script.finish().id();
        }

        UploadedTraceView xml = body(
                post(
                        "/traces?name=run.xml",
                        Client.ADMIN.get(run + "/trace.xml").asByteArray()),
                201,
                UploadedTraceView.class);
        UploadedTraceView capture = body(
                post(
                        "/traces?name=run.pcapng",
                        Client.ADMIN.get(run + "/trace.pcapng").asByteArray()),
                201,
                UploadedTraceView.class);

        assertThat(engineer.get("/traces/" + xml.id() + "/telegrams", UploadedTelegramPage.class)
                        .items())
                .extracting(UploadedTelegramView::octets)
                .containsExactly(WRITE, WRITE);
        assertThat(xml.summary().cutOff()).isNull();
        assertThat(capture.summary().telegrams()).isEqualTo(3);
    }

    @Test
    void aDeclarationFileIsReadAgainstTheCatalog() {
        DeclarationFileView read = body(
                post(
                        "/declaration-files",
                        "Firmware version;1,2\r\nKNXIP.Routing;Nein\r\n".getBytes(StandardCharsets.UTF_16)),
                200,
                DeclarationFileView.class);

        assertThat(read.firmwareVersion()).isEqualTo("1,2");
        assertThat(read.declaration()).isEqualTo(Map.of("knxip.routing", "false"));
        assertThat(problem(post("/declaration-files", "knxip.ruoting = no".getBytes(StandardCharsets.UTF_8)), 400))
                .contains("Line 1", "knxip.ruoting");
    }
}
