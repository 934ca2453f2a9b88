package dev.busproof.codec.trace.capture;

import dev.busproof.codec.Octets;
import java.nio.ByteBuffer;

/** A part of a packet, in network byte order. It points into a buffer that the next packet overwrites. */
final class Span {
    private final byte[] bytes;
    private final int start;
    private final int length;
    private final boolean snapped;

    /** @param snapped whether more followed on the wire than the capture kept */
    Span(byte[] bytes, int start, int length, boolean snapped) {
        this.bytes = bytes;
        this.start = start;
        this.length = length;
        this.snapped = snapped;
    }

    /** A part of a buffer, from its start. */
    static Span of(ByteBuffer buffer, int start, int length, boolean snapped) {
        return new Span(buffer.array(), buffer.arrayOffset() + start, length, snapped);
    }

    int length() {
        return length;
    }

    boolean snapped() {
        return snapped;
    }

    /** -1 past the end, as for the wider numbers. */
    int u8(int offset) {
        return offset < length ? bytes[start + offset] & 0xFF : -1;
    }

    int u16(int offset) {
        return offset + 2 <= length ? u8(offset) << 8 | u8(offset + 1) : -1;
    }

    int u32(int offset) {
        return offset + 4 <= length ? u16(offset) << 16 | u16(offset + 2) : -1;
    }

    Span from(int offset) {
        int skipped = Math.min(offset, length);
        return new Span(bytes, start + skipped, length - skipped, snapped);
    }

    /** As many octets as a header announces. Padding falls away, and what is missing counts as snapped. */
    Span first(int announced) {
        return new Span(bytes, start, Math.min(announced, length), announced > length);
    }

    void copyTo(byte[] target, int offset) {
        System.arraycopy(bytes, start, target, offset, length);
    }

    Octets octets() {
        return Octets.copyOf(bytes, start, start + length);
    }
}
