package dev.busproof.codec.emi;

import dev.busproof.codec.Decoder;
import dev.busproof.codec.Dissection;
import dev.busproof.codec.FieldReader;
import dev.busproof.codec.Hex;
import dev.busproof.codec.Octets;
import java.util.Optional;

/** Decodes EMI1 and EMI2 messages. Where no layer is named, the link layer is taken to be selected. */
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

    public static Decoder<EmiMessage> decoder(EmiCodes codes, ExitLayer selected) {
        return new Decoder<>(codes.type().toString(), in -> read(codes, selected, in));
    }

    /** Lays open what follows the code of a message whose service is known. */
    public static Dissection dissect(EmiType type, EmiService service, Octets content) {
        return contentDecoder(type, service).dissect(content);
    }

    static EmiMessage read(EmiType type, FieldReader in) {
        return read(EmiCodes.usual(type), ExitLayer.LINK, in);
    }

    static boolean fits(EmiType type, EmiService service, Octets content) {
        return contentDecoder(type, service).decode(content).valid().isPresent();
    }

    private static Decoder<EmiMessage> contentDecoder(EmiType type, EmiService service) {
        return new Decoder<>(type.toString(), in -> readContent(type, service, in));
    }

    private static EmiMessage read(EmiCodes codes, ExitLayer selected, FieldReader in) {
        Optional<EmiService> service = codes.serviceOf(in.upcoming(), selected);
        int code = in.u8(
                "Message code",
                value -> Hex.u8(value) + service.map(known -> " " + known).orElse(""));
        return service.isPresent()
                ? readContent(codes.type(), service.get(), in)
                : new OtherEmiMessage(codes.type(), code, in.rest("Content"));
    }

    private static EmiMessage readContent(EmiType type, EmiService service, FieldReader in) {
        return switch (service.layout()) {
            case LINK -> EmiData.read(type, service, in);
            case MONITOR -> EmiMonitorIndication.read(type, in);
            case PLAIN -> EmiPlainData.read(in);
            case POLL -> EmiPoll.read(service, in);
            case CONNECTION -> EmiConnection.read(type, service, in);
            case TO_DEVICE, TO_GROUP, TO_ALL, ON_CONNECTION, BY_CONNECTION_NUMBER, BY_ACCESS_POINT, INTERFACE_OBJECT ->
                EmiLayerData.read(type, service, in);
            case GROUP_OBJECT -> EmiGroupObject.read(type, service, in);
            case EVENT, USER_DATA, TIMER -> EmiUserMessage.read(type, service, in);
            case MEMORY -> EmiMemory.read(type, service, in);
            case IDENTITY -> EmiIdentity.read(in);
            case SWITCH -> EmiSwitch.read(in);
            case NONE -> new OtherEmiMessage(type, service.codeIn(EmiType.EMI2), in.rest("Content"));
        };
    }
}
