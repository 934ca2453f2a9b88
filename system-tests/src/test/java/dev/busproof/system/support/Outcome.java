package dev.busproof.system.support;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;

/** How a command ended, and what it printed. */
public record Outcome(int exitCode, String out, String err) {
    private static final ObjectMapper JSON = new ObjectMapper().enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);

    /** Standard output, which must be one JSON document. */
    public JsonNode json() {
        try {
            return JSON.readTree(out);
        } catch (JsonProcessingException notJson) {
            throw new AssertionError("Standard output is not one JSON document: " + this, notJson);
        }
    }
}
