package dev.busproof.orchestrator.people;

import dev.busproof.orchestrator.accounts.Account;
import dev.busproof.orchestrator.accounts.Role;
import dev.busproof.orchestrator.accounts.WayIn;
import java.time.Instant;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

public record PersonView(
        UUID id,

        @Schema(description = "What the person signs in as: `NAME`, or `LAB/NAME` in a lab.")
        String user,

        String fullName,
        Role role,
        @Nullable String lab,
        PersonState state,

        @Schema(description = "Whether the person signs in through the identity provider.")
        boolean provider,

        @Schema(description = "The end of the link that is not used yet.") @Nullable
        Instant linkExpiresAt,

        Instant createdAt,
        @Nullable Instant lastSignInAt) {
    static PersonView of(Account account, @Nullable Instant linkExpiresAt) {
        PersonState whenEnabled = account.wayIn().isPresent() ? PersonState.ACTIVE : PersonState.INVITED;
        return new PersonView(
                account.id(),
                account.name(),
                account.fullName(),
                account.role(),
                account.lab(),
                account.isDisabled() ? PersonState.DISABLED : whenEnabled,
                account.wayIn().filter(WayIn.Identity.class::isInstance).isPresent(),
                linkExpiresAt,
                account.createdAt(),
                account.lastSignInAt());
    }
}
