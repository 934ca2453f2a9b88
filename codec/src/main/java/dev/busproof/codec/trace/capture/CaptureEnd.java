package dev.busproof.codec.trace.capture;

import org.jspecify.annotations.Nullable;

/** The point past which a capture cannot be read. What came before it stands. */
final class CaptureEnd extends Exception {
    private final @Nullable String damage;

    private CaptureEnd(@Nullable String damage) {
        this.damage = damage;
    }

    static CaptureEnd cutOff() {
        return new CaptureEnd(null);
    }

    static CaptureEnd damaged(String how) {
        return new CaptureEnd(how);
    }

    String sentence(String where, long position) {
        return damage == null
                ? "The capture is cut off " + where + ": the file ends within a record, at octet " + position + "."
                : "The capture is damaged " + where + ", and is read up to octet " + position + ": " + damage + ".";
    }
}
