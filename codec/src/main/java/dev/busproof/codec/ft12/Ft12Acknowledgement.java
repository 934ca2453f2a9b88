package dev.busproof.codec.ft12;

import dev.busproof.codec.Octets;

/** The single character with which either side takes a frame. */
public enum Ft12Acknowledgement implements Ft12Frame {
    ACK;

    static final int OCTET = 0xE5;

    @Override
    public Octets encode() {
        return Octets.of(OCTET);
    }

    @Override
    public String detail() {
        return "";
    }
}
