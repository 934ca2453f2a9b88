package dev.busproof.orchestrator.ingest;

import dev.busproof.protocol.Topics;
import java.time.Instant;
import org.apache.kafka.clients.consumer.ConsumerRecord;

/** A message from a lab's topic. */
final class Arrival {
    private final ConsumerRecord<byte[], byte[]> record;

    Arrival(ConsumerRecord<byte[], byte[]> record) {
        this.record = record;
    }

    /** ACLs let only this lab write to the topic. */
    String lab() {
        return Topics.labOf(record.topic()).orElseThrow();
    }

    /** When the broker took the message. A clock that runs ahead must not keep a dead agent alive. */
    Instant at() {
        Instant now = Instant.now();
        return stampedAt().isAfter(now) ? now : stampedAt();
    }

    Instant stampedAt() {
        return Instant.ofEpochMilli(record.timestamp());
    }

    int partition() {
        return record.partition();
    }

    long offset() {
        return record.offset();
    }

    byte[] payload() {
        return record.value() == null ? new byte[0] : record.value();
    }
}
