package dev.busproof.cli.up;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.busproof.cli.CommandFailure;
import dev.busproof.embedded.PrivateFiles;
import java.io.IOException;
import java.net.HttpURLConnection;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The launcher's calls to the orchestrator that it started, as the admin or as a user of the demo. */
final class LocalApi {
    private static final Duration TIMEOUT = Duration.ofSeconds(30);

    record SignIn(String user, String password) {}

    private final HttpClient http;
    private final ObjectMapper json;
    private final URI address;
    private final Path tokenFile;
    private final String token;

    /** The session of a user, which takes the place of the admin's token. */
    private final @Nullable String cookie;

    LocalApi(URI address, Path tokenFile) throws IOException {
        this.address = address;
        this.tokenFile = tokenFile;
        this.token = PrivateFiles.secret(tokenFile);
        this.http = HttpClient.newBuilder()
                .version(HttpClient.Version.HTTP_1_1)
                .proxy(HttpClient.Builder.NO_PROXY)
                .build();
        this.json = new ObjectMapper();
        this.cookie = null;
    }

    private LocalApi(LocalApi admin, String cookie) {
        this.address = admin.address;
        this.tokenFile = admin.tokenFile;
        this.token = admin.token;
        this.http = admin.http;
        this.json = admin.json;
        this.cookie = cookie;
    }

    LocalApi signedInAs(String user, String password) {
        try {
            return send(request("/session", new SignIn(user, password)))
                    .headers()
                    .firstValue("Set-Cookie")
                    .map(session -> new LocalApi(this, session.split(";", 2)[0]))
                    .orElseThrow(() -> CommandFailure.couldNot(user + " cannot sign in with the demo's password."));
        } catch (IOException problem) {
            throw unanswered("/session", problem);
        }
    }

    /** What a command needs in its environment to act as the admin. */
    Map<String, String> environment() {
        return Map.of("BUSPROOF_URL", address.toString(), "BUSPROOF_TOKEN", token);
    }

    boolean isReady() {
        try {
            return send(HttpRequest.newBuilder(address.resolve("/q/health/ready")))
                            .statusCode()
                    == HttpURLConnection.HTTP_OK;
        } catch (IOException notListening) {
            return false;
        }
    }

    List<JsonNode> items(String path) {
        return get(path).path("items").valueStream().toList();
    }

    JsonNode get(String path) {
        try {
            return json.readTree(successful(send(request(path))));
        } catch (IOException problem) {
            throw unanswered(path, problem);
        }
    }

    /** Posts the body; a conflict counts as done, since it says that the thing exists. */
    void create(String path, Record body) {
        try {
            HttpResponse<String> answer = send(request(path, body));
            if (answer.statusCode() != HttpURLConnection.HTTP_CONFLICT) {
                successful(answer);
            }
        } catch (IOException problem) {
            throw unanswered(path, problem);
        }
    }

    JsonNode post(String path, Record body) {
        try {
            return json.readTree(successful(send(request(path, body))));
        } catch (IOException problem) {
            throw unanswered(path, problem);
        }
    }

    private HttpRequest.Builder request(String path, Record body) throws IOException {
        return request(path)
                .header("Content-Type", "application/json")
                .POST(HttpRequest.BodyPublishers.ofString(json.writeValueAsString(body)));
    }

    private HttpRequest.Builder request(String path) {
        HttpRequest.Builder request = HttpRequest.newBuilder(address.resolve("/api/v1" + path));
        return cookie == null
                ? request.header("Authorization", "Bearer " + token)
                : request.header("Cookie", cookie).header("X-Requested-With", "busproof");
    }

    private HttpResponse<String> send(HttpRequest.Builder request) throws IOException {
        try {
            return http.send(request.timeout(TIMEOUT).build(), HttpResponse.BodyHandlers.ofString());
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new IOException("interrupted", interrupted);
        }
    }

    private String successful(HttpResponse<String> answer) {
        if (answer.statusCode() == HttpURLConnection.HTTP_UNAUTHORIZED && cookie == null) {
            throw CommandFailure.couldNot(
                    "The token in " + tokenFile + " was revoked; delete that file and start again to get a new one.");
        }
        if (answer.statusCode() >= HttpURLConnection.HTTP_MULT_CHOICE) {
            throw CommandFailure.couldNot("The orchestrator answered "
                    + answer.uri().getPath() + " with " + answer.statusCode() + ": " + answer.body());
        }
        return answer.body();
    }

    private static CommandFailure unanswered(String path, IOException problem) {
        return CommandFailure.couldNot("The orchestrator did not answer " + path + " (" + problem + ").");
    }
}
