package dev.busproof.system.support;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;

/** One HTTP request. It is also a program, so that it can be made from inside a network namespace. */
public final class HttpCall {
    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    private HttpCall() {}

    /** Takes method, address and body, with the token in {@code BUSPROOF_TOKEN}; prints status and body. */
    public static void main(String[] args) throws IOException, InterruptedException {
        System.out.print(send(args[0], args[1], args[2], System.getenv("BUSPROOF_TOKEN")));
    }

    /** The status, a line break and the body. */
    static String send(String method, String address, String body, String token)
            throws IOException, InterruptedException {
        HttpRequest request = HttpRequest.newBuilder(URI.create(address))
                .timeout(Duration.ofMinutes(1))
                .header("Authorization", "Bearer " + token)
                .header("Content-Type", "application/json")
                .method(method, HttpRequest.BodyPublishers.ofString(body))
                .build();
        HttpResponse<String> answer = HTTP.send(request, HttpResponse.BodyHandlers.ofString());
        return answer.statusCode() + "\n" + answer.body();
    }
}
