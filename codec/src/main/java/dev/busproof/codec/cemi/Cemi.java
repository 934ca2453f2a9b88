package dev.busproof.codec.cemi;

import dev.busproof.codec.Decoder;
import dev.busproof.codec.FieldReader;
import dev.busproof.codec.Octets;

/** Decodes cEMI messages. */
public final class Cemi {
    public static final Decoder<CemiMessage> DECODER = new Decoder<>("cEMI", Cemi::read);

    private Cemi() {}

    /** Reads a message that fills the rest of another frame. Its defects do not keep the outer frame from being read. */
    public static Octets readEmbedded(FieldReader in) {
        Octets octets = in.upcoming();
        in.whole(message -> message.group("cEMI", Cemi::read));
        return octets;
    }

    public static String summarise(Octets message) {
        return DECODER.decode(message).frame().map(CemiMessage::summary).orElse("truncated cEMI message");
    }

    private static CemiMessage read(FieldReader in) {
        MessageCode code = MessageCode.read(in);
        if (LData.CODES.contains(code)) {
            return LData.read(code, in);
        }
        if (PropertyMessage.CODES.contains(code)) {
            return PropertyMessage.read(code, in);
        }
        if (code.equals(MessageCode.L_BUSMON_IND)) {
            return BusMonitorIndication.read(in);
        }
        if (code.equals(MessageCode.L_RAW_IND)) {
            return new RawIndication(BusMonitorIndication.read(in));
        }
        if (RawMessage.CODES.contains(code)) {
            return RawMessage.read(code, in);
        }
        if (PollMessage.CODES.contains(code)) {
            return PollMessage.read(code, in);
        }
        if (FunctionMessage.CODES.contains(code)) {
            return FunctionMessage.read(code, in);
        }
        if (TransportMessage.CODES.contains(code)) {
            return TransportMessage.read(code, in);
        }
        return new OtherMessage(code, in.rest("Content"));
    }
}
