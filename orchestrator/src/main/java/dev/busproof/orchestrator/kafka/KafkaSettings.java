package dev.busproof.orchestrator.kafka;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import java.util.Optional;

/** The orchestrator's own connection. Its user manages topics, users and ACLs. */
@ConfigMapping(prefix = "busproof.kafka")
public interface KafkaSettings {
    String SASL_MECHANISM = "SCRAM-SHA-512";

    String servers();

    /** Where agents reach the same cluster, if that differs. */
    Optional<String> agentServers();

    @WithDefault("SASL_PLAINTEXT")
    String securityProtocol();

    String user();

    String password();
}
