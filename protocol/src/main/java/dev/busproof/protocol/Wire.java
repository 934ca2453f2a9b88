package dev.busproof.protocol;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.datatype.jsr310.JavaTimeModule;
import java.io.IOException;
import java.io.UncheckedIOException;

/**
 * Messages as JSON, each with the version of its format. A release may add nullable properties without a new version,
 * because readers skip what they do not know.
 */
public final class Wire {
    public static final int VERSION = 1;

    /** Below Kafka's default limit of 1 MiB for a batch. */
    public static final int MAX_BYTES = 900_000;

    private static final ObjectMapper JSON = JsonMapper.builder()
            .addModule(new JavaTimeModule())
            .annotationIntrospector(new RequiredUnlessNullable())
            .disable(SerializationFeature.WRITE_DATES_AS_TIMESTAMPS)
            .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
            .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .build();

    private Wire() {}

    public static byte[] write(Command command) {
        return versioned(command);
    }

    public static byte[] write(Event event) {
        return versioned(event);
    }

    public static Command readCommand(byte[] message) throws UnreadableMessageException {
        return read(message, Command.class);
    }

    public static Event readEvent(byte[] message) throws UnreadableMessageException {
        return read(message, Event.class);
    }

    private static byte[] versioned(Object message) {
        ObjectNode body = JSON.valueToTree(message);
        try {
            return JSON.writeValueAsBytes(
                    JSON.createObjectNode().put("version", VERSION).setAll(body));
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static <T> T read(byte[] message, Class<T> type) throws UnreadableMessageException {
        if (message.length > MAX_BYTES) {
            throw new UnreadableMessageException(
                    "The message has " + message.length + " bytes; the limit is " + MAX_BYTES + ".", null);
        }
        try {
            JsonNode tree = JSON.readTree(message);
            JsonNode version = tree.path("version");
            if (!version.isInt()) {
                throw new UnreadableMessageException("The message names no version.", null);
            }
            if (version.intValue() != VERSION) {
                throw new UnreadableMessageException(
                        "The message has version " + version + "; this release reads version " + VERSION + ".", null);
            }
            return JSON.treeToValue(tree, type);
        } catch (IOException e) {
            throw new UnreadableMessageException("The message cannot be read: " + e.getMessage(), e);
        }
    }
}
