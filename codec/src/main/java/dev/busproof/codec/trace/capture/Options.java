package dev.busproof.codec.trace.capture;

import java.nio.ByteBuffer;
import java.util.Optional;

/** The lists of code, length and value that end the blocks of pcapng. */
final class Options {
    private Options() {}

    /** The value of the first option with this code in the list that starts at {@code from}. */
    static Optional<ByteBuffer> find(ByteBuffer block, int from, int wanted) {
        int at = from;
        while (at + 4 <= block.limit()) {
            int code = block.getShort(at) & 0xFFFF;
            int length = block.getShort(at + 2) & 0xFFFF;
            if (code == 0 || at + 4 + length > block.limit()) {
                break;
            }
            if (code == wanted) {
                return Optional.of(block.slice(at + 4, length).order(block.order()));
            }
            at += 4 + padded(length);
        }
        return Optional.empty();
    }

    static int padded(int length) {
        return (length + 3) & ~3;
    }
}
