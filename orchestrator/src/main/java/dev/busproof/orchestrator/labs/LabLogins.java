package dev.busproof.orchestrator.labs;

import dev.busproof.orchestrator.kafka.Authority;
import dev.busproof.orchestrator.kafka.KafkaSettings;
import jakarta.inject.Singleton;
import java.nio.charset.StandardCharsets;
import java.security.GeneralSecurityException;
import java.util.HexFormat;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jspecify.annotations.Nullable;

/** Derives Kafka passwords from the installation's secret, so that the database alone does not give them. */
@Singleton
class LabLogins {
    private static final int MIN_SECRET_LENGTH = 32;
    private static final String ALGORITHM = "HmacSHA256";

    private final KafkaSettings kafka;
    private final SecretKeySpec key;

    private final @Nullable String authority;

    LabLogins(KafkaSettings kafka, @ConfigProperty(name = "busproof.secret") String secret) {
        if (secret.length() < MIN_SECRET_LENGTH) {
            throw new IllegalStateException("BUSPROOF_SECRET must have at least " + MIN_SECRET_LENGTH + " characters.");
        }
        this.kafka = kafka;
        this.authority = Authority.read(kafka).orElse(null);
        this.key = new SecretKeySpec(secret.getBytes(StandardCharsets.UTF_8), ALGORITHM);
    }

    /** The user that all agents of the lab share which are started with an admin's token. */
    KafkaConnection of(Lab lab) {
        return of(lab.id(), "lab-" + lab.id(), "kafka/" + lab.id() + "/" + lab.kafkaSalt());
    }

    KafkaConnection of(String lab, String user, String purpose) {
        return new KafkaConnection(
                lab,
                kafka.agentServers().orElse(kafka.servers()),
                kafka.agentSecurityProtocol().orElse(kafka.securityProtocol()),
                KafkaSettings.SASL_MECHANISM,
                user,
                derive(purpose),
                authority);
    }

    private String derive(String purpose) {
        try {
            Mac mac = Mac.getInstance(ALGORITHM);
            mac.init(key);
            return HexFormat.of().formatHex(mac.doFinal(purpose.getBytes(StandardCharsets.UTF_8)));
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException(e);
        }
    }
}
