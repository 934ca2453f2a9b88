package dev.busproof.codec.tp1;

import dev.busproof.codec.Octets;
import java.util.Arrays;
import java.util.Optional;

/** The single character with which receivers answer a data frame. */
public enum Tp1Acknowledgement implements Tp1Frame {
    ACK(0xCC),
    NAK(0x0C),
    BUSY(0xC0),
    /** What is heard when one receiver sends NAK and another BUSY. */
    NAK_AND_BUSY(0x00);

    private final int octet;

    Tp1Acknowledgement(int octet) {
        this.octet = octet;
    }

    public static Optional<Tp1Acknowledgement> of(int octet) {
        return Arrays.stream(values()).filter(kind -> kind.octet == octet).findFirst();
    }

    @Override
    public Octets encode() {
        return Octets.of(octet);
    }

    @Override
    public String detail() {
        return "";
    }
}
