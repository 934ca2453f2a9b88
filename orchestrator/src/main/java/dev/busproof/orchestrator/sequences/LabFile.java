package dev.busproof.orchestrator.sequences;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A name under which a lab keeps versions of a file. Change it only in the lab's turn. */
@Entity
@Table(name = "sequence_file")
class LabFile {
    @Id
    private UUID id;

    private String labId;
    private String name;
    private int newest;
    private @Nullable Instant retiredAt;

    protected LabFile() {}

    LabFile(String lab, String name) {
        this.id = UUID.randomUUID();
        this.labId = lab;
        this.name = name;
    }

    int nextVersion() {
        return ++newest;
    }

    void retire() {
        retiredAt = Instant.now().truncatedTo(ChronoUnit.MICROS);
    }

    void restore() {
        retiredAt = null;
    }

    UUID id() {
        return id;
    }

    String lab() {
        return labId;
    }

    String name() {
        return name;
    }

    int newest() {
        return newest;
    }

    @Nullable
    Instant retiredAt() {
        return retiredAt;
    }
}
