package dev.busproof.orchestrator.campaigns;

import dev.busproof.orchestrator.campaigns.evidence.Scope;
import dev.busproof.orchestrator.devices.Device;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.util.List;
import java.util.UUID;
import org.hibernate.annotations.Immutable;
import org.hibernate.annotations.JdbcTypeCode;
import org.hibernate.type.SqlTypes;

/** What a campaign fixes. All that happens to it is in its {@link CampaignEvent}s. */
@Entity
@Immutable
class Campaign {
    @Id
    private UUID id;

    private String labId;
    private long number;
    private UUID deviceId;
    private int declarationVersion;
    private String catalogVersion;

    @JdbcTypeCode(SqlTypes.JSON)
    private List<String> scope;

    protected Campaign() {}

    Campaign(Device device, long number, String catalogVersion, Scope scope) {
        this.id = UUID.randomUUID();
        this.labId = device.lab();
        this.number = number;
        this.deviceId = device.id();
        this.declarationVersion = device.version();
        this.catalogVersion = catalogVersion;
        this.scope = scope.ids();
    }

    UUID id() {
        return id;
    }

    String lab() {
        return labId;
    }

    long number() {
        return number;
    }

    UUID device() {
        return deviceId;
    }

    int declarationVersion() {
        return declarationVersion;
    }

    String catalogVersion() {
        return catalogVersion;
    }

    Scope scope() {
        return new Scope(scope);
    }
}
