package dev.busproof.orchestrator.campaigns.snapshot;

import dev.busproof.orchestrator.accounts.Account;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

public record Participant(
        @Schema(description = "Unique, and never changed.") String user, String fullName, String role) {

    public static Participant of(Account account) {
        return new Participant(
                account.name(), account.fullName(), account.role().word());
    }
}
