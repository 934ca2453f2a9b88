package dev.busproof.orchestrator.reports;

import dev.busproof.orchestrator.campaigns.snapshot.Conclusion;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

public record ReportView(
        UUID id,
        String number,
        String lab,
        UUID campaign,
        long campaignNumber,

        @Schema(description = "Which approval of the campaign it was issued from, counting from 1.")
        int edition,

        UUID device,
        String item,
        String customer,
        Conclusion conclusion,

        @Schema(description = "If so, it certifies nothing.")
        boolean simulated,

        @Nullable ReportLink replaces,
        @Nullable ReportLink replacedBy,

        @Schema(description = "What differs from the report that it replaces.")
        List<String> changes,

        String authorisedBy,
        String issuedBy,
        Instant issuedAt,

        @Schema(description = "The id of the key that signed the bundle.")
        String signingKey,

        long bundleSize,
        String bundleSha256) {}
