package dev.busproof.catalog.tp1.link;

import dev.busproof.codec.OctetWriter;
import dev.busproof.codec.Octets;
import dev.busproof.codec.link.Apdu;
import dev.busproof.codec.link.ApplicationService;
import dev.busproof.codec.link.LinkFrame;
import dev.busproof.codec.link.Priority;
import dev.busproof.codec.link.Tpdu;
import dev.busproof.engine.bench.BusLine;
import dev.busproof.engine.cases.Erratum;
import dev.busproof.engine.settings.Parameter;
import java.util.Optional;

/** The bit in which a device keeps that it went off the bus (KNX 3/2/2, 2.6), reached over a transport connection. */
final class StuckFlag {
    static final Parameter<Integer> ADDRESS = Parameter.named(
                    "stuck-flag-address", "Address of the stuck flag", "The octet of memory that holds it.")
            .integer("0x010D", "0x0000", "0xFFFF");
    static final Parameter<Integer> BIT = Parameter.named(
                    "stuck-flag-bit",
                    "Bit of the stuck flag",
                    "Counted from 0. It is cleared while the flag is raised.")
            .integer("5", "0", "7");
    static final Erratum PLACE = new Erratum(
            "tp1-stuck-flag-place",
            "2.6 leaves the place of the stuck flag to another volume, which this catalog was written without.",
            "It is taken to be a bit of memory that is cleared after the error, by default bit 5 of the run error octet at 0x010D. Two parameters give another place.");

    private final MonitorBench bench;
    private final Octets address;
    private final int mask;

    StuckFlag(MonitorBench bench) {
        this.bench = bench;
        this.address = new OctetWriter().u16(bench.parameter(ADDRESS)).toOctets();
        this.mask = 1 << bench.parameter(BIT);
    }

    /** Gives the flag its present state back when the case ends. */
    void keep() {
        boolean raised = isRaised(read());
        bench.restoreAfterwards("Put the stuck flag back", () -> set(raised));
    }

    void set(boolean raised) {
        BusLine.Heard before = read();
        if (isRaised(before) != raised) {
            Octets octet = Octets.of(valueIn(before) ^ mask);
            request(Apdu.of(ApplicationService.MEMORY_WRITE, 1, address.plus(octet)));
            bench.pause(bench.responseTime());
            disconnect();
            expect(raised);
        }
    }

    void expect(boolean raised) {
        BusLine.Heard response = read();
        bench.check(response.received()
                .check("Stuck flag", describe(raised), describe(isRaised(response)), isRaised(response) == raised));
    }

    private static String describe(boolean raised) {
        return raised ? "raised" : "not raised";
    }

    private boolean isRaised(BusLine.Heard response) {
        return (valueIn(response) & mask) == 0;
    }

    private int valueIn(BusLine.Heard response) {
        return response.frame().tpdu().payload().orElseThrow().data().u8(address.length());
    }

    private BusLine.Heard read() {
        request(Apdu.of(ApplicationService.MEMORY_READ, 1, address));
        Optional<BusLine.Heard> response = bench.peers().line().take(this::holdsOctet, bench.responseTime());
        response.ifPresent(any -> send(Tpdu.ack(0)));
        disconnect();
        if (response.isEmpty()) {
            bench.presuppose(
                    bench.missing("MemoryResponse", "the octet at " + address), "The stuck flag cannot be read.");
        }
        return response.orElseThrow();
    }

    private boolean holdsOctet(LinkFrame frame) {
        return frame.source().equals(bench.deviceAddress())
                && frame.tpdu()
                        .payload()
                        .filter(apdu -> apdu.is(ApplicationService.MEMORY_RESPONSE)
                                && apdu.data().length() == address.length() + 1
                                && apdu.data().slice(0, address.length()).equals(address))
                        .isPresent();
    }

    private void request(Apdu apdu) {
        send(Tpdu.connect());
        send(new Tpdu.Numbered(0, apdu));
    }

    private void disconnect() {
        send(Tpdu.disconnect());
        bench.settle();
    }

    private void send(Tpdu tpdu) {
        bench.send(bench.toDevice(Priority.SYSTEM, tpdu));
    }
}
