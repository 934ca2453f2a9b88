package dev.busproof.orchestrator.kafka;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The site's own certificate authority for Kafka. */
public final class Authority {
    private static final Pattern CERTIFICATE =
            Pattern.compile("-----BEGIN CERTIFICATE-----[^-]+-----END CERTIFICATE-----");

    private Authority() {}

    /** The certificates alone. They are handed to agents, and the file may hold a private key too. */
    public static Optional<String> read(KafkaSettings settings) {
        return settings.ca().map(file -> {
            try {
                String certificates = CERTIFICATE
                        .matcher(Files.readString(file, StandardCharsets.ISO_8859_1))
                        .results()
                        .map(MatchResult::group)
                        .collect(Collectors.joining("\n"));
                if (certificates.isEmpty()) {
                    throw new IllegalStateException(
                            "BUSPROOF_KAFKA_CA names " + file + ", which holds no certificate in PEM.");
                }
                return certificates;
            } catch (IOException e) {
                throw new IllegalStateException("BUSPROOF_KAFKA_CA names " + file + ", which cannot be read.", e);
            }
        });
    }
}
