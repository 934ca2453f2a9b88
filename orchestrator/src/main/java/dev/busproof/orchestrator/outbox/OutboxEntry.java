package dev.busproof.orchestrator.outbox;

import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import org.jspecify.annotations.Nullable;

@Entity
@Table(name = "outbox")
@SuppressWarnings("UnusedVariable") // Hibernate reads the fields.
class OutboxEntry {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    private @Nullable Long id;

    private String labId;
    private String agent;
    private byte[] payload;

    protected OutboxEntry() {}

    OutboxEntry(String labId, String agent, byte[] payload) {
        this.labId = labId;
        this.agent = agent;
        this.payload = payload;
    }

    String agent() {
        return agent;
    }

    byte[] payload() {
        return payload;
    }
}
