package dev.busproof.codec.tp1;

import dev.busproof.codec.Octets;

/** Characters that start no frame. */
public record Tp1Noise(Octets octets) implements Tp1Frame {
    @Override
    public Octets encode() {
        return octets;
    }

    @Override
    public String name() {
        return "No TP1 frame:";
    }

    @Override
    public String detail() {
        return octets.toString();
    }
}
