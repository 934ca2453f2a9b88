package dev.busproof.catalog.emi.layers;

import dev.busproof.catalog.emi.bench.EmiBench;
import dev.busproof.codec.Hex;
import dev.busproof.codec.OctetWriter;
import dev.busproof.codec.Octets;
import dev.busproof.codec.emi.EmiMemory;
import dev.busproof.codec.emi.EmiService;
import dev.busproof.engine.result.Check;
import java.time.Duration;
import java.time.Instant;

/** The memory of the device, as a set-up loads it through the host link. */
public final class DeviceMemory {
    /** No access crosses a multiple of this, so that a set-up does not depend on what KNX 8/6/3, 9.1 and 9.2 test. */
    private static final int BLOCK = 8;

    /** A write is not confirmed, and EEPROM takes its time. */
    private static final Duration WRITE_TIME = Duration.ofMillis(50);

    private final EmiBench bench;
    private final LocalUser user;

    DeviceMemory(EmiBench bench, LocalUser user) {
        this.bench = bench;
        this.user = user;
    }

    public Octets read(int address, int length) {
        int first = firstPart(address, length);
        Octets part = readBlock(address, first);
        return first == length ? part : part.plus(read(address + first, length - first));
    }

    /** Writes what differs, and checks that it is there. */
    public void write(int address, Octets data) {
        int first = firstPart(address, data.length());
        writeBlock(address, data.slice(0, first));
        if (first < data.length()) {
            write(address + first, data.from(first));
        }
    }

    /** Has the cells put back when the round ends, and gives what they hold now. */
    public Octets keep(String what, int address, int length) {
        Octets former = read(address, length);
        bench.restoreAfterRound("Put " + what + " back", () -> write(address, former));
        return former;
    }

    /** Writes for this round alone. */
    public void load(String what, int address, Octets data) {
        keep(what, address, data.length());
        write(address, data);
    }

    /** Changes some bits of a cell for this round alone. */
    public void loadBits(String what, int address, int mask, int bits) {
        write(address, Octets.of((keep(what, address, 1).u8(0) & ~mask) | bits));
    }

    private static int firstPart(int address, int length) {
        return Math.min(length, BLOCK - address % BLOCK);
    }

    private Octets readBlock(int address, int length) {
        Octets head = new OctetWriter().u8(length).u16(address).toOctets();
        user.send(EmiService.GET_VALUE_REQ, head);
        return user.expect(EmiService.GET_VALUE_CON, head + " XX".repeat(length))
                .octets()
                .from(1 + head.length());
    }

    private void writeBlock(int address, Octets data) {
        Octets found = readBlock(address, data.length());
        if (found.equals(data)) {
            return;
        }
        user.send(EmiMemory.set(bench.format(), address, data));
        Instant deadline = bench.now().plus(bench.frameTimeout());
        do {
            bench.pause(WRITE_TIME);
            found = readBlock(address, data.length());
        } while (!found.equals(data) && bench.now().isBefore(deadline));
        bench.check(new Check(
                "Memory at " + Hex.u16(address),
                data.toString(),
                found.toString(),
                found.equals(data),
                bench.lastSentNumber(),
                null));
    }
}
