package dev.busproof.codec.cemi;

import dev.busproof.codec.Octets;
import java.util.Optional;
import java.util.stream.Stream;

/** The values of PID_COMM_MODE: at which layer a cEMI server gives access to its medium. */
public enum CommMode {
    LINK_LAYER(0x00),
    MONITOR(0x01),
    RAW(0x02),
    NO_LAYER(0xFF);

    private final int code;

    CommMode(int code) {
        this.code = code;
    }

    public static Optional<CommMode> of(Octets value) {
        return Stream.of(values()).filter(mode -> mode.value().equals(value)).findFirst();
    }

    public Octets value() {
        return Octets.of(code);
    }
}
