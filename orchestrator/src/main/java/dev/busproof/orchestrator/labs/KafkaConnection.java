package dev.busproof.orchestrator.labs;

import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

@Schema(description = "What an agent of the lab needs to reach Kafka.")
public record KafkaConnection(
        String lab,
        String bootstrapServers,
        String securityProtocol,
        String saslMechanism,
        String user,
        String password,

        @Schema(description = "The PEM certificates to check the brokers against, if the site has its own authority.")
        @Nullable
        String authority) {
    @Override
    public String toString() {
        return "KafkaConnection[" + lab + "]";
    }
}
