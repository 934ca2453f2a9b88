package dev.busproof.codec.cemi;

import dev.busproof.codec.Octets;

/** A frame as it was on the medium, from a raw link. It is laid out as a monitor's. */
public record RawIndication(BusMonitorIndication content) implements CemiMessage {
    @Override
    public MessageCode code() {
        return MessageCode.L_RAW_IND;
    }

    @Override
    public Octets encode() {
        return content.encode().with(0, code().code());
    }

    @Override
    public String detail() {
        return content.detail();
    }
}
