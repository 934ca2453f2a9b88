package dev.busproof.orchestrator.access;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.busproof.orchestrator.support.Client;
import dev.busproof.orchestrator.web.Api;
import io.restassured.response.Response;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * What fills a route's template.
 *
 * @param sender null for the caller's usual session
 */
record Call(List<String> pathValues, String query, String contentType, String body, Client sender) {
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
        var request = client.request();
        if (!body.isEmpty()) {
            request.contentType(contentType).body(body.getBytes(StandardCharsets.UTF_8));
        }
        Response response = request.request(route.method(), Api.V1 + path + query);
        return new Answer(response.statusCode(), new String(response.asByteArray(), StandardCharsets.UTF_8));
    }
}
