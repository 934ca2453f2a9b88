package dev.busproof.codec.cemi;

import dev.busproof.codec.FieldReader;
import dev.busproof.codec.Octets;
import dev.busproof.codec.tp1.Tp1;
import dev.busproof.codec.tp1.Tp1Frame;
import java.util.List;

/** Octets that are to go onto the medium as they are (request), or have gone (confirmation). They need not be a frame. */
public record RawMessage(MessageCode code, List<AdditionalInfo> additionalInfo, Octets raw) implements CemiMessage {
    static final List<MessageCode> CODES = List.of(MessageCode.L_RAW_REQ, MessageCode.L_RAW_CON);

    public RawMessage {
        additionalInfo = List.copyOf(additionalInfo);
    }

    public static RawMessage request(Octets raw, AdditionalInfo... additionalInfo) {
        return new RawMessage(MessageCode.L_RAW_REQ, List.of(additionalInfo), raw);
    }

    public static RawMessage confirmation(Octets raw) {
        return new RawMessage(MessageCode.L_RAW_CON, List.of(), raw);
    }

    static RawMessage read(MessageCode code, FieldReader in) {
        List<AdditionalInfo> additionalInfo = AdditionalInfo.readAll(in);
        return new RawMessage(code, additionalInfo, in.octets("Raw frame", Math.max(in.remaining(), 1)));
    }

    @Override
    public Octets encode() {
        return Octets.of(code.code())
                .plus(AdditionalInfo.encodeAll(additionalInfo))
                .plus(raw);
    }

    @Override
    public String detail() {
        return Tp1.DECODER.decode(raw).valid().map(Tp1Frame::summary).orElseGet(raw::toString);
    }
}
