package dev.busproof.virtual.rf.easy;

import dev.busproof.codec.OctetWriter;
import dev.busproof.codec.Octets;
import dev.busproof.codec.link.Apdu;
import dev.busproof.codec.link.ApplicationService;
import java.util.Optional;

/**
 * A frame of the push-button procedure: a NetworkParameterWrite to PID_CONFIG_LINK of the device object.
 *
 * @param code the service in its upper half, and flags or a sub-function in the lower
 * @param value the three octets that follow
 */
record LinkFrame(int code, Octets value) {

    static final int START = 0x20;
    static final int START_UNIDIRECTIONAL = 0x2C;
    static final int ACTUATOR_CHANNEL = 0x30;
    static final int SENSOR_CHANNEL = 0x40;
    static final int PARAMETER = 0x60;
    static final int BEGIN = 0x70;
    static final int SET_LINK = 0x80;
    static final int SET_SLOT = 0x82;
    static final int ADDED = 0x90;
    static final int USE_MINE = 0x91;
    static final int DELETED = 0x92;
    static final int DECLINED = 0x93;
    static final int ERROR = 0x94;
    static final int STOP = 0xA0;
    static final int ABORT = 0xA4;
    static final int QUIT = 0xB0;
    static final int FEATURES = 0xD0;
    static final int NO_SLOT = 0xFF;

    private static final Octets HEAD = Octets.of(0x00, 0x00, 0x3B);

    static Optional<LinkFrame> in(Apdu apdu) {
        Octets data = apdu.data();
        return apdu.is(ApplicationService.NETWORK_PARAMETER_WRITE)
                        && data.length() == 7
                        && data.slice(0, 3).equals(HEAD)
                ? Optional.of(new LinkFrame(data.u8(3), data.from(4)))
                : Optional.empty();
    }

    static LinkFrame of(int code) {
        return of(code, 0, 0);
    }

    static LinkFrame of(int code, int first, int address) {
        return new LinkFrame(code, new OctetWriter().u8(first).u16(address).toOctets());
    }

    /** For those that begin with a manufacturer or a channel code. */
    static LinkFrame naming(int code, int name, int count) {
        return new LinkFrame(code, new OctetWriter().u16(name).u8(count).toOctets());
    }

    int service() {
        return code & 0xF0;
    }

    /** A connection code, a slot or the features. */
    int first() {
        return value.u8(0);
    }

    int address() {
        return value.u16(1);
    }

    int name() {
        return value.u16(0);
    }

    int count() {
        return value.u8(2);
    }

    LinkFrame answered(int answer) {
        return new LinkFrame(answer, value);
    }

    Apdu apdu() {
        return Apdu.of(
                ApplicationService.NETWORK_PARAMETER_WRITE,
                HEAD.plus(Octets.of(code)).plus(value));
    }
}
