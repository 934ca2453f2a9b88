package dev.busproof.orchestrator.prompts;

import static dev.busproof.orchestrator.support.Client.ADMIN;
import static dev.busproof.orchestrator.support.Client.body;
import static dev.busproof.orchestrator.support.Client.eventually;
import static dev.busproof.orchestrator.support.Client.problem;
import static dev.busproof.orchestrator.support.ScriptedAgent.LAB;
import static dev.busproof.orchestrator.support.ScriptedRun.FIRST;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.busproof.orchestrator.accounts.Role;
import dev.busproof.orchestrator.runs.RunState;
import dev.busproof.orchestrator.runs.view.RunCaseList;
import dev.busproof.orchestrator.runs.view.RunView;
import dev.busproof.orchestrator.support.Client;
import dev.busproof.orchestrator.support.ScriptedAgent;
import dev.busproof.orchestrator.support.ScriptedRun;
import dev.busproof.orchestrator.support.Sql;
import dev.busproof.protocol.Command;
import dev.busproof.protocol.Ending;
import dev.busproof.protocol.Progress;
import dev.busproof.protocol.PromptOutcome;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.RestAssured;
import io.restassured.response.Response;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class PromptsTest {
    private static final byte[] PHOTO = HexFormat.of().parseHex("ffd8ffe000104a46494600");

    private ScriptedAgent agent;
    private ScriptedRun run;
    private UUID prompt;

    @BeforeEach
    void ask() {
        agent = ScriptedAgent.online();
        var request = Map.of("rig", agent.rig(), "cases", List.of(FIRST), "promptTimeoutSeconds", 90);
        run = agent.accept(
                body(ADMIN.post("/runs", request), 201, RunView.class).id());
        run.startCase(FIRST);
        run.send(new Progress.PromptAsked(
                1, FIRST, 1, "Pull the plug.", List.of("Done", "Cannot be done"), Instant.now()));
        eventually(() -> assertThat(waitingFor(ADMIN)).hasSize(1));
        prompt = waitingFor(ADMIN).get(0).prompt().id();
    }

    @AfterEach
    void stop() {
        agent.close();
    }

    @Test
    void theFirstAnswerReachesTheAgentAndIsKeptWithWhoGaveIt() {
        Client engineer = Client.engineerOf(LAB);
        assertThat(run.command().promptTimeoutSeconds()).isEqualTo(90);
        assertThat(Duration.between(shown().askedAt(), shown().expiresAt())).hasSeconds(90);
        assertThat(problem(answer(engineer, "Perhaps"), 400)).contains("Done; Cannot be done");

        PromptView sent = body(answer(engineer, "Done"), 200, PromptView.class);

        String by = sent.answer().by();
        assertThat(by).contains("engineer");
        assertThat(sent.state()).isEqualTo(PromptState.SENT);
        assertThat(waitingFor(engineer)).isEmpty();
        body(answer(engineer, "Done"), 200, PromptView.class);
        assertThat(problem(answer(ADMIN, "Cannot be done"), 409)).contains(by + " has answered already");
        assertThat(agent.awaitCommand(Command.AnswerPrompt.class, run.id()))
                .isEqualTo(new Command.AnswerPrompt(agent.name(), run.id(), 1, 1, "Done", by));
        assertThatThrownBy(() -> Sql.run("update prompt set choice = 'No' where id = ?", prompt))
                .hasMessageContaining("append-only");

        run.send(new Progress.PromptEnded(1, PromptOutcome.ANSWERED));
        run.sendAllAgain();
        agent.awaitIngested();
        assertThat(shown().state()).isEqualTo(PromptState.ANSWERED);
    }

    @Test
    void anAnswerThatMissedTheTimeOutIsKeptButNotShownAsCounted() {
        body(answer(ADMIN, "Done"), 200, PromptView.class);

        run.send(new Progress.PromptEnded(1, PromptOutcome.UNANSWERED));

        eventually(() -> assertThat(shown().state()).isEqualTo(PromptState.UNANSWERED));
        assertThat(shown().answer().choice()).isEqualTo("Done");
    }

    @Test
    void aPromptEndsWithItsRunEvenIfTheAgentNeverSaidSo() {
        run.end(Ending.INTERRUPTED);
        ADMIN.awaitState(run.id(), RunState.INTERRUPTED);

        assertThat(waitingFor(ADMIN)).isEmpty();
        assertThat(shown().state()).isEqualTo(PromptState.WITHDRAWN);
        assertThat(problem(answer(ADMIN, "Done"), 409)).contains("no longer waits");
        problem(attach("late.jpg", PHOTO), 409);
    }

    @Test
    void onlyThoseWhoOperateTheLabAnswer() {
        String file = path(attached("a.jpg", PHOTO));
        Client stranger = Client.engineerOf("south");
        Client reviewer = Client.as(Role.REVIEWER, null);

        assertThat(waitingFor(stranger)).isEmpty();
        problem(answer(stranger, "Done"), 404);
        problem(stranger.get(file), 404);
        problem(Client.as(Role.CUSTOMER, LAB).get(file), 404);
        problem(answer(reviewer, "Done"), 403);
        assertThat(reviewer.get(file).asByteArray()).isEqualTo(PHOTO);
    }

    @Test
    void aPhotoIsHashedKeptOnceAndFinalAfterTheAnswer() throws NoSuchAlgorithmException {
        byte[] photo = Arrays.copyOf(PHOTO, 16 * 1024 * 1024);
        PromptFileView wrong = attached("wrong.jpg", PHOTO);
        PromptFileView file = attached("C:\\fakepath\\Klemme ab.jpg", photo);
        attached("again.jpg", PHOTO);
        body(ADMIN.delete(path(wrong)), 200, PromptView.class);
        body(answer(ADMIN, "Done"), 200, PromptView.class);

        assertThat(shown().files()).containsExactly(file);
        assertThat(file.name()).isEqualTo("Klemme ab.jpg");
        assertThat(file.size()).isEqualTo(photo.length);
        assertThat(file.sha256())
                .isEqualTo(HexFormat.of()
                        .formatHex(MessageDigest.getInstance("SHA-256").digest(photo)));
        Response served = ADMIN.get(path(file));
        assertThat(served.contentType()).isEqualTo("image/jpeg");
        assertThat(Arrays.mismatch(served.asByteArray(), photo)).isEqualTo(-1);
        problem(ADMIN.delete(path(file)), 409);
        assertThatThrownBy(() -> Sql.run("delete from prompt_file where id = ?", file.id()))
                .hasMessageContaining("stay");
    }

    @Test
    void whatIsNotAPictureIsOnlyEverADownloadWhateverItsName() {
        byte[] drawing =
                "<svg xmlns='http://www.w3.org/2000/svg'><script>1</script></svg>".getBytes(StandardCharsets.UTF_8);

        Response served =
                ADMIN.request().accept("text/html, */*").get("/api/v1" + path(attached("\"Prüf\"\r\n;.png", drawing)));

        assertThat(served.contentType()).isEqualTo("application/octet-stream");
        assertThat(served.header("Content-Disposition"))
                .isEqualTo("attachment; filename*=UTF-8''%22Pr%C3%BCf%22%3B.png");
        assertThat(served.header("X-Content-Type-Options")).isEqualTo("nosniff");
        assertThat(served.header("Content-Security-Policy")).contains("sandbox");
    }

    @Test
    void filesPastTheLimitsAreRefused() throws IOException {
        assertThat(problem(attach("empty.txt", new byte[0]), 400)).contains("is empty");
        assertThat(problem(attach("../..", PHOTO), 400)).contains("needs a name");
        IntStream.range(0, 10).forEach(octet -> attached("reading.bin", new byte[] {(byte) octet}));
        assertThat(problem(attach("more.jpg", PHOTO), 409)).contains("at most 10 files");
        assertThat(shown().files()).hasSize(10);

        String files = "/prompts/" + prompt + "/files?name=large";
        assertThat(statusOf(files, "application/octet-stream", "Content-Length: 16777217\r\n\r\n"))
                .contains("413");
        String chunk = "Transfer-Encoding: chunked\r\n\r\n40001\r\n" + " ".repeat(0x40001) + "\r\n0\r\n\r\n";
        assertThat(statusOf("/runs", "application/json", chunk))
                .as("JSON keeps its own limit")
                .contains("413");
    }

    /** Over a bare socket, because HTTP clients stumble when they are refused while they still send. */
    private static String statusOf(String path, String type, String rest) throws IOException {
        try (var socket = new Socket(InetAddress.getLoopbackAddress(), RestAssured.port)) {
            socket.setSoTimeout((int) Client.PATIENCE.toMillis());
            String head = "POST /api/v1" + path + " HTTP/1.1\r\nHost: test\r\nContent-Type: " + type
                    + "\r\nAuthorization: " + ADMIN.headers().get("Authorization") + "\r\n";
            socket.getOutputStream().write((head + rest).getBytes(StandardCharsets.US_ASCII));
            return new BufferedReader(new InputStreamReader(socket.getInputStream(), StandardCharsets.US_ASCII))
                    .readLine();
        }
    }

    private List<WaitingPrompt> waitingFor(Client client) {
        return client.get("/prompts", WaitingPromptList.class).items().stream()
                .filter(waiting -> waiting.run().equals(run.id()))
                .toList();
    }

    private PromptView shown() {
        List<PromptView> prompts = ADMIN.get("/runs/" + run.id() + "/cases", RunCaseList.class)
                .items()
                .get(0)
                .prompts();
        assertThat(prompts).hasSize(1);
        return prompts.get(0);
    }

    private Response answer(Client client, String choice) {
        return client.post("/prompts/" + prompt + "/answer", Map.of("choice", choice));
    }

    private Response attach(String name, byte[] content) {
        return ADMIN.request()
                .contentType("application/octet-stream")
                .body(content)
                .post("/api/v1/prompts/" + prompt + "/files?name=" + URLEncoder.encode(name, StandardCharsets.UTF_8));
    }

    @CanIgnoreReturnValue
    private PromptFileView attached(String name, byte[] content) {
        List<PromptFileView> files =
                body(attach(name, content), 200, PromptView.class).files();
        return files.get(files.size() - 1);
    }

    private String path(PromptFileView file) {
        return "/prompts/" + prompt + "/files/" + file.id();
    }
}
