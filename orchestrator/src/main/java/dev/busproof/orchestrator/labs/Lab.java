package dev.busproof.orchestrator.labs;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.time.Instant;
import java.time.ZoneId;
import java.util.UUID;

@Entity
class Lab {
    @Id
    private String id;

    private String name;
    private String timeZone;
    private String kafkaSalt;
    private long lastRunNumber;
    private Instant createdAt;

    protected Lab() {}

    Lab(String id, String name, ZoneId zone) {
        this.timeZone = zone.getId();
        this.id = id;
        this.name = name;
        this.kafkaSalt = UUID.randomUUID().toString();
        this.createdAt = Instant.now();
    }

    void change(String newName, ZoneId zone) {
        name = newName;
        timeZone = zone.getId();
    }

    long nextRunNumber() {
        return ++lastRunNumber;
    }

    String id() {
        return id;
    }

    String name() {
        return name;
    }

    ZoneId zone() {
        return ZoneId.of(timeZone);
    }

    String kafkaSalt() {
        return kafkaSalt;
    }

    Instant createdAt() {
        return createdAt;
    }
}
