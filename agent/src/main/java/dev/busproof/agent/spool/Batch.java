package dev.busproof.agent.spool;

import java.util.List;

/** Events of one attempt that are next to be sent, as Kafka messages. */
public final class Batch {
    private final List<byte[]> messages;
    final long fileEnd;
    final int fromMemory;

    Batch(List<byte[]> messages, long fileEnd, int fromMemory) {
        this.messages = messages;
        this.fileEnd = fileEnd;
        this.fromMemory = fromMemory;
    }

    public List<byte[]> messages() {
        return messages;
    }
}
