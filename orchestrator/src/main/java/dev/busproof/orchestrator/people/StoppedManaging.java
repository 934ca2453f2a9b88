package dev.busproof.orchestrator.people;

import java.util.UUID;

/** Fired within the change that disables or demotes somebody. What they handed out and is still unused must end. */
public record StoppedManaging(UUID account) {}
