package dev.busproof.orchestrator.calendar;

import dev.busproof.orchestrator.rigs.Rig;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;
import java.time.Instant;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A secret address at which a calendar app reads bookings with the rights of one account. */
@Entity
@SuppressWarnings("UnusedVariable") // Hibernate reads the fields.
class CalendarFeed {
    @Id
    private UUID id;

    private UUID accountId;

    @ManyToOne
    private @Nullable Rig rig;

    private String secretHash;
    private Instant createdAt;
    private @Nullable Instant fetchedAt;

    protected CalendarFeed() {}

    CalendarFeed(UUID account, @Nullable Rig rig, String secretHash) {
        this.id = UUID.randomUUID();
        this.accountId = account;
        this.rig = rig;
        this.secretHash = secretHash;
        this.createdAt = Instant.now();
    }

    UUID account() {
        return accountId;
    }

    /** Empty for the account's own bookings on all rigs. */
    Optional<Rig> rig() {
        return Optional.ofNullable(rig);
    }

    CalendarFeedView view() {
        return new CalendarFeedView(
                id, rig().map(Rig::lab).orElse(null), rig().map(Rig::name).orElse(null), createdAt, fetchedAt);
    }
}
