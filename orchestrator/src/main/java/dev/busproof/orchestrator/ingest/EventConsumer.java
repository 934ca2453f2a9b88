package dev.busproof.orchestrator.ingest;

import dev.busproof.orchestrator.background.Loop;
import dev.busproof.orchestrator.kafka.KafkaClients;
import dev.busproof.orchestrator.runs.LeaseSettings;
import dev.busproof.orchestrator.runs.Leases;
import dev.busproof.protocol.Topics;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.consumer.CloseOptions;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.TopicPartition;
import org.jboss.logging.Logger;

/** Reads the event topics of all labs. Orchestrators share them out, and each judges the leases of its labs. */
@Singleton
class EventConsumer {
    private static final Logger LOG = Logger.getLogger(EventConsumer.class);
    static final String GROUP = "busproof-orchestrator";
    private static final Duration POLL = Duration.ofMillis(200);
    private static final Duration PATIENCE = Duration.ofSeconds(2);
    private static final Duration BETWEEN_LEASE_CHECKS = Duration.ofMillis(500);

    private final Loop loop = new Loop("event-consumer", this::turn);
    private final Consumer<byte[], byte[]> consumer;
    private final Ingest ingest;
    private final Leases leases;
    private final LeaseClock clock;
    private Instant nextLeaseCheck = Instant.MIN;

    EventConsumer(KafkaClients clients, Ingest ingest, Leases leases, LeaseSettings settings) {
        this.consumer = clients.newConsumer(GROUP);
        this.ingest = ingest;
        this.leases = leases;
        this.clock = new LeaseClock(settings.duration());
    }

    void start(@Observes StartupEvent event) {
        consumer.subscribe(Topics.allEvents());
        loop.start();
    }

    void stop(@Observes ShutdownEvent event) {
        if (loop.stop()) {
            consumer.close(CloseOptions.timeout(PATIENCE));
        }
    }

    private void turn() {
        ConsumerRecords<byte[], byte[]> records = consumer.poll(POLL);
        if (!records.isEmpty()) {
            store(records);
            // A commit that fails only leads to repeats, which ingest ignores.
            consumer.commitAsync(
                    records.nextOffsets(), (offsets, failure) -> LOG.debugf(failure, "Committed %s", offsets));
        }
        if (Instant.now().isAfter(nextLeaseCheck)) {
            judgeLeases();
            nextLeaseCheck = Instant.now().plus(BETWEEN_LEASE_CHECKS);
        }
    }

    private void store(ConsumerRecords<byte[], byte[]> records) {
        boolean stored = false;
        try {
            List<Arrival> arrivals = new ArrayList<>();
            records.forEach(record -> arrivals.add(new Arrival(record)));
            ingest.store(arrivals);
            stored = true;
        } finally {
            if (!stored) {
                records.partitions()
                        .forEach(partition -> consumer.seek(
                                partition, records.records(partition).get(0).offset()));
            }
        }
    }

    private void judgeLeases() {
        Map<String, Long> ends = new HashMap<>();
        Map<String, Long> positions = new HashMap<>();
        Instant asked = Instant.now();
        try {
            consumer.endOffsets(consumer.assignment(), PATIENCE).forEach((partition, end) -> {
                ends.put(labOf(partition), end);
                positions.put(labOf(partition), consumer.position(partition, PATIENCE));
            });
        } catch (KafkaException e) {
            LOG.debug("Kafka does not answer, so no lease is judged.", e);
            return;
        }
        if (!ends.isEmpty()) {
            clock.answered(asked, ends);
            positions.forEach(
                    (lab, position) -> clock.reached(lab, position).ifPresent(time -> leases.expire(lab, time)));
        }
    }

    private static String labOf(TopicPartition partition) {
        return Topics.labOf(partition.topic()).orElseThrow();
    }
}
