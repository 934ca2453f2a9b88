package dev.busproof.orchestrator.people;

import java.util.UUID;

/** Fired within the change that disables somebody. Every secret that acts as them must end, and stay ended. */
public record PersonDisabled(UUID account) {}
