package dev.busproof.virtual.emi;

import dev.busproof.codec.Octets;
import dev.busproof.codec.emi.EmiMemory;
import java.util.stream.IntStream;

/** The RAM and the EEPROM of a coupling unit, laid out as in a BCU 1. */
public final class Memory {
    private static final int SIZE = 0x200;

    private final byte[] cells = new byte[SIZE];

    /** What lies beyond the memory reads as 0. */
    public int u8(int address) {
        return address < SIZE ? cells[address] & 0xFF : 0;
    }

    public int u16(int address) {
        return u8(address) << 8 | u8(address + 1);
    }

    public Octets read(int address, int length) {
        return Octets.of(
                IntStream.range(address, address + length).map(this::u8).toArray());
    }

    /** What would lie beyond the memory is lost. */
    public void write(int address, Octets data) {
        for (int i = 0; i < data.length() && address + i < SIZE; i++) {
            cells[address + i] = (byte) data.u8(i);
        }
    }

    public void write(int address, int octet) {
        write(address, Octets.of(octet));
    }

    /** Where the table begins that a cell points to. */
    int table(int pointer) {
        return EmiMemory.EEPROM + u8(pointer);
    }
}
