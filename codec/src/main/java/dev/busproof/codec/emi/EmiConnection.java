package dev.busproof.codec.emi;

import dev.busproof.codec.FieldReader;
import dev.busproof.codec.Hex;
import dev.busproof.codec.Octets;
import dev.busproof.codec.link.IndividualAddress;

/**
 * Opens or closes the transport connection, or tells that it was.
 *
 * @param source the partner, in all but a request
 * @param destination the partner in a request to connect, and otherwise unused
 */
public record EmiConnection(
        EmiType type, EmiService service, int control, IndividualAddress source, IndividualAddress destination)
        implements ServiceMessage {
    static EmiConnection read(EmiType type, EmiService service, FieldReader in) {
        return new EmiConnection(
                type,
                service,
                in.u8("Control", Hex::u8),
                IndividualAddress.read(in, "Source"),
                IndividualAddress.read(in, "Destination"));
    }

    public EmiConnection as(EmiService other) {
        return new EmiConnection(type, other, control, source, destination);
    }

    @Override
    public Octets content() {
        return Octets.of(control).plus(source.octets()).plus(destination.octets());
    }

    @Override
    public String detail() {
        return switch (service) {
            case T_CONNECT_REQ -> "to " + destination;
            case T_CONNECT_CON -> "to " + source;
            case T_CONNECT_IND, M_CONNECT_IND -> "from " + source;
            default -> "";
        };
    }
}
