package dev.busproof.orchestrator.ingest;

import dev.busproof.orchestrator.kafka.KafkaClients;
import dev.busproof.protocol.Topics;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.Collectors;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.ListOffsetsResult.ListOffsetsResultInfo;
import org.apache.kafka.clients.admin.OffsetSpec;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.common.TopicPartition;
import org.jboss.logging.Logger;

/** Counts the events that Kafka holds and no orchestrator has stored. It asks the brokers, so a stuck reader shows. */
@Singleton
public class IngestLag {
    private static final Logger LOG = Logger.getLogger(IngestLag.class);

    /** Well within the 10 s that Prometheus gives a scrape. */
    private static final Duration PATIENCE = Duration.ofSeconds(4);

    private final Admin admin;

    IngestLag(KafkaClients clients) {
        this.admin = clients.admin();
    }

    /** By lab, for those whose topic exists. Empty if Kafka does not answer. */
    public Optional<Map<String, Long>> of(Collection<String> labs) {
        try {
            return Optional.of(ask(labs, System.nanoTime() + PATIENCE.toNanos()));
        } catch (ExecutionException | TimeoutException e) {
            LOG.debug("Kafka does not tell its offsets.", e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        return Optional.empty();
    }

    private Map<String, Long> ask(Collection<String> labs, long deadline)
            throws ExecutionException, InterruptedException, TimeoutException {
        Set<String> topics = await(admin.listTopics().names(), deadline);
        // A lab's topic has one partition.
        List<TopicPartition> partitions = labs.stream()
                .map(Topics::events)
                .filter(topics::contains)
                .map(topic -> new TopicPartition(topic, 0))
                .toList();
        Map<TopicPartition, OffsetAndMetadata> stored =
                await(admin.listConsumerGroupOffsets(EventConsumer.GROUP).partitionsToOffsetAndMetadata(), deadline);
        var firsts = await(offsets(partitions, OffsetSpec.earliest()), deadline);
        var ends = await(offsets(partitions, OffsetSpec.latest()), deadline);
        Map<String, Long> lag = new HashMap<>();
        firsts.forEach((partition, first) -> {
            OffsetAndMetadata committed = stored.get(partition);
            long next = Math.max(first.offset(), committed == null ? 0 : committed.offset());
            lag.put(
                    Topics.labOf(partition.topic()).orElseThrow(),
                    Math.max(0, ends.getOrDefault(partition, first).offset() - next));
        });
        return lag;
    }

    private Future<Map<TopicPartition, ListOffsetsResultInfo>> offsets(
            List<TopicPartition> partitions, OffsetSpec which) {
        return admin.listOffsets(partitions.stream().collect(Collectors.toMap(each -> each, each -> which)))
                .all();
    }

    private static <T> T await(Future<T> answer, long deadline)
            throws ExecutionException, InterruptedException, TimeoutException {
        return answer.get(deadline - System.nanoTime(), TimeUnit.NANOSECONDS);
    }
}
