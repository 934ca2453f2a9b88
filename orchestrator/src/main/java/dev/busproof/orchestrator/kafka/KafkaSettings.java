package dev.busproof.orchestrator.kafka;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import java.nio.file.Path;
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

    /** That of {@link #agentServers}, if it differs. */
    Optional<String> agentSecurityProtocol();

    /** A PEM file with the authority of the brokers' certificates, unless Java trusts it already. */
    Optional<Path> ca();

    String user();

    String password();
}
