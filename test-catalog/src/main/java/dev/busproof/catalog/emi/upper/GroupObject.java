package dev.busproof.catalog.emi.upper;

import dev.busproof.catalog.emi.layers.DeviceMemory;
import dev.busproof.codec.OctetWriter;
import dev.busproof.codec.Octets;
import java.util.List;

/**
 * An entry of a group object table as a BCU 1 keeps it, and the cells that it points to.
 *
 * @param type the code of the value type
 * @param length of the value in memory, in octets
 */
record GroupObject(int number, int valueAddress, int eepromFlags, int type, int length) {
    /** The user RAM. It begins with the RAM flags, two objects to an octet and the even one in the lower half. */
    static final int RAM = 0x00CE;

    static final int RAM_SIZE = 18;

    /** May transmit, be written, be read and communicate; value in RAM; low priority. */
    private static final int ALL_ENABLED = 0xDF;

    /** May do none of that; value in EEPROM; system priority. */
    private static final int ALL_DISABLED = 0xA0;

    static final GroupObject ONE_BIT = new GroupObject(0, 0x00D0, ALL_ENABLED, 0, 1);
    static final GroupObject SEVEN_BITS = new GroupObject(1, 0x00D1, ALL_ENABLED, 6, 1);
    static final GroupObject ONE_OCTET = new GroupObject(2, 0x00D2, ALL_ENABLED, 7, 1);
    static final GroupObject LONGEST = new GroupObject(3, 0x00D2, ALL_ENABLED, 14, 14);
    static final GroupObject DISABLED = new GroupObject(1, 0x0150, ALL_DISABLED, 8, 2);

    /** @param objects in the order of their numbers */
    static Octets table(List<GroupObject> objects) {
        var table = new OctetWriter().u8(objects.size()).u8(RAM);
        objects.forEach(object ->
                table.u8(object.valueAddress & 0xFF).u8(object.eepromFlags).u8(object.type));
        return table.toOctets();
    }

    /** Clears those of the object that shares the octet. */
    void setFlags(DeviceMemory memory, int flags) {
        memory.write(flagsAddress(), Octets.of(flags << flagsShift()));
    }

    int flags(DeviceMemory memory) {
        return memory.read(flagsAddress(), 1).u8(0) >> flagsShift() & 0x0F;
    }

    void setValue(DeviceMemory memory, Octets value) {
        memory.write(valueAddress, value);
    }

    Octets value(DeviceMemory memory) {
        return memory.read(valueAddress, length);
    }

    private int flagsAddress() {
        return RAM + number / 2;
    }

    private int flagsShift() {
        return number % 2 * 4;
    }
}
