package dev.busproof.codec.emi;

import dev.busproof.codec.Decoder;
import dev.busproof.codec.FieldReader;
import dev.busproof.codec.Hex;

/** Decodes EMI1 and EMI2 messages. */
public final class Emi {
    public static final Decoder<EmiMessage> EMI1_DECODER = new Decoder<>("EMI1", in -> read(EmiType.EMI1, in));
    public static final Decoder<EmiMessage> EMI2_DECODER = new Decoder<>("EMI2", in -> read(EmiType.EMI2, in));

    private Emi() {}

    public static Decoder<EmiMessage> decoder(EmiType type) {
        return switch (type) {
            case EMI1 -> EMI1_DECODER;
            case EMI2 -> EMI2_DECODER;
            case CEMI -> throw new IllegalArgumentException("cEMI has a decoder of its own.");
        };
    }

    static EmiMessage read(EmiType type, FieldReader in) {
        int code = in.u8(
                "Message code",
                value -> Hex.u8(value)
                        + EmiService.of(type, value).map(known -> " " + known).orElse(""));
        EmiService service = EmiService.of(type, code).orElse(null);
        if (service == null) {
            return new OtherEmiMessage(type, code, in.rest("Content"));
        }
        return switch (service) {
            case L_DATA_REQ, L_DATA_CON, L_DATA_IND -> EmiData.read(type, service, in);
            case L_BUSMON_IND -> EmiMonitorIndication.read(in);
            case GET_VALUE_REQ, GET_VALUE_CON, SET_VALUE_REQ -> EmiMemory.read(type, service, in);
            case IDENTIFY_CON -> EmiIdentity.read(in);
            case SWITCH_REQ -> EmiSwitch.read(in);
            case RESET_IND, IDENTIFY_REQ -> new OtherEmiMessage(type, code, in.rest("Content"));
        };
    }
}
