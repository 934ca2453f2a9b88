package dev.busproof.codec.cemi;

import dev.busproof.codec.Octets;

/** A message without fields, or one whose fields we do not read. */
public record OtherMessage(MessageCode code, Octets content) implements CemiMessage {
    public static final OtherMessage RESET_REQUEST = new OtherMessage(MessageCode.M_RESET_REQ, Octets.EMPTY);
    public static final OtherMessage RESET_INDICATION = new OtherMessage(MessageCode.M_RESET_IND, Octets.EMPTY);

    @Override
    public Octets encode() {
        return Octets.of(code.code()).plus(content);
    }

    @Override
    public String detail() {
        return content.toString();
    }
}
