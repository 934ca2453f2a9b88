package dev.busproof.orchestrator.access;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.busproof.orchestrator.support.Client;
import dev.busproof.orchestrator.support.Watcher;
import dev.busproof.orchestrator.web.Api;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * What fills a route's template.
 *
 * @param sender null for the caller's usual session
 */
record Call(List<String> pathValues, String query, String contentType, String body, Client sender) {
    /** Many times quicker than REST Assured, which counts over the walk's thousands of requests. */
    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    static Call to(Object... pathValues) {
        return new Call(Stream.of(pathValues).map(String::valueOf).toList(), "", "application/json", "", null);
    }

    Call query(String text) {
        return new Call(pathValues, text.isEmpty() ? "" : "?" + text, contentType, body, sender);
    }

    Call json(Object value) {
        try {
            return content(contentType, new ObjectMapper().writeValueAsString(value));
        } catch (JsonProcessingException e) {
            throw new IllegalArgumentException(e);
        }
    }

    Call content(String type, String text) {
        return new Call(pathValues, query, type, text, sender);
    }

    Call sentBy(Client client) {
        return new Call(pathValues, query, contentType, body, client);
    }

    Call rewritten(UnaryOperator<String> change) {
        return new Call(
                pathValues.stream().map(change).toList(), change.apply(query), contentType, change.apply(body), sender);
    }

    Answer send(Route route, Client usual) {
        Client client = sender == null ? usual : sender;
        String path = route.path();
        for (String value : pathValues) {
            path = path.replaceFirst("\\{[^}]+}", value);
        }
        if (route.method().equals(Route.SOCKET)) {
            return SocketProbe.open(client, Api.V1 + path + query);
        }
        return send(route.method(), path, client);
    }

    Answer send(String method, String path, Client client) {
        var request = HttpRequest.newBuilder(URI.create(Watcher.origin() + Api.V1 + path + query))
                .timeout(Client.PATIENCE)
                .header("Content-Type", contentType)
                .method(method, HttpRequest.BodyPublishers.ofString(body));
        client.headers().forEach(request::header);
        HttpResponse<String> response = HTTP.sendAsync(request.build(), HttpResponse.BodyHandlers.ofString())
                .join();
        return new Answer(response.statusCode(), response.body());
    }
}
