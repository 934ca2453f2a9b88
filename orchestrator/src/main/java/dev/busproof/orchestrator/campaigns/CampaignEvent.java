package dev.busproof.orchestrator.campaigns;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.busproof.orchestrator.accounts.Account;
import dev.busproof.orchestrator.campaigns.snapshot.Participant;
import dev.busproof.orchestrator.campaigns.snapshot.Particulars;
import dev.busproof.orchestrator.campaigns.snapshot.Ruling;
import dev.busproof.orchestrator.campaigns.snapshot.Signoff;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.FetchType;
import jakarta.persistence.Id;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.ManyToOne;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.hibernate.annotations.Immutable;
import org.hibernate.annotations.JdbcTypeCode;
import org.hibernate.type.SqlTypes;
import org.jspecify.annotations.Nullable;

/** One thing that somebody did to a campaign. The database refuses to change or delete one. */
@Entity
@Immutable
@SuppressWarnings("UnusedVariable") // Hibernate reads the fields.
class CampaignEvent {
    @Id
    private UUID id;

    private UUID campaignId;
    private int number;

    @Enumerated(EnumType.STRING)
    private CampaignStep kind;

    @Enumerated(EnumType.STRING)
    private @Nullable CampaignState stateBefore;

    @Enumerated(EnumType.STRING)
    private CampaignState state;

    @ManyToOne(fetch = FetchType.LAZY, optional = false)
    @JoinColumn(name = "actor_id")
    private Account actor;

    private Instant at;
    private String note;

    @JdbcTypeCode(SqlTypes.JSON)
    private @Nullable Particulars particulars;

    private @Nullable String labId;
    private @Nullable String caseId;

    @Enumerated(EnumType.STRING)
    private @Nullable Ruling ruling;

    @JdbcTypeCode(SqlTypes.JSON)
    private List<String> seen = List.of();

    protected CampaignEvent() {}

    /** @param last the campaign's latest event, if it has any */
    CampaignEvent(Campaign campaign, @Nullable CampaignEvent last, CampaignStep kind, Account actor, String note) {
        this.id = UUID.randomUUID();
        this.campaignId = campaign.id();
        this.number = last == null ? 1 : last.number + 1;
        this.kind = kind;
        this.stateBefore = last == null ? null : last.state;
        this.state = last == null ? CampaignState.OPEN : kind.leadsTo(last.state);
        this.actor = actor;
        this.at = Instant.now().truncatedTo(ChronoUnit.MICROS);
        this.note = note;
    }

    @CanIgnoreReturnValue
    CampaignEvent describing(Particulars given) {
        particulars = given;
        return this;
    }

    @CanIgnoreReturnValue
    CampaignEvent adding(String lab) {
        labId = lab;
        return this;
    }

    @CanIgnoreReturnValue
    CampaignEvent deciding(String decided, Ruling how) {
        caseId = decided;
        ruling = how;
        return this;
    }

    @CanIgnoreReturnValue
    CampaignEvent having(List<String> attemptKeys) {
        seen = attemptKeys;
        return this;
    }

    Signoff signoff() {
        return new Signoff(Participant.of(actor), at, note);
    }

    Optional<Decision> decisionOn(String wanted) {
        return ruling != null && wanted.equals(caseId)
                ? Optional.of(new Decision(ruling, signoff(), seen))
                : Optional.empty();
    }

    CampaignEventView view() {
        return new CampaignEventView(number, kind, signoff(), labId, caseId, ruling);
    }

    UUID id() {
        return id;
    }

    CampaignStep kind() {
        return kind;
    }

    CampaignState state() {
        return state;
    }

    Instant at() {
        return at;
    }

    String note() {
        return note;
    }

    @Nullable
    Particulars particulars() {
        return particulars;
    }

    @Nullable
    String lab() {
        return labId;
    }

    List<String> seen() {
        return seen;
    }
}
