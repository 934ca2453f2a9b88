package dev.busproof.agent.spool;

import dev.busproof.protocol.Event;
import dev.busproof.protocol.Progress;
import dev.busproof.protocol.UnreadableMessageException;
import dev.busproof.protocol.Wire;
import java.io.IOException;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The events of one attempt, numbered and in order, from their making until Kafka has them.
 *
 * <p>Only what is synced is given out for sending, so a number that was sent is never used again after a power cut.
 * Once the disk has failed, further events wait in memory: that is how the clean-up and the reason still get out.
 */
public final class AttemptLog {
    private static final Logger LOG = LoggerFactory.getLogger(AttemptLog.class);

    private final AttemptId id;
    private final String agent;
    private final Runnable onSendable;
    private final Deque<byte[]> inMemory = new ArrayDeque<>();
    private final @Nullable SpoolFile file;
    private @Nullable String failure;
    private long sequence;
    private long written = SpoolFile.START;
    private long synced = SpoolFile.START;
    private long delivered = SpoolFile.START;
    private boolean ended;
    private boolean damaged;

    /** @param file null if it could not be made */
    AttemptLog(AttemptId id, String agent, @Nullable SpoolFile file, Runnable onSendable) {
        this.id = id;
        this.agent = agent;
        this.file = file;
        this.onSendable = onSendable;
    }

    public AttemptId id() {
        return id;
    }

    /** Takes up a file that an earlier process left, and shows its events to the reader. */
    synchronized void replay(Consumer<Progress> reader) throws IOException {
        SpoolFile left = Objects.requireNonNull(file);
        long length = left.length();
        SpoolFile.Lines lines = left.read(written, length, Wire.MAX_BYTES);
        while (lines.end() > written) {
            lines.messages().forEach(message -> replay(message, reader));
            // A damaged line keeps its number, so that the orchestrator sees the gap.
            sequence += lines.damaged();
            written = lines.end();
            lines = left.read(written, length, Wire.MAX_BYTES);
        }
        left.truncate(written);
    }

    private void replay(byte[] message, Consumer<Progress> reader) {
        try {
            if (Wire.readEvent(message) instanceof Event.RunEvent event) {
                sequence = event.sequence();
                ended = event.progress() instanceof Progress.RunEnded;
                reader.accept(event.progress());
            }
        } catch (UnreadableMessageException ofAnotherRelease) {
            throw new SpoolException(
                    "The spool of run " + id + " holds an event that this release cannot read;"
                            + " start the release that wrote it.",
                    ofAnotherRelease);
        }
    }

    /**
     * Numbers and keeps an event. Trouble with the disk shows in {@link #failure}.
     *
     * @throws SpoolException if the event is too large for Kafka; it then gets no number
     */
    public synchronized void append(Progress progress) {
        if (ended) {
            throw new IllegalStateException("Run " + id + " has ended.");
        }
        byte[] message =
                Wire.write(new Event.RunEvent(agent, id.run(), id.attempt(), sequence + 1, Instant.now(), progress));
        if (message.length > Wire.MAX_BYTES) {
            throw new SpoolException("An event has " + message.length + " bytes; the limit is " + Wire.MAX_BYTES + ".");
        }
        sequence++;
        ended = progress instanceof Progress.RunEnded;
        if (!write(message)) {
            inMemory.add(message);
            onSendable.run();
        }
    }

    private boolean write(byte[] message) {
        if (file == null || failure != null) {
            return false;
        }
        try {
            written = file.write(written, message);
            return true;
        } catch (IOException problem) {
            fail(problem);
            return false;
        }
    }

    /** Forces all events to disk, without holding up a thread that appends. */
    public void sync() {
        long target;
        synchronized (this) {
            if (file == null || synced == written) {
                return;
            }
            target = written;
        }
        try {
            file.sync();
        } catch (IOException problem) {
            fail(problem);
        }
        synchronized (this) {
            synced = Math.max(synced, target);
        }
        onSendable.run();
    }

    synchronized void fail(IOException problem) {
        if (failure == null) {
            failure = "The agent's spool cannot be written: " + StateFolder.cause(problem) + ".";
            LOG.error("Run {}: {}", id, failure);
        }
    }

    /** Why events are no longer safe on disk. The run must not go on then. */
    public synchronized Optional<String> failure() {
        return Optional.ofNullable(failure);
    }

    public synchronized boolean hasEnded() {
        return ended;
    }

    /** The oldest events that are not yet acknowledged, up to about the budget in bytes. For one thread only. */
    public Optional<Batch> next(int budget) {
        long from;
        long to;
        synchronized (this) {
            if (delivered == written) {
                return fromMemory(budget);
            }
            from = delivered;
            to = synced;
        }
        return from == to ? Optional.empty() : Optional.of(fromFile(from, to, budget));
    }

    private Batch fromFile(long from, long to, int budget) {
        try {
            SpoolFile.Lines lines = Objects.requireNonNull(file).read(from, to, budget);
            if (lines.end() == from) {
                throw new IOException("a line has lost its end");
            }
            if (lines.damaged() > 0) {
                noteDamage(lines.damaged() + " events do not match their checksums");
            }
            return new Batch(lines.messages(), lines.end(), 0);
        } catch (IOException problem) {
            noteDamage(StateFolder.cause(problem));
            return new Batch(List.of(), to, 0);
        }
    }

    private synchronized void noteDamage(String what) {
        damaged = true;
        LOG.error("The spool of run {} is damaged: {}. The run will show its evidence as incomplete.", id, what);
    }

    private Optional<Batch> fromMemory(int budget) {
        List<byte[]> messages = new ArrayList<>();
        int size = 0;
        for (Iterator<byte[]> waiting = inMemory.iterator(); waiting.hasNext() && size < budget; ) {
            byte[] message = waiting.next();
            messages.add(message);
            size += message.length;
        }
        return messages.isEmpty() ? Optional.empty() : Optional.of(new Batch(messages, delivered, messages.size()));
    }

    synchronized void acknowledge(Batch batch) {
        delivered = batch.fileEnd;
        for (int i = 0; i < batch.fromMemory; i++) {
            inMemory.remove();
        }
    }

    synchronized boolean isDelivered() {
        return ended && delivered == written && inMemory.isEmpty();
    }

    synchronized boolean isDamaged() {
        return damaged;
    }

    void close() {
        try {
            if (file != null) {
                file.close();
            }
        } catch (IOException problem) {
            fail(problem);
        }
    }
}
