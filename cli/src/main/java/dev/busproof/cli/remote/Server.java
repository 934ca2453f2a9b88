package dev.busproof.cli.remote;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.busproof.cli.CommandFailure;
import java.io.IOException;
import java.net.ConnectException;
import java.net.HttpURLConnection;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.http.HttpClient;
import java.net.http.HttpConnectTimeoutException;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.HttpTimeoutException;
import java.nio.channels.UnresolvedAddressException;
import java.security.cert.CertificateException;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;

/**
 * The orchestrator's REST API, at {@code $BUSPROOF_URL} with {@code $BUSPROOF_TOKEN}. Paths start after {@code /api/v1}.
 * A refusal ends the command; trouble that may pass is a {@link ServerAwayException}.
 */
final class Server {
    static final String ENVIRONMENT_HELP = "%nEnvironment:%n"
            + "  BUSPROOF_URL    The orchestrator, such as http://127.0.0.1:8080%n"
            + "  BUSPROOF_TOKEN  An API token; 'busproof up' keeps one in DIR/admin.token%n"
            + "  BUSPROOF_CA     A PEM file with the site's own certificate authority, for https%n";

    private static final Duration CONNECT_LIMIT = Duration.ofSeconds(5);
    private static final Duration ANSWER_LIMIT = Duration.ofSeconds(30);
    private static final int TOO_MANY_REQUESTS = 429;
    private static final int LAST_PORT = 65_535;

    private final HttpClient http = client();
    private final ObjectMapper json = new ObjectMapper().disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES);
    private final String address;
    private final String token;

    private Server(String address, String token) {
        this.address = address;
        this.token = token;
    }

    static Server from(Map<String, String> environment) {
        String address = tidy(environment.getOrDefault("BUSPROOF_URL", ""));
        String token = environment.getOrDefault("BUSPROOF_TOKEN", "").strip();
        if (!isWebAddress(address)) {
            throw CommandFailure.wrongUse(
                    "Set BUSPROOF_URL to the orchestrator's address, such as http://127.0.0.1:8080.");
        }
        if (!token.matches("\\p{Graph}+")) {
            throw CommandFailure.wrongUse(
                    "Set BUSPROOF_TOKEN to an API token, such as the one that 'busproof up' keeps in admin.token.");
        }
        return new Server(address, token);
    }

    /** For the routes that take no token. */
    static Server at(String url) {
        if (!isWebAddress(tidy(url))) {
            throw CommandFailure.wrongUse(
                    "'" + url + "' is not an orchestrator's address, such as http://127.0.0.1:8080.");
        }
        return new Server(tidy(url), "");
    }

    private static HttpClient client() {
        HttpClient.Builder builder =
                HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).connectTimeout(CONNECT_LIMIT);
        Trust.from(System.getenv()).ifPresent(builder::sslContext);
        return builder.build();
    }

    private static String tidy(String address) {
        return address.strip().replaceFirst("(/api/v1)?/*$", "");
    }

    private static boolean isWebAddress(String text) {
        try {
            URI uri = new URI(text);
            return text.matches("(?i)https?://[^?#@]+") && uri.getHost() != null && uri.getPort() <= LAST_PORT;
        } catch (URISyntaxException malformed) {
            return false;
        }
    }

    String address() {
        return address;
    }

    <T> T get(String path, Class<T> type) throws ServerAwayException, InterruptedException {
        return call(request(path), type);
    }

    <T> T post(String path, Record body, Class<T> type) throws ServerAwayException, InterruptedException {
        return call(
                request(path)
                        .header("Content-Type", "application/json")
                        .POST(HttpRequest.BodyPublishers.ofString(
                                json.valueToTree(body).toString())),
                type);
    }

    private HttpRequest.Builder request(String path) {
        HttpRequest.Builder request =
                HttpRequest.newBuilder(URI.create(address + "/api/v1" + path)).timeout(ANSWER_LIMIT);
        return token.isEmpty() ? request : request.header("Authorization", "Bearer " + token);
    }

    private <T> T call(HttpRequest.Builder request, Class<T> type) throws ServerAwayException, InterruptedException {
        HttpResponse<String> answer = send(request.build());
        int status = answer.statusCode();
        if (status >= HttpURLConnection.HTTP_INTERNAL_ERROR || status == TOO_MANY_REQUESTS) {
            throw away("cannot serve at present (status " + status + ")", true);
        }
        try {
            if (status >= HttpURLConnection.HTTP_MULT_CHOICE) {
                throw refusal(status, answer.body());
            }
            return Optional.ofNullable(json.readValue(answer.body(), type)).orElseThrow(() -> stranger(status));
        } catch (JsonProcessingException notOurs) {
            throw stranger(status);
        }
    }

    private HttpResponse<String> send(HttpRequest request) throws ServerAwayException, InterruptedException {
        try {
            return http.send(request, HttpResponse.BodyHandlers.ofString());
        } catch (ConnectException | HttpConnectTimeoutException problem) {
            throw away(
                    causedBy(problem, UnresolvedAddressException.class)
                            ? "has a host name that is not known"
                            : "cannot be reached",
                    false);
        } catch (HttpTimeoutException late) {
            throw away("did not answer within " + ANSWER_LIMIT.toSeconds() + " s", true);
        } catch (IOException problem) {
            if (causedBy(problem, CertificateException.class)) {
                throw CommandFailure.wrongUse(
                        "The certificate of " + address + " is not trusted, or is for another name."
                                + " For a site's own authority, set " + Trust.VARIABLE + " to its PEM file.");
            }
            throw away("gave no answer (" + problem.getMessage() + ")", true);
        }
    }

    private static boolean causedBy(Throwable problem, Class<? extends Throwable> kind) {
        Throwable cause = problem.getCause();
        return kind.isInstance(problem) || (cause != null && causedBy(cause, kind));
    }

    private CommandFailure refusal(int status, String body) throws JsonProcessingException {
        if (status == HttpURLConnection.HTTP_UNAUTHORIZED && !token.isEmpty()) {
            return CommandFailure.wrongUse(
                    "The orchestrator at " + address + " does not accept the token in BUSPROOF_TOKEN.");
        }
        JsonNode problem = json.readTree(body);
        if (!problem.path("detail").isTextual()) {
            return stranger(status);
        }
        String detail = problem.path("detail").asText();
        return status == HttpURLConnection.HTTP_CONFLICT
                ? CommandFailure.couldNot(detail)
                : CommandFailure.wrongUse(detail);
    }

    private CommandFailure stranger(int status) {
        return CommandFailure.couldNot("What answers at " + address + " is not a Busproof orchestrator (status "
                + status + "); check " + (token.isEmpty() ? "--url." : "BUSPROOF_URL."));
    }

    private ServerAwayException away(String how, boolean mayHaveActed) {
        return new ServerAwayException("The orchestrator at " + address + " " + how, mayHaveActed);
    }
}
