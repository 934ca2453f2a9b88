package dev.busproof.codec.knxip;

import dev.busproof.codec.CodeNames;
import dev.busproof.codec.FieldReader;
import dev.busproof.codec.Hex;
import dev.busproof.codec.Octets;

/** Restarts the selected devices, or puts them back as they left the factory. It has no answer. */
public record RemoteResetRequest(Selector selector, int mode) implements KnxIpFrame {
    private static final CodeNames MODES = new CodeNames(Hex::u8);

    public static final int RESTART = MODES.name(0x01, "restart");
    public static final int MASTER_RESET = MODES.name(0x02, "master reset");

    static RemoteResetRequest read(FieldReader in) {
        var request = new RemoteResetRequest(Selector.read(in), in.u8("Mode", MODES::describe));
        in.reserved();
        return request;
    }

    @Override
    public ServiceType service() {
        return ServiceType.REMOTE_RESET_REQUEST;
    }

    @Override
    public Octets body() {
        return selector.encode().plus(Octets.of(mode, 0));
    }

    @Override
    public String detail() {
        return MODES.nameOf(mode) + " by " + selector;
    }
}
