package dev.busproof.codec.cemi;

import dev.busproof.codec.Defect;
import dev.busproof.codec.FieldReader;
import dev.busproof.codec.OctetWriter;
import dev.busproof.codec.Octets;
import dev.busproof.codec.link.Apdu;
import dev.busproof.codec.link.Tpdu;
import java.util.List;

/** Data for or from the transport layer of the interface itself, so it has no addresses. */
public record TransportMessage(MessageCode code, List<AdditionalInfo> additionalInfo, Tpdu tpdu)
        implements CemiMessage {
    static final List<MessageCode> CODES = List.of(
            MessageCode.T_DATA_INDIVIDUAL_REQ,
            MessageCode.T_DATA_INDIVIDUAL_IND,
            MessageCode.T_DATA_CONNECTED_REQ,
            MessageCode.T_DATA_CONNECTED_IND);
    private static final Octets UNUSED = Octets.of(0, 0, 0, 0, 0, 0);

    public TransportMessage {
        additionalInfo = List.copyOf(additionalInfo);
    }

    public static TransportMessage of(MessageCode code, Apdu apdu) {
        return new TransportMessage(code, List.of(), new Tpdu.Unnumbered(apdu));
    }

    static TransportMessage read(MessageCode code, FieldReader in) {
        List<AdditionalInfo> additionalInfo = AdditionalInfo.readAll(in);
        if (!in.octets("Unused", UNUSED.length()).equals(UNUSED)) {
            in.defect(Defect.Kind.ILLEGAL_VALUE, "The unused octets are not 0.");
        }
        return new TransportMessage(code, additionalInfo, Tpdu.read(in, in.u8("Length", Integer::toString) + 1));
    }

    @Override
    public Octets encode() {
        Octets payload = tpdu.encode();
        return new OctetWriter()
                .u8(code.code())
                .octets(AdditionalInfo.encodeAll(additionalInfo))
                .octets(UNUSED)
                .u8(payload.length() - 1)
                .octets(payload)
                .toOctets();
    }

    @Override
    public String detail() {
        return tpdu.toString();
    }
}
