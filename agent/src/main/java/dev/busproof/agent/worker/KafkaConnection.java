package dev.busproof.agent.worker;

import java.util.Properties;
import org.jspecify.annotations.Nullable;

/**
 * What an agent needs to reach its lab's topics.
 *
 * @param authority the PEM certificates that the brokers' are checked against; null for those that Java trusts
 */
public record KafkaConnection(
        String bootstrapServers,
        String securityProtocol,
        String saslMechanism,
        String user,
        String password,
        @Nullable String authority) {

    public KafkaConnection(
            String bootstrapServers, String securityProtocol, String saslMechanism, String user, String password) {
        this(bootstrapServers, securityProtocol, saslMechanism, user, password, null);
    }

    Properties clientProperties() {
        Properties properties = new Properties();
        properties.setProperty("bootstrap.servers", bootstrapServers);
        properties.setProperty("security.protocol", securityProtocol);
        properties.setProperty("sasl.mechanism", saslMechanism);
        properties.setProperty(
                "sasl.jaas.config",
                "org.apache.kafka.common.security.scram.ScramLoginModule required username=%s password=%s;"
                        .formatted(quoted(user), quoted(password)));
        if (authority != null) {
            properties.setProperty("ssl.truststore.type", "PEM");
            properties.setProperty("ssl.truststore.certificates", authority);
        }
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
