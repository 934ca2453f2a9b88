package dev.busproof.codec.knxip;

import dev.busproof.codec.FieldReader;
import dev.busproof.codec.Range;

/** The number by which a device tells its connections apart. */
public record Channel(int id) {
    public static final Channel NONE = new Channel(0);

    public Channel {
        Range.check("A channel", id, 0xFF);
    }

    static Channel read(FieldReader in) {
        return new Channel(in.u8("Channel", Integer::toString));
    }

    /** Counts on, and wraps as the octet does. */
    public Channel plus(int offset) {
        return new Channel((id + offset) & 0xFF);
    }

    @Override
    public String toString() {
        return "channel " + id;
    }
}
