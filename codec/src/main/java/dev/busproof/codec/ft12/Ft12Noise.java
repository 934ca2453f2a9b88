package dev.busproof.codec.ft12;

import dev.busproof.codec.Octets;

/** Characters that are no sound frame. */
public record Ft12Noise(Octets octets) implements Ft12Frame {
    @Override
    public Octets encode() {
        return octets;
    }

    @Override
    public String name() {
        return "No FT1.2 frame:";
    }

    @Override
    public String detail() {
        return octets.toString();
    }
}
