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
public record EmiMemory(EmiType type, EmiService service, int length, int address, Octets data)
        implements ServiceMessage {
    /** Under EMI1, this cell chooses the layer at which messages leave the interface. */
    public static final int SYSTEM_STATE = 0x0060;

    public static final int STATE_LINK_LAYER = 0x12;
    public static final int STATE_RESET = 0xC0;

    /** The application program runs only while this cell holds no error, and each error is a 0 bit. */
    public static final int RUN_ERROR = 0x010D;

    /** The hop count that the network layer sets, in bits 4 to 6. */
    public static final int ROUTING_COUNT = 0x010E;

    /** With bit 6 set, a group frame for an object raises U_Event.ind. */
    public static final int CONFIGURATION = 0x0110;

    public static final int EVENTS_ENABLED = 0x40;

    /** This pointer and the next count from {@link #EEPROM}. */
    public static final int ASSOCIATION_POINTER = 0x0111;

    public static final int OBJECT_POINTER = 0x0112;
    public static final int EEPROM = 0x0100;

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
    public Octets content() {
        return new OctetWriter().u8(length).u16(address).octets(data).toOctets();
    }

    @Override
    public String detail() {
        return Hex.u16(address) + (data.isEmpty() ? ", length " + length : " = " + data);
    }
}
