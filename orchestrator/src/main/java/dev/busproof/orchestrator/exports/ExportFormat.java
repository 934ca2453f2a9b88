package dev.busproof.orchestrator.exports;

import com.fasterxml.jackson.annotation.JsonProperty;

public enum ExportFormat {
    @JsonProperty("junit")
    JUNIT(".junit.xml", "application/xml"),
    @JsonProperty("json")
    JSON(".json", "application/json"),
    @JsonProperty("csv")
    CSV(".csv", "text/csv; charset=utf-8"),
    @JsonProperty("html")
    HTML(".html", "text/html; charset=utf-8");

    private final String extension;
    private final String mediaType;

    ExportFormat(String extension, String mediaType) {
        this.extension = extension;
        this.mediaType = mediaType;
    }

    String extension() {
        return extension;
    }

    String mediaType() {
        return mediaType;
    }
}
