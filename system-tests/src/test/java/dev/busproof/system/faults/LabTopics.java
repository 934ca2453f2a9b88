package dev.busproof.system.faults;

import dev.busproof.embedded.EmbeddedKafka;
import dev.busproof.protocol.Event;
import dev.busproof.protocol.Topics;
import dev.busproof.protocol.Wire;
import dev.busproof.system.support.Stack;
import java.time.Duration;
import java.util.Properties;
import java.util.concurrent.ExecutionException;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.serialization.ByteArraySerializer;

/** Writes to the lab's topics behind the backs of its agent and its orchestrator. */
final class LabTopics implements AutoCloseable {
    private final KafkaProducer<byte[], byte[]> producer;

    LabTopics(Stack stack) {
        Properties admin = new Properties();
        admin.setProperty("bootstrap.servers", "127.0.0.1:" + stack.read("kafka/port"));
        admin.setProperty("security.protocol", EmbeddedKafka.SECURITY_PROTOCOL);
        admin.setProperty("sasl.mechanism", EmbeddedKafka.SASL_MECHANISM);
        admin.setProperty(
                "sasl.jaas.config",
                "org.apache.kafka.common.security.scram.ScramLoginModule required username=\"%s\" password=\"%s\";"
                        .formatted(EmbeddedKafka.ADMIN, stack.read("kafka/password")));
        admin.setProperty("compression.type", "gzip");
        admin.setProperty("max.request.size", "10000000");
        producer = new KafkaProducer<>(admin, new ByteArraySerializer(), new ByteArraySerializer());
    }

    void sendEvent(Event event) throws ExecutionException, InterruptedException {
        sendEvent(Wire.write(event));
    }

    void sendEvent(byte[] message) throws ExecutionException, InterruptedException {
        producer.send(new ProducerRecord<>(Topics.events(FaultLab.ID), message)).get();
    }

    void sendCommand(byte[] message) throws ExecutionException, InterruptedException {
        producer.send(new ProducerRecord<>(Topics.commands(FaultLab.ID), message))
                .get();
    }

    @Override
    public void close() {
        producer.close(Duration.ZERO);
    }
}
