package dev.busproof.orchestrator.labs;

import org.eclipse.microprofile.openapi.annotations.media.Schema;

@Schema(description = "What an agent of the lab needs to reach Kafka.")
public record KafkaConnection(
        String lab,
        String bootstrapServers,
        String securityProtocol,
        String saslMechanism,
        String user,
        String password) {
    @Override
    public String toString() {
        return "KafkaConnection[" + lab + "]";
    }
}
