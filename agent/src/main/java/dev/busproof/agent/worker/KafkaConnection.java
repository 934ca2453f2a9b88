package dev.busproof.agent.worker;

import java.util.Properties;

/** What an agent needs to reach its lab's topics. */
public record KafkaConnection(
        String bootstrapServers, String securityProtocol, String saslMechanism, String user, String password) {
    Properties clientProperties() {
        Properties properties = new Properties();
        properties.setProperty("bootstrap.servers", bootstrapServers);
        properties.setProperty("security.protocol", securityProtocol);
        properties.setProperty("sasl.mechanism", saslMechanism);
        properties.setProperty(
                "sasl.jaas.config",
                "org.apache.kafka.common.security.scram.ScramLoginModule required username=%s password=%s;"
                        .formatted(quoted(user), quoted(password)));
        properties.setProperty("enable.metrics.push", "false");
        properties.setProperty("metric.reporters", "");
        return properties;
    }

    private static String quoted(String text) {
        return '"' + text.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
    }

    @Override
    public String toString() {
        return "Kafka at " + bootstrapServers;
    }
}
