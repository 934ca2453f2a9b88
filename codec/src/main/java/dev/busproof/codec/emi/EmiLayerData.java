package dev.busproof.codec.emi;

import dev.busproof.codec.FieldReader;
import dev.busproof.codec.Hex;
import dev.busproof.codec.OctetWriter;
import dev.busproof.codec.Octets;
import dev.busproof.codec.Range;
import dev.busproof.codec.link.Apdu;
import dev.busproof.codec.link.GroupAddress;
import dev.busproof.codec.link.IndividualAddress;
import dev.busproof.codec.link.LinkFrame;
import dev.busproof.codec.link.Priority;
import dev.busproof.codec.link.Tpdu;

/**
 * Data above the link layer, and system broadcasts. All keep the layout of L_Data, and each layer gives the two address
 * fields its own meaning.
 *
 * @param source for an interface object, the partner in either direction
 * @param destination an address, a connection number, an access point or a communication type
 * @param routing address type and hop count, in the upper half of an octet
 * @param tpdu above the network layer, its first six bits have no meaning
 */
public record EmiLayerData(
        EmiType type, EmiService service, int control, int source, int destination, int routing, Octets tpdu)
        implements ServiceMessage {
    /** The communication type of a message for an interface object outside a connection. */
    public static final int CONNECTIONLESS = 0x0100;

    private static final int FAILED = 0x01;

    public EmiLayerData {
        Range.check("The length of a standard frame", tpdu.length() - 1, LinkFrame.STANDARD_LENGTH);
    }

    static EmiLayerData read(EmiType type, EmiService service, FieldReader in) {
        int control = readControl(in);
        int source = IndividualAddress.read(in, service.layout() == EmiLayout.INTERFACE_OBJECT ? "Partner" : "Source")
                .raw();
        int destination = readDestination(service.layout(), in);
        int routing = in.flag("Address type", 0x80, "group", "individual") ? 0x80 : 0;
        routing |= in.bits("Hop count", 0x70, Integer::toString) << 4;
        int length = in.bits("Length", 0x0F, Integer::toString);
        in.advance(1);
        Octets tpdu = in.within(length + 1, rest -> readPayload(service, rest));
        return new EmiLayerData(type, service, control, source, destination, routing, tpdu);
    }

    private static int readControl(FieldReader in) {
        int control = in.peek(0);
        in.bits("Frame bits", 0xF0, bits -> Hex.u8(bits << 4));
        Priority.read(in);
        in.flag("Acknowledge request", 0x02, "requested", "not requested");
        in.flag("Confirm", FAILED, "error", "no error");
        in.advance(1);
        return control;
    }

    private static int readDestination(EmiLayout layout, FieldReader in) {
        return switch (layout) {
            case TO_DEVICE -> IndividualAddress.read(in, "Destination").raw();
            case TO_GROUP, TO_ALL -> GroupAddress.read(in, "Destination").raw();
            case BY_CONNECTION_NUMBER -> in.u8("Unused", Hex::u8) << 8 | in.u8("Connection number", Integer::toString);
            case BY_ACCESS_POINT -> in.u8("Unused", Hex::u8) << 8 | in.u8("Access point", Integer::toString);
            case INTERFACE_OBJECT -> in.u16("Communication type", value -> Hex.u16(value) + " " + typeName(value));
            default -> in.u16("Unused", Hex::u16);
        };
    }

    private static Octets readPayload(EmiService service, FieldReader in) {
        Octets payload = in.upcoming();
        if (carriesTpdu(service)) {
            Tpdu.read(in, in.remaining());
        } else {
            in.bits("Transport bits", 0xFC, bits -> Hex.u8(bits << 2));
            in.group("APDU", Apdu::read);
        }
        return payload;
    }

    private static boolean carriesTpdu(EmiService service) {
        return service.layer()
                .filter(layer -> layer == ExitLayer.LINK || layer == ExitLayer.NETWORK)
                .isPresent();
    }

    private static String typeName(int communicationType) {
        return (communicationType & CONNECTIONLESS) != 0 ? "connectionless" : "on the connection";
    }

    /** The same as a message of another service, as one layer hands it to the next. */
    public EmiLayerData as(EmiService other) {
        return new EmiLayerData(type, other, control, source, destination, routing, tpdu);
    }

    public EmiLayerData withControl(int other) {
        return new EmiLayerData(type, service, other, source, destination, routing, tpdu);
    }

    public EmiLayerData withSource(int other) {
        return new EmiLayerData(type, service, control, other, destination, routing, tpdu);
    }

    public EmiLayerData withDestination(int other) {
        return new EmiLayerData(type, service, control, source, other, routing, tpdu);
    }

    public EmiLayerData withRouting(int other) {
        return new EmiLayerData(type, service, control, source, destination, other, tpdu);
    }

    public EmiLayerData withTpdu(Octets other) {
        return new EmiLayerData(type, service, control, source, destination, routing, other);
    }

    public int hopCount() {
        return routing >> 4 & 0x07;
    }

    public boolean failed() {
        return service.isConfirmation() && (control & FAILED) != 0;
    }

    /** @throws IndexOutOfBoundsException if it carries transport control, which has no APDU */
    public Apdu apdu() {
        return new Apdu(tpdu.u16(0) & 0x3FF, tpdu.from(2));
    }

    @Override
    public Octets content() {
        return new OctetWriter()
                .u8(control)
                .u16(source)
                .u16(destination)
                .u8(routing | (tpdu.length() - 1))
                .octets(tpdu)
                .toOctets();
    }

    @Override
    public String detail() {
        Object payload = tpdu.length() == 1 ? new Tpdu.Control(tpdu.u8(0)) : apdu();
        return (failed() ? "(negative) " : "") + route() + " " + payload;
    }

    private String route() {
        var sender = new IndividualAddress(source);
        return switch (service.layout()) {
            case TO_DEVICE -> sender + " -> " + new IndividualAddress(destination);
            case TO_GROUP, TO_ALL -> sender + " -> " + new GroupAddress(destination);
            case BY_CONNECTION_NUMBER -> "connection number " + (destination & 0xFF);
            case BY_ACCESS_POINT -> "access point " + (destination & 0xFF);
            case INTERFACE_OBJECT -> sender + ", " + typeName(destination) + ",";
            default -> service.isRequest() || service.isConfirmation() ? "on the connection" : "from " + sender;
        };
    }
}
