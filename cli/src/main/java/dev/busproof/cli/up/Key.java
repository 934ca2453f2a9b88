package dev.busproof.cli.up;

import java.nio.file.Path;

/** The secrets of a data folder that a backup holds. Those of PostgreSQL and Kafka are made anew. */
enum Key {
    SECRET("secret", "orchestrator/secret"),
    ADMIN_PASSWORD("admin.password", "admin.password"),
    ADMIN_TOKEN("admin.token", "admin.token"),
    DEMO_PASSWORDS("demo.passwords", "demo.passwords");

    private final String entry;
    private final String file;

    Key(String entry, String file) {
        this.entry = entry;
        this.file = file;
    }

    String entry() {
        return entry;
    }

    Path in(Path folder) {
        return folder.resolve(file);
    }
}
