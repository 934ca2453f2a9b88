package dev.busproof.orchestrator.kafka;

import jakarta.annotation.PreDestroy;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Properties;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.common.security.scram.ScramLoginModule;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.apache.kafka.common.serialization.StringSerializer;

@Singleton
public class KafkaClients {
    private final KafkaSettings settings;
    private final Admin admin;

    KafkaClients(KafkaSettings settings) {
        this.settings = settings;
        Properties properties = common(settings);
        properties.put("request.timeout.ms", "10000");
        properties.put("default.api.timeout.ms", "20000");
        this.admin = Admin.create(properties);
    }

    public Admin admin() {
        return admin;
    }

    /** Gives up within seconds, because the outbox tries again. */
    public Producer<String, byte[]> newProducer() {
        Properties properties = common(settings);
        properties.put("acks", "all");
        properties.put("linger.ms", "0");
        properties.put("max.block.ms", "3000");
        properties.put("request.timeout.ms", "5000");
        properties.put("delivery.timeout.ms", "10000");
        return new KafkaProducer<>(properties, new StringSerializer(), new ByteArraySerializer());
    }

    public Consumer<byte[], byte[]> newConsumer(String group) {
        Properties properties = common(settings);
        properties.put("group.id", group);
        properties.put("enable.auto.commit", "false");
        properties.put("auto.offset.reset", "earliest");
        properties.put("allow.auto.create.topics", "false");
        // A new lab's topic is found at once, and a killed orchestrator's topics are taken over soon.
        properties.put("metadata.max.age.ms", "500");
        properties.put("heartbeat.interval.ms", "500");
        properties.put("session.timeout.ms", "6000");
        // A request for offsets waits behind the fetch on the same connection.
        properties.put("fetch.max.wait.ms", "100");
        properties.put("fetch.max.bytes", "4000000");
        properties.put("max.poll.records", "200");
        return new KafkaConsumer<>(properties, new ByteArrayDeserializer(), new ByteArrayDeserializer());
    }

    @PreDestroy
    void close() {
        admin.close(Duration.ZERO);
    }

    private static Properties common(KafkaSettings settings) {
        var properties = new Properties();
        properties.put("bootstrap.servers", settings.servers());
        properties.put("security.protocol", settings.securityProtocol());
        properties.put("sasl.mechanism", KafkaSettings.SASL_MECHANISM);
        properties.put(
                "sasl.jaas.config",
                "%s required username=%s password=%s;"
                        .formatted(
                                ScramLoginModule.class.getName(),
                                quoted(settings.user()),
                                quoted(settings.password())));
        Authority.read(settings).ifPresent(certificates -> {
            properties.put("ssl.truststore.type", "PEM");
            properties.put("ssl.truststore.certificates", certificates);
        });
        properties.put("enable.metrics.push", "false");
        return properties;
    }

    private static String quoted(String text) {
        return '"' + text.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
    }
}
