package dev.busproof.virtual.emi;

import dev.busproof.codec.Octets;
import dev.busproof.codec.emi.EmiMemory;
import java.util.List;
import java.util.Optional;

/**
 * One entry of the group object table, with the cells that it points to. The table has a length, a pointer to the RAM
 * flags, and for each object a pointer to its value, its EEPROM flags and its type.
 */
record GroupObject(Firmware firmware, int number) {
    static final int TRANSMIT = 0x40;
    static final int WRITE = 0x10;
    static final int READ = 0x08;

    private static final int IN_EEPROM = 0x20;
    private static final int COMMUNICATION = 0x04;
    private static final int LAST_SMALL_TYPE = 5;
    private static final int FIRST_OCTET_TYPE = 7;
    private static final List<Integer> OCTETS = List.of(1, 2, 3, 4, 6, 8, 10, 14, 14);

    static Optional<GroupObject> find(Firmware firmware, int number) {
        Memory memory = firmware.memory();
        boolean exists = number < memory.u8(memory.table(EmiMemory.OBJECT_POINTER));
        return exists ? Optional.of(new GroupObject(firmware, number)) : Optional.empty();
    }

    int eepromFlags() {
        return memory().u8(entry() + 1);
    }

    boolean may(int right) {
        return (eepromFlags() & (right | COMMUNICATION)) == (right | COMMUNICATION);
    }

    int priorityBits() {
        return (eepromFlags() & 0x03) << 2;
    }

    int type() {
        return memory().u8(entry() + 2) & 0x0F;
    }

    /** Whether its value travels within the APCI. */
    boolean isSmall() {
        return type() <= LAST_SMALL_TYPE;
    }

    int length() {
        int length = type() < FIRST_OCTET_TYPE ? 1 : OCTETS.get(type() - FIRST_OCTET_TYPE);
        return firmware.has(UpperFault.LONGEST_VALUE_TAKEN_FOR_TEN) ? Math.min(length, 10) : length;
    }

    Octets value() {
        return memory().read(valueAddress(), length());
    }

    void setValue(Octets given) {
        Octets value = given.slice(0, Math.min(given.length(), length()));
        boolean bits = type() < FIRST_OCTET_TYPE && !value.isEmpty();
        memory().write(valueAddress(), bits ? Octets.of(value.u8(0) & valueBits()) : value);
    }

    private int valueBits() {
        boolean cut = !isSmall() && firmware.has(UpperFault.SEVEN_BITS_CUT_TO_SIX);
        return (2 << (cut ? LAST_SMALL_TYPE : type())) - 1;
    }

    int ramFlags() {
        return memory().u8(flagsAddress()) >> flagsShift() & 0x0F;
    }

    void setRamFlags(int which, int flags) {
        int kept = memory().u8(flagsAddress()) & ~(which << flagsShift());
        memory().write(flagsAddress(), kept | (flags & which) << flagsShift());
    }

    private int flagsShift() {
        boolean upper = number % 2 == 1;
        return upper != firmware.has(UpperFault.FLAGS_OF_NEIGHBOUR) ? 4 : 0;
    }

    private int flagsAddress() {
        return memory().u8(table() + 1) + number / 2;
    }

    private int valueAddress() {
        return memory().u8(entry()) + ((eepromFlags() & IN_EEPROM) != 0 ? EmiMemory.EEPROM : 0);
    }

    private int entry() {
        return table() + 2 + 3 * number;
    }

    private int table() {
        return memory().table(EmiMemory.OBJECT_POINTER);
    }

    private Memory memory() {
        return firmware.memory();
    }
}
