package dev.busproof.agent.spool;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Keeps the latest commands that the agent could not read, octet for octet, for somebody to look at. */
public final class RefusedCommands {
    private static final Logger LOG = LoggerFactory.getLogger(RefusedCommands.class);
    static final int MOST_KEPT = 100;

    private final Path folder;

    RefusedCommands(Path folder) {
        this.folder = folder;
    }

    /** Never fails, since the commands behind this one must be read. */
    public void keep(long offset, byte[] message, String reason) {
        // Padded, so that the names sort by age.
        Path file = folder.resolve("%019d".formatted(offset));
        try {

            Files.write(file, message);
            dropTheOldest();
            LOG.warn("The command at offset {} is refused, and kept in {}. {}", offset, file, reason);
        } catch (IOException problem) {
            LOG.warn(
                    "The command at offset {} is refused, and cannot be kept ({}). {}",
                    offset,
                    StateFolder.cause(problem),
                    reason);
        }
    }

    private void dropTheOldest() throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            for (Path old :
                    files.sorted(Comparator.reverseOrder()).skip(MOST_KEPT).toList()) {
                Files.delete(old);
            }
        }
    }
}
