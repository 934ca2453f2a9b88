package dev.busproof.system.faults;

import dev.busproof.protocol.Event;
import dev.busproof.protocol.Progress;
import dev.busproof.protocol.Telegram;
import dev.busproof.protocol.UnreadableMessageException;
import dev.busproof.protocol.Wire;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;

/** What an agent has written to its spool of one attempt: the yardstick for what the platform must hold. */
record Recording(List<byte[]> messages) {
    private static final int CHECKSUM = 9;

    /** The file moves to {@code ended/} when Kafka has all of it. */
    static Recording read(Path state, String run, int attempt) {
        for (String folder : List.of("spool", "ended")) {
            try {
                return parse(Files.readAllBytes(state.resolve(folder).resolve(run + "." + attempt)));
            } catch (NoSuchFileException elsewhere) {
                // It is in the other folder, or not yet begun.
            } catch (IOException problem) {
                throw new UncheckedIOException(problem);
            }
        }
        return new Recording(List.of());
    }

    /** The first line is the header, and what follows the last line break is not yet written whole. */
    private static Recording parse(byte[] file) {
        String text = new String(file, StandardCharsets.UTF_8);
        return new Recording(text.substring(0, text.lastIndexOf('\n') + 1)
                .lines()
                .skip(1)
                .map(line -> line.substring(CHECKSUM).getBytes(StandardCharsets.UTF_8))
                .toList());
    }

    <T extends Progress> List<T> all(Class<T> type) {
        return messages.stream()
                .map(Recording::progressOf)
                .filter(type::isInstance)
                .map(type::cast)
                .toList();
    }

    List<Telegram> telegrams() {
        return all(Progress.Telegrams.class).stream()
                .flatMap(batch -> batch.telegrams().stream())
                .toList();
    }

    boolean hasEnded() {
        return !all(Progress.RunEnded.class).isEmpty();
    }

    /** Whether one case has its verdict and another is under way. */
    boolean isInALaterCase() {
        int ended = all(Progress.CaseEnded.class).size();
        return ended > 0 && all(Progress.CaseStarted.class).size() > ended;
    }

    private static Progress progressOf(byte[] message) {
        try {
            return ((Event.RunEvent) Wire.readEvent(message)).progress();
        } catch (UnreadableMessageException unreadable) {
            throw new AssertionError(unreadable);
        }
    }
}
