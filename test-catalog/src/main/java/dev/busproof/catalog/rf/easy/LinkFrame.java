package dev.busproof.catalog.rf.easy;

import dev.busproof.catalog.rf.bench.Heard;
import dev.busproof.catalog.rf.bench.Party;
import dev.busproof.codec.Octets;
import dev.busproof.codec.link.Tpdu;
import dev.busproof.codec.rf.RfFrame;
import java.util.Optional;

/** The four octets that a frame of the push-button procedure has behind 03 E4 00 00 3B. */
record LinkFrame(Octets octets) {

    private static final Octets HEAD = Octets.fromHex("03 E4 00 00 3B");

    static LinkFrame of(String hex) {
        return new LinkFrame(Octets.fromHex(hex));
    }

    static Optional<LinkFrame> in(Heard heard) {
        Octets tpdu = heard.frame().tpdu().encode();
        return tpdu.length() == HEAD.length() + 4
                        && tpdu.slice(0, HEAD.length()).equals(HEAD)
                ? Optional.of(new LinkFrame(tpdu.from(HEAD.length())))
                : Optional.empty();
    }

    static boolean isIn(Heard heard) {
        return in(heard).isPresent();
    }

    int code() {
        return octets.u8(0);
    }

    RfFrame from(Party sender) {
        return sender.systemBroadcast(new Tpdu.Malformed(HEAD.plus(octets)));
    }

    String name() {
        return switch (code()) {
            case 0x10 -> "Enter Config Mode";
            case 0x20 -> "StartLink";
            case 0x2C -> "the unidirectional StartLink";
            case 0x30 -> "the actuator's channel";
            case 0x40 -> "the sensor's channel";
            case 0x60 -> "a channel parameter";
            case 0x70 -> "BeginConnection";
            case 0x80 -> "SetDeleteLink";
            case 0x81 -> "a scene number";
            case 0x82 -> "a Fast Ack slot";
            case 0x90 -> "'added'";
            case 0x91 -> "'use my address'";
            case 0x92 -> "'deleted'";
            case 0x93 -> "'not added'";
            case 0x94 -> "'error'";
            case 0xA0 -> "StopLink";
            case 0xA4 -> "StopLink as an abort";
            case 0xB0 -> "Quit Config Mode";
            case 0xC0 -> "Reset Installation";
            case 0xD0 -> "the features";
            default -> "a link frame";
        };
    }

    @Override
    public String toString() {
        return name() + " (" + octets + ")";
    }
}
