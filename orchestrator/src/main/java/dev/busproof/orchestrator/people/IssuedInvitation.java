package dev.busproof.orchestrator.people;

import java.time.Instant;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

public record IssuedInvitation(
        PersonView person,

        @Schema(description = "Shown only this once. The link is `/invitation#SECRET` on the dashboard's address.")
        String secret,

        Instant expiresAt) {}
