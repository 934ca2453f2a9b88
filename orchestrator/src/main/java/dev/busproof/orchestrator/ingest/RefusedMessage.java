package dev.busproof.orchestrator.ingest;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.time.Instant;
import org.hibernate.annotations.Formula;
import org.hibernate.annotations.Immutable;

/** What {@link RefusedMessages} kept, for reading. */
@Entity
@Immutable
@SuppressWarnings("UnusedVariable") // Queries read the fields.
class RefusedMessage {
    @Id
    private long id;

    private String labId;
    private long kafkaOffset;
    private Instant arrivedAt;
    private String reason;
    private byte[] payload;

    @Formula("octet_length(payload)")
    private int size;

    @Formula("substring(payload from 1 for 300)")
    private byte[] beginning;

    protected RefusedMessage() {}

    byte[] payload() {
        return payload;
    }
}
