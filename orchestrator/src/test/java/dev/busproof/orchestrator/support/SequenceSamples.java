package dev.busproof.orchestrator.support;

import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.Map;

/** Files of sequences, as a lab would write them. */
public final class SequenceSamples {
    public static final String BLOCKS = """
            blocks:
              switch:
                steps:
                  - name: Switch on
                    do:
                      - send: {frame: "BC 1101 0801 E1 00 81"}
                      - ack: expected
            """;

    private SequenceSamples() {}

    /** One case that stands alone. */
    public static String sequence(String clause, String title) {
        return """
                rig: line
                clause: %s
                title: %s
                steps:
                  - name: Switch on
                    do:
                      - send: {frame: "BC 1101 0801 E1 00 81"}
                      - ack: expected
                """.formatted(clause, title);
    }

    public static Map<String, String> file(String name, String text) {
        return file(name, text.getBytes(StandardCharsets.UTF_8));
    }

    public static Map<String, String> file(String name, byte[] content) {
        return Map.of("name", name, "content", Base64.getEncoder().encodeToString(content));
    }
}
