package dev.busproof.orchestrator.runs.view;

import org.eclipse.microprofile.openapi.annotations.media.Schema;

@Schema(description = "The check that decided a verdict, and the step that made it.")
public record FindingView(int step, CheckView check) {}
