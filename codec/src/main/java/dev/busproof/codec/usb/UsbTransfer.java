package dev.busproof.codec.usb;

import dev.busproof.codec.CodeNames;
import dev.busproof.codec.Defect;
import dev.busproof.codec.FieldReader;
import dev.busproof.codec.Hex;
import dev.busproof.codec.OctetWriter;
import dev.busproof.codec.Octets;
import dev.busproof.codec.Range;
import dev.busproof.codec.emi.EmiType;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * An EMI message or a feature service with its transfer header (KNX 9/3, 3.4.1.3).
 *
 * @param selector the EMI type in a KNX tunnel, and the service in the feature protocol
 */
public record UsbTransfer(int protocol, int selector, int manufacturer, Octets body) {
    private static final CodeNames PROTOCOLS = new CodeNames(Hex::u8);
    private static final int TUNNEL = PROTOCOLS.name(0x01, "KNX tunnel");
    private static final int FEATURES = PROTOCOLS.name(0x0F, "feature service");

    private static final int VERSION = 0;
    private static final int HEADER = 8;

    public UsbTransfer {
        Range.check("The length of a body", body.length(), HidReport.MAX_SEQUENCE * HidReport.MAX_DATA - HEADER);
    }

    public static UsbTransfer tunnel(EmiType type, Octets message) {
        return new UsbTransfer(TUNNEL, type.number(), 0, message);
    }

    public static UsbTransfer feature(FeatureService service, Feature feature, Octets value) {
        return new UsbTransfer(
                FEATURES, service.id(), 0, Octets.of(feature.id()).plus(value));
    }

    /** From the data of all its reports. Empty unless the header is sound and the body has the announced length. */
    static Optional<UsbTransfer> from(Octets data) {
        boolean sound = data.length() >= HEADER
                && data.length() <= HidReport.MAX_SEQUENCE * HidReport.MAX_DATA
                && data.u8(0) == VERSION
                && data.u8(1) == HEADER
                && data.u16(2) == data.length() - HEADER;
        return sound
                ? Optional.of(new UsbTransfer(data.u8(4), data.u8(5), data.u16(6), data.from(HEADER)))
                : Optional.empty();
    }

    /** Names the fields in a start packet, and gives as much of the body as is there. */
    static Octets read(FieldReader in, boolean whole) {
        if (in.u8("Protocol version", Integer::toString) != VERSION) {
            in.defect(Defect.Kind.ILLEGAL_VALUE, "The only protocol version is 0.");
        }
        if (in.u8("Header length", Integer::toString) != HEADER) {
            in.defect(Defect.Kind.WRONG_LENGTH, "The transfer header has 8 octets.");
        }
        int announced = in.u16("Body length", Integer::toString);
        int present = Math.max(in.remaining() - 4, 0);
        if (whole ? announced != present : announced <= present) {
            in.defect(
                    Defect.Kind.WRONG_LENGTH,
                    "The body is announced with " + announced + " octets, and " + present
                            + (whole ? " follow." : " already stand in its first part."));
        }
        int protocol = in.u8("Protocol", PROTOCOLS::describe);
        int selector = in.u8(protocol == FEATURES ? "Service" : "EMI type", value -> describeSelector(protocol, value));
        in.u16("Manufacturer", Hex::u16);
        Octets body = in.upcoming();
        Optional<EmiType> type = emiType(protocol, selector);
        if (whole && type.isPresent()) {
            type.get().readEmbedded(in);
        } else if (whole && protocol == FEATURES) {
            in.u8("Feature", id -> Hex.u8(id) + named(Feature.byId(id)));
            in.rest("Value");
        } else {
            in.rest("Body");
        }
        return body;
    }

    private static String describeSelector(int protocol, int selector) {
        return Hex.u8(selector)
                + named(protocol == FEATURES ? FeatureService.byId(selector) : emiType(protocol, selector));
    }

    private static String named(Optional<?> known) {
        return known.map(name -> " " + name).orElse("");
    }

    private static Optional<EmiType> emiType(int protocol, int selector) {
        return protocol == TUNNEL ? EmiType.byNumber(selector) : Optional.empty();
    }

    /** The type of the message in the body, if this is a KNX tunnel. */
    public Optional<EmiType> emiType() {
        return emiType(protocol, selector);
    }

    /** The value, if this is that service for that feature. */
    public Optional<Octets> valueOf(FeatureService service, Feature feature) {
        boolean fits =
                protocol == FEATURES && selector == service.id() && !body.isEmpty() && body.u8(0) == feature.id();
        return fits ? Optional.of(body.from(1)) : Optional.empty();
    }

    public List<HidReport> reports() {
        Octets data = new OctetWriter()
                .u8(VERSION)
                .u8(HEADER)
                .u16(body.length())
                .u8(protocol)
                .u8(selector)
                .u16(manufacturer)
                .octets(body)
                .toOctets();
        var reports = new ArrayList<HidReport>();
        for (int from = 0; from < data.length(); from += HidReport.MAX_DATA) {
            int to = Math.min(from + HidReport.MAX_DATA, data.length());
            int type = packetType(from == 0, to == data.length());
            reports.add(HidReport.of(reports.size() + 1, type, data.slice(from, to)));
        }
        return reports;
    }

    private static int packetType(boolean first, boolean last) {
        if (first) {
            return last ? HidReport.WHOLE : HidReport.FIRST;
        }
        return last ? HidReport.LAST : HidReport.MIDDLE;
    }

    @Override
    public String toString() {
        Optional<FeatureService> service = FeatureService.byId(selector);
        if (protocol == FEATURES && service.isPresent() && !body.isEmpty()) {
            String feature = Feature.byId(body.u8(0)).map(Feature::toString).orElse(Hex.u8(body.u8(0)));
            return service.get() + ": " + feature + (body.length() > 1 ? " = " + body.from(1) : "");
        }
        return emiType()
                .map(type -> type.summarise(body))
                .orElse("protocol " + PROTOCOLS.nameOf(protocol) + " " + body);
    }
}
