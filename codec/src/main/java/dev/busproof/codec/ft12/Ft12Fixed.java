package dev.busproof.codec.ft12;

import dev.busproof.codec.FieldReader;
import dev.busproof.codec.Octets;

/** A frame of fixed length, which has nothing but its control field. */
public record Ft12Fixed(Ft12Control control) implements Ft12Frame {
    static final int START = 0x10;
    static final int LENGTH = 4;

    static Ft12Fixed read(FieldReader in) {
        var frame = new Ft12Fixed(Ft12Control.read(in));
        Ft12.readEnd(in, Octets.of(frame.control.bits()));
        return frame;
    }

    @Override
    public Octets encode() {
        return Octets.of(START).plus(Ft12.withEnd(Octets.of(control.bits())));
    }

    @Override
    public String name() {
        return "Fixed frame";
    }

    @Override
    public String detail() {
        return control.toString();
    }
}
