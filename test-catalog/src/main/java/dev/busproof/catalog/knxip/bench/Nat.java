package dev.busproof.catalog.knxip.bench;

import dev.busproof.codec.ip.Endpoint;
import dev.busproof.codec.ip.Ipv4Address;
import dev.busproof.codec.knxip.Hpai;

/** What a client leaves at zero in the endpoints that it names, as one behind address translation does. */
public enum Nat {
    NONE(false, false),
    ADDRESS_AND_PORT(true, true),
    PORT(false, true),
    ADDRESS(true, false);

    private final boolean hidesAddress;
    private final boolean hidesPort;

    Nat(boolean hidesAddress, boolean hidesPort) {
        this.hidesAddress = hidesAddress;
        this.hidesPort = hidesPort;
    }

    boolean hidesPort() {
        return hidesPort;
    }

    Hpai apply(Hpai real) {
        return Hpai.udp(new Endpoint(
                hidesAddress ? Ipv4Address.ANY : real.endpoint().address(),
                hidesPort ? 0 : real.endpoint().port()));
    }
}
