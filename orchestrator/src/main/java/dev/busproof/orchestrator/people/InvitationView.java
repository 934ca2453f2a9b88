package dev.busproof.orchestrator.people;

import dev.busproof.orchestrator.accounts.Role;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

public record InvitationView(
        String user, String fullName, Role role, @Nullable String lab, Instant expiresAt) {}
