package dev.busproof.agent.worker;

import java.util.Properties;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.apache.kafka.common.serialization.StringSerializer;

/** The present way to Kafka, and the clients for it. */
final class KafkaLink {
    private final ConnectionSource source;
    private volatile KafkaConnection current;

    KafkaLink(KafkaConnection first, ConnectionSource source) {
        this.current = first;
        this.source = source;
    }

    KafkaConnection current() {
        return current;
    }

    void refresh() {
        source.fetch().ifPresent(fresh -> current = fresh);
    }

    /** With one request at a time that never expires, no event can overtake another. Ingest drops the repeats. */
    Producer<String, byte[]> newProducer() {
        Properties properties = current.clientProperties();
        properties.setProperty("acks", "all");
        properties.setProperty("enable.idempotence", "false");
        properties.setProperty("max.in.flight.requests.per.connection", "1");
        properties.setProperty("delivery.timeout.ms", Integer.toString(Integer.MAX_VALUE));
        properties.setProperty("max.block.ms", "5000");
        properties.setProperty("linger.ms", "2");
        properties.setProperty("batch.size", "131072");
        properties.setProperty("compression.type", "gzip");
        return new KafkaProducer<>(properties, new StringSerializer(), new ByteArraySerializer());
    }

    static Consumer<byte[], byte[]> newConsumer(KafkaConnection connection, String group) {
        Properties properties = connection.clientProperties();
        properties.setProperty("group.id", group);
        properties.setProperty("enable.auto.commit", "false");
        properties.setProperty("auto.offset.reset", "earliest");
        properties.setProperty("allow.auto.create.topics", "false");
        properties.setProperty("default.api.timeout.ms", "10000");
        return new KafkaConsumer<>(properties, new ByteArrayDeserializer(), new ByteArrayDeserializer());
    }
}
