package dev.busproof.orchestrator.reports;

/** What is stored of a report, octet for octet. */
enum Download {
    BUNDLE(".zip", "application/zip"),
    PDF(".pdf", "application/pdf");

    private final String extension;
    private final String mediaType;

    Download(String extension, String mediaType) {
        this.extension = extension;
        this.mediaType = mediaType;
    }

    String fileName(String number) {
        return number + extension;
    }

    String mediaType() {
        return mediaType;
    }
}
