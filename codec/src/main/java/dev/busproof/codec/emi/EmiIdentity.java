package dev.busproof.codec.emi;

import dev.busproof.codec.FieldReader;
import dev.busproof.codec.Octets;
import dev.busproof.codec.link.IndividualAddress;

/**
 * Who an EMI2 interface is.
 *
 * @param more what some interfaces append
 */
public record EmiIdentity(IndividualAddress address, Octets serialNumber, Octets more) implements ServiceMessage {
    public static final EmiMessage REQUEST =
            new OtherEmiMessage(EmiType.EMI2, EmiService.IDENTIFY_REQ.codeIn(EmiType.EMI2), Octets.EMPTY);

    static EmiIdentity read(FieldReader in) {
        return new EmiIdentity(
                IndividualAddress.read(in, "Individual address"), in.octets("Serial number", 6), in.rest("More"));
    }

    @Override
    public EmiType type() {
        return EmiType.EMI2;
    }

    @Override
    public EmiService service() {
        return EmiService.IDENTIFY_CON;
    }

    @Override
    public Octets content() {
        return address.octets().plus(serialNumber).plus(more);
    }

    @Override
    public String detail() {
        return address + ", serial number " + serialNumber;
    }
}
