package dev.busproof.codec.emi;

import dev.busproof.codec.FieldReader;
import dev.busproof.codec.Hex;
import dev.busproof.codec.Octets;
import java.util.List;

/**
 * Reads or writes the value and the flags of a group object.
 *
 * @param flags the RAM flags in the lower half, and in a write its mask in the upper; 0 in a request to read
 * @param data the value, or in U_FlagsRead.con the EEPROM flags and the value type
 */
public record EmiGroupObject(EmiType type, EmiService service, int object, int flags, Octets data)
        implements ServiceMessage {
    public static final int WRITE_VALUE = 0x80;
    public static final int WRITE_UPDATE = 0x40;
    public static final int WRITE_DATA_REQUEST = 0x20;
    public static final int WRITE_STATUS = 0x10;
    public static final int UPDATE = 0x08;
    public static final int DATA_REQUEST = 0x04;
    public static final int STATUS = 0x03;

    private static final List<String> STATES = List.of("idle", "idle after an error", "sending", "send requested");

    static EmiGroupObject read(EmiType type, EmiService service, FieldReader in) {
        int object = in.u8("Object", Integer::toString);
        if (asksToRead(service)) {
            return new EmiGroupObject(type, service, object, 0, Octets.EMPTY);
        }
        int flags = in.peek(0);
        in.bits(service.isRequest() ? "Write mask" : "Unused", 0xF0, bits -> Hex.u8(bits << 4));
        in.flag("Update flag", UPDATE, "1", "0");
        in.flag("Data request flag", DATA_REQUEST, "1", "0");
        in.bits("Transmission status", STATUS, STATES::get);
        in.advance(1);
        Octets data = service == EmiService.U_FLAGS_READ_CON
                ? Octets.of(in.u8("EEPROM flags", Hex::u8), in.u8("Value type", Hex::u8))
                : in.rest("Value");
        return new EmiGroupObject(type, service, object, flags, data);
    }

    private static boolean asksToRead(EmiService service) {
        return service == EmiService.U_VALUE_READ_REQ || service == EmiService.U_FLAGS_READ_REQ;
    }

    @Override
    public Octets content() {
        return asksToRead(service)
                ? Octets.of(object)
                : Octets.of(object, flags).plus(data);
    }

    @Override
    public String detail() {
        return "object " + object + (asksToRead(service) ? "" : ", flags " + Hex.u8(flags) + ": " + data);
    }
}
