package dev.busproof.orchestrator.web;

import static dev.busproof.orchestrator.support.Client.ADMIN;
import static dev.busproof.orchestrator.support.Client.problem;
import static org.assertj.core.api.Assertions.assertThat;

import dev.busproof.orchestrator.support.Client;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.RestAssured;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@QuarkusTest
class BadRequestTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            /runs?state=done            | 400 | state must be one of queued, running
            /runs?verdict=PASS          | 400 | verdict must be one of pass, fail
            /runs?simulated=maybe       | 400 | simulated must be one of true, false
            /runs?limit=ten             | 400 | limit must be a whole number
            /runs?limit=201             | 400 | limit must be less than or equal to 200
            /runs?rig=a%00b             | 400 | NUL
            /runs/17                    | 404 | is not an id
            /catalog?version=none       | 404 | no catalog version none
            /labs/none/kafka-connection | 404 | no lab none
            /nothing                    | 404 | no such route
            """)
    void aBadAddressIsExplained(String path, int status, String detail) {
        assertThat(problem(ADMIN.get(path), status)).contains(detail);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {                                     | not one JSON object
            []                                    | not one JSON object
            {"rig": "a"} {}                       | not one JSON object
            {"rig": "a", "cases": ["b",]}         | not one JSON object
            {"rig": "a", "rig": "b"}              | Duplicate field
            null                                  | body must not be null
            {}                                    | Name a rig
            {"rig": "a", "case": "knxip/3.5.2"}   | case is not a property
            {"rig": "a", "cases": "knxip/3.5.2"}  | cases has a value of the wrong kind
            {"rig": "a", "cases": [null]}         | cases must not be null
            {"rig": "a", "seed": 1.5}             | seed has a value of the wrong kind
            {"rig": "a", "seed": -1}              | seed must be greater
            {"rig": "a\\u0000"}                   | NUL
            {"rig": "nowhere"}                    | no rig named 'nowhere'
            {"rig": "a", "suite": "none"}         | no suite 'none'
            {"rig": "a", "cases": ["knxip/99"]}   | 'knxip/99'
            {"rig": "a", "parameters": {"x": 1}}  | no parameter 'x'
            {"rig": "a", "declaration": {"x": 1}} | no declaration item 'x'
            """)
    void aBadBodyIsExplained(String body, String detail) {
        assertThat(problem(ADMIN.post("/runs", body), 400)).contains(detail);
    }

    @Test
    void aByteOrderMarkIsSkippedAndAnotherEncodingIsNamed() {
        String body = "{\r\n\"rig\": \"Prüfplatz\"}\r\n";

        assertThat(refusalOf(("\uFEFF" + body).getBytes(StandardCharsets.UTF_8)))
                .contains("no rig named 'Prüfplatz'");
        assertThat(refusalOf(body.getBytes(StandardCharsets.ISO_8859_1))).contains("UTF-8");
    }

    @Test
    void aWrongMethodOrTypeIsAProblemToo() {
        problem(ADMIN.delete("/runs"), 405);
        problem(ADMIN.request().contentType("text/plain").body("{}").post("/api/v1/runs"), 415);
    }

    @Test
    void aBodyOverTheLimitIsRefusedBeforeItIsSent() throws IOException {
        try (var socket = new Socket(InetAddress.getLoopbackAddress(), RestAssured.port)) {
            socket.setSoTimeout((int) Client.PATIENCE.toMillis());
            String head =
                    "POST /api/v1/runs HTTP/1.1\r\nHost: test\r\nConnection: close\r\nContent-Length: 262145\r\n\r\n";
            socket.getOutputStream().write(head.getBytes(StandardCharsets.US_ASCII));
            var answer = new BufferedReader(new InputStreamReader(socket.getInputStream(), StandardCharsets.US_ASCII));

            assertThat(answer.readLine()).contains("413");
            assertThat(answer.lines().takeWhile(line -> !line.isEmpty()))
                    .anyMatch(line -> line.contains(Problem.MEDIA_TYPE));
        }
    }

    private static String refusalOf(byte[] body) {
        return problem(
                ADMIN.request().contentType("application/json").body(body).post("/api/v1/runs"), 400);
    }
}
