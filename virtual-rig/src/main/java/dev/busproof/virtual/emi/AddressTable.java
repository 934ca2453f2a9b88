package dev.busproof.virtual.emi;

import dev.busproof.codec.emi.EmiMemory;
import dev.busproof.codec.link.GroupAddress;
import dev.busproof.codec.link.IndividualAddress;
import dev.busproof.codec.link.KnxAddress;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** The device's own address as entry 0, and then its groups. An entry's place is its connection number. */
public final class AddressTable {
    private final Memory memory;

    AddressTable(Memory memory) {
        this.memory = memory;
    }

    public IndividualAddress own() {
        return new IndividualAddress(entry(0));
    }

    public void setOwn(IndividualAddress address) {
        memory.write(EmiMemory.INDIVIDUAL_ADDRESS, address.octets());
    }

    /** While the table's length is 0, every group passes. */
    boolean accepts(KnxAddress destination) {
        if (destination instanceof IndividualAddress) {
            return destination.equals(own());
        }
        return length() == 0
                || destination.equals(GroupAddress.BROADCAST)
                || numberOf(destination.raw()).isPresent();
    }

    OptionalInt numberOf(int group) {
        return IntStream.range(1, length())
                .filter(number -> entry(number) == group)
                .findFirst();
    }

    boolean hasGroup(int number) {
        return number >= 1 && number < length();
    }

    int entry(int number) {
        return memory.u16(EmiMemory.INDIVIDUAL_ADDRESS + 2 * number);
    }

    private int length() {
        return memory.u8(EmiMemory.ADDRESS_TABLE_LENGTH);
    }
}
