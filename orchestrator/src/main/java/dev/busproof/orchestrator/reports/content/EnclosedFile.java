package dev.busproof.orchestrator.reports.content;

import org.eclipse.microprofile.openapi.annotations.media.Schema;

@Schema(description = "A file of a bundle.")
public record EnclosedFile(String path, String description, long size, String sha256) {}
