package dev.busproof.codec.emi;

import dev.busproof.codec.FieldReader;
import dev.busproof.codec.Hex;
import dev.busproof.codec.OctetWriter;
import dev.busproof.codec.Octets;

/**
 * Reads or writes the interface's own memory.
 *
 * @param data empty in a request to read
 */
public record EmiMemory(EmiType type, EmiService service, int length, int address, Octets data) implements EmiMessage {
    /** Under EMI1, this cell chooses the layer at which messages leave the interface. */
    public static final int SYSTEM_STATE = 0x0060;

    public static final int STATE_LINK_LAYER = 0x12;
    public static final int STATE_RESET = 0xC0;

    /** With a length of 0 the interface accepts every group address. */
    public static final int ADDRESS_TABLE_LENGTH = 0x0116;

    public static final int INDIVIDUAL_ADDRESS = 0x0117;

    public static EmiMemory get(EmiType type, int address, int length) {
        return new EmiMemory(type, EmiService.GET_VALUE_REQ, length, address, Octets.EMPTY);
    }

    public static EmiMemory set(EmiType type, int address, Octets data) {
        return new EmiMemory(type, EmiService.SET_VALUE_REQ, data.length(), address, data);
    }

    static EmiMemory read(EmiType type, EmiService service, FieldReader in) {
        int length = in.u8("Length", Integer::toString);
        int address = in.u16("Address", Hex::u16);
        Octets data = service == EmiService.GET_VALUE_REQ ? Octets.EMPTY : in.octets("Data", length);
        return new EmiMemory(type, service, length, address, data);
    }

    /** The answer to this request to read. */
    public EmiMemory answered(Octets value) {
        return new EmiMemory(type, EmiService.GET_VALUE_CON, value.length(), address, value);
    }

    @Override
    public int code() {
        return service.codeIn(type);
    }

    @Override
    public Octets content() {
        return new OctetWriter().u8(length).u16(address).octets(data).toOctets();
    }

    @Override
    public String detail() {
        return Hex.u16(address) + (data.isEmpty() ? ", length " + length : " = " + data);
    }
}
