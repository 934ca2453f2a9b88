package dev.busproof.agent.worker;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.busproof.embedded.EmbeddedKafka;
import dev.busproof.protocol.Command;
import dev.busproof.protocol.Event;
import dev.busproof.protocol.Progress;
import dev.busproof.protocol.Topics;
import dev.busproof.protocol.UnreadableMessageException;
import dev.busproof.protocol.Wire;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.consumer.CloseOptions;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.ByteArraySerializer;

/** A lab's topics on a real broker, seen from the orchestrator's side. */
final class TestLab implements AutoCloseable {
    static final String ID = "lab";
    static final Duration LIMIT = Duration.ofMinutes(2);

    private final Path folder;
    private final KafkaProducer<byte[], byte[]> producer;
    private final KafkaConsumer<byte[], byte[]> consumer;
    private final List<Event> events = new ArrayList<>();
    private EmbeddedKafka kafka;

    TestLab(Path folder) throws Exception {
        this.folder = folder;
        kafka = EmbeddedKafka.start(folder);
        try (Admin admin = Admin.create(kafka.adminProperties())) {
            admin.createTopics(Stream.of(Topics.commands(ID), Topics.events(ID))
                            .map(topic -> new NewTopic(topic, 1, (short) 1))
                            .toList())
                    .all()
                    .get();
        }
        producer = new KafkaProducer<>(kafka.adminProperties(), new ByteArraySerializer(), new ByteArraySerializer());
        consumer =
                new KafkaConsumer<>(kafka.adminProperties(), new ByteArrayDeserializer(), new ByteArrayDeserializer());
        TopicPartition partition = new TopicPartition(Topics.events(ID), 0);
        consumer.assign(List.of(partition));
        consumer.seek(partition, 0);
    }

    KafkaConnection connection() {
        return new KafkaConnection(
                kafka.bootstrapServers(),
                EmbeddedKafka.SECURITY_PROTOCOL,
                EmbeddedKafka.SASL_MECHANISM,
                EmbeddedKafka.ADMIN,
                kafka.adminPassword());
    }

    void killKafka() {
        kafka.process().kill();
    }

    void startKafkaAgain() throws IOException {
        kafka = EmbeddedKafka.start(folder);
    }

    void send(Command command) throws Exception {
        sendRaw(Wire.write(command));
    }

    void sendRaw(byte[] message) throws Exception {
        producer.send(new ProducerRecord<>(Topics.commands(ID), message)).get();
    }

    /** As they came, repeats included. */
    List<Event.RunEvent> eventsOf(UUID run) {
        return received(Event.RunEvent.class)
                .filter(event -> event.run().equals(run))
                .toList();
    }

    List<Event.AgentStatus> statusesOf(String agent) {
        return received(Event.AgentStatus.class)
                .filter(status -> status.agent().equals(agent))
                .toList();
    }

    /** Waits for the last event, and gives each once, as ingest would store them. */
    List<Progress> awaitEnd(UUID run) {
        awaitThat(() -> eventsOf(run).stream().anyMatch(event -> event.progress() instanceof Progress.RunEnded));
        List<Event.RunEvent> once = eventsOf(run).stream().distinct().toList();
        assertThat(IntStream.range(0, once.size()))
                .as("events come in order, without a gap, and no number has two meanings")
                .allMatch(i -> once.get(i).sequence() == i + 1);
        return once.stream().map(Event.RunEvent::progress).toList();
    }

    void awaitThat(Callable<Boolean> condition) {
        await().atMost(LIMIT)
                .pollInSameThread()
                .pollInterval(Duration.ofMillis(10))
                .until(condition);
    }

    private <T extends Event> Stream<T> received(Class<T> type) {
        for (var record : consumer.poll(Duration.ofMillis(20))) {
            try {
                events.add(Wire.readEvent(record.value()));
            } catch (UnreadableMessageException unreadable) {
                throw new AssertionError(unreadable);
            }
        }
        return events.stream().filter(type::isInstance).map(type::cast);
    }

    @Override
    public void close() {
        producer.close(Duration.ZERO);
        consumer.close(CloseOptions.timeout(Duration.ZERO));
        kafka.process().kill();
    }
}
