package dev.busproof.cli.up;

/** The processes of an installation, in the order in which they stop. */
enum Part {
    DEMO_AGENT("The demo agent", "demo-agent"),
    SECOND_AGENT("The second lab's agent", "second-agent"),
    ORCHESTRATOR("The orchestrator", "orchestrator"),
    KAFKA("Kafka", "kafka"),
    POSTGRES("PostgreSQL", "postgres");

    private final String subject;
    private final String fileName;

    Part(String subject, String fileName) {
        this.subject = subject;
        this.fileName = fileName;
    }

    /** Its name at the start of a sentence. */
    String subject() {
        return subject;
    }

    String fileName() {
        return fileName;
    }
}
