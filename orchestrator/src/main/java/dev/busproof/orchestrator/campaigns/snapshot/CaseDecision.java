package dev.busproof.orchestrator.campaigns.snapshot;

import org.eclipse.microprofile.openapi.annotations.media.Schema;

public record CaseDecision(
        Ruling ruling,
        @Schema(description = "Its note is the reason.") Signoff signoff,

        @Schema(description = "False once a later decision or a new pass or fail has overtaken it.")
        boolean inForce) {}
