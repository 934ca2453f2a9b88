package dev.busproof.orchestrator.devices;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** One specimen under test. What it is and what it declares stand in its {@link Declaration}s. */
@Entity
@SuppressWarnings("UnusedVariable") // Hibernate reads the fields.
public class Device {
    @Id
    private UUID id;

    private String labId;
    private @Nullable UUID customerId;
    private @Nullable UUID rigId;
    private int version;
    private Instant createdAt;

    protected Device() {}

    Device(String lab, @Nullable UUID customer) {
        this.id = UUID.randomUUID();
        this.labId = lab;
        this.customerId = customer;
        this.createdAt = Instant.now();
    }

    int nextVersion() {
        return ++version;
    }

    void giveTo(@Nullable UUID customer) {
        customerId = customer;
    }

    void placeOn(@Nullable UUID rig) {
        rigId = rig;
    }

    public UUID id() {
        return id;
    }

    public String lab() {
        return labId;
    }

    public @Nullable UUID customerId() {
        return customerId;
    }

    /** The rig that holds it, or null while it is on the shelf. */
    public @Nullable UUID rigId() {
        return rigId;
    }

    /** The number of its newest declaration. */
    public int version() {
        return version;
    }
}
