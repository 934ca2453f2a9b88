package dev.busproof.catalog.knxip.bench;

import dev.busproof.codec.Octets;
import dev.busproof.codec.cemi.CemiMessage;
import dev.busproof.codec.cemi.LData;
import dev.busproof.codec.link.Apdu;
import dev.busproof.codec.link.ApplicationService;
import dev.busproof.codec.link.IndividualAddress;
import dev.busproof.codec.link.LinkFrame;
import dev.busproof.codec.link.Priority;
import dev.busproof.codec.link.Tpdu;
import dev.busproof.engine.bench.BusPort;
import dev.busproof.engine.bench.Expected;
import dev.busproof.engine.bench.Received;
import dev.busproof.engine.bench.Undo;
import dev.busproof.engine.result.Check;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Predicate;

/** The client's side of a transport connection on the line (KNX 3/3/4). */
public final class BusConnection {
    private static final Duration ACK_TIMEOUT = Duration.ofSeconds(3);
    private static final Duration RESPONSE_TIMEOUT = Duration.ofSeconds(6);
    private static final int REPEATS = 3;
    private static final Octets PROGRAMMING_MODE_CELL = Octets.of(0x00, 0x60);

    private final IpBench bench;
    private final BusPort port;
    private final IndividualAddress device;
    private final Undo closing;
    private final boolean connectDelivered;
    private int sendCounter;
    private int receiveCounter;

    BusConnection(IpBench bench, BusPort port, IndividualAddress device) {
        this.bench = bench;
        this.port = port;
        this.device = device;
        this.closing = bench.releaseAfterwards("Close the connection on the bus", this::disconnect);
        port.skipUnread();
        connectDelivered = port.send(Priority.SYSTEM, device, Tpdu.connect());
    }

    public static boolean programmingMode(int cell) {
        return (cell & 1) != 0;
    }

    public void readMaskVersion() {
        send(Apdu.of(ApplicationService.DEVICE_DESCRIPTOR_READ));
        receive(Apdu.of(ApplicationService.DEVICE_DESCRIPTOR_RESPONSE, Octets.of(0, 0)));
    }

    public int readProgrammingModeCell() {
        return cellIn(readCell());
    }

    /**
     * Writes the cell with the mode changed, and checks it by reading it back.
     *
     * @return the cell as it now reads
     */
    public int switchProgrammingMode(int cell, boolean on) {
        int bits = (cell & 0x7E) | (on ? 1 : 0);
        int withParity = bits | (Integer.bitCount(bits) & 1) << 7;
        send(Apdu.of(ApplicationService.MEMORY_WRITE, 1, PROGRAMMING_MODE_CELL.plus(Octets.of(withParity))));
        Received<CemiMessage> readBack = readCell();
        String expected = "cell 00 60 with bit 0 " + (on ? "set" : "clear");
        bench.check(readBack.fieldCheck("tpdu.data", expected, programmingMode(cellIn(readBack)) == on));
        return cellIn(readBack);
    }

    public void disconnect() {
        closing.dismiss();
        transmit(Tpdu.disconnect());
    }

    /** Whether the device reacts in any way to a request for its mask version. */
    boolean probe() {
        transmit(new Tpdu.Numbered(0, Apdu.of(ApplicationService.DEVICE_DESCRIPTOR_READ)));
        Optional<Received<CemiMessage>> reaction = next(tpdu -> true, ACK_TIMEOUT);
        if (reaction.flatMap(this::tpduIn).equals(Optional.of(Tpdu.ack(0)))) {
            next(Tpdu.Numbered.class::isInstance, RESPONSE_TIMEOUT).ifPresent(response -> transmit(Tpdu.ack(0)));
        }
        return reaction.isPresent();
    }

    /** The connection ends with the restart, and the device need not acknowledge it. */
    void restart() {
        closing.dismiss();
        port.sendUnconfirmed(
                Priority.SYSTEM, device, new Tpdu.Numbered(sendCounter, Apdu.of(ApplicationService.RESTART)));
        bench.await(
                () -> port.unread().stream()
                        .anyMatch(received -> tpduIn(received).isPresent()),
                ACK_TIMEOUT);
    }

    private Received<CemiMessage> readCell() {
        send(Apdu.of(ApplicationService.MEMORY_READ, 1, PROGRAMMING_MODE_CELL));
        Received<CemiMessage> response =
                receive(Apdu.of(ApplicationService.MEMORY_RESPONSE, 1, PROGRAMMING_MODE_CELL.plus(Octets.of(0))));
        bench.check(response.fieldCheck(
                "tpdu.data", "cell 00 60", dataIn(response).slice(0, 2).equals(PROGRAMMING_MODE_CELL)));
        return response;
    }

    private void send(Apdu request) {
        Optional<Received<CemiMessage>> ack = Optional.empty();
        for (int sent = 0;
                sent <= REPEATS
                        && (ack.isEmpty() || ack.flatMap(this::tpduIn).equals(Optional.of(Tpdu.nak(sendCounter))));
                sent++) {
            transmit(new Tpdu.Numbered(sendCounter, request));
            // A late second T_ACK for the request before is passed over.
            ack = next(
                    tpdu -> tpdu instanceof Tpdu.Control && !tpdu.equals(Tpdu.ack((sendCounter - 1) & 0x0F)),
                    ACK_TIMEOUT);
        }
        if (!connectDelivered && !ack.flatMap(this::tpduIn).equals(Optional.of(Tpdu.ack(sendCounter)))) {
            bench.presuppose(
                    new Check("T_Connect", "a positive confirmation", "a negative one", false, null, null),
                    "The line did not carry the start of the connection.");
        }
        bench.check(expected(Tpdu.ack(sendCounter)).named("T_ACK"), ack, port, ACK_TIMEOUT);
        sendCounter = (sendCounter + 1) & 0x0F;
    }

    /** Expects a response with the service and the length of the sample, and acknowledges it. */
    private Received<CemiMessage> receive(Apdu sample) {
        Optional<Received<CemiMessage>> response = nextData();
        // The device repeats its last response if our T_ACK was lost.
        for (int repeats = 0;
                repeats < REPEATS && response.filter(this::isRepeat).isPresent();
                repeats++) {
            transmit(Tpdu.ack((receiveCounter - 1) & 0x0F));
            response = nextData();
        }
        Expected expected =
                expected(new Tpdu.Numbered(receiveCounter & 0x0F, sample)).any("tpdu.data");
        Received<CemiMessage> received = bench.check(
                expected.named(sample.service().orElseThrow().toString()), response, port, RESPONSE_TIMEOUT);
        transmit(Tpdu.ack(receiveCounter++ & 0x0F));
        return received;
    }

    private boolean isRepeat(Received<CemiMessage> received) {
        return receiveCounter > 0
                && tpduIn(received).orElseThrow() instanceof Tpdu.Numbered data
                && data.sequence() == ((receiveCounter - 1) & 0x0F);
    }

    private Optional<Received<CemiMessage>> nextData() {
        return next(tpdu -> !(tpdu instanceof Tpdu.Control) || tpdu.equals(Tpdu.disconnect()), RESPONSE_TIMEOUT);
    }

    private Optional<Received<CemiMessage>> next(Predicate<Tpdu> wanted, Duration timeout) {
        return port.next(received -> tpduIn(received).filter(wanted).isPresent(), timeout);
    }

    /** Empty for frames that are not from the device to the tester. */
    private Optional<Tpdu> tpduIn(Received<CemiMessage> received) {
        return BusTool.indicated(received)
                .filter(frame ->
                        frame.source().equals(device) && frame.destination().equals(port.address()))
                .map(LinkFrame::tpdu);
    }

    private Octets dataIn(Received<CemiMessage> response) {
        return tpduIn(response).flatMap(Tpdu::payload).orElseThrow().data();
    }

    private int cellIn(Received<CemiMessage> response) {
        return dataIn(response).u8(2);
    }

    private Expected expected(Tpdu tpdu) {
        return Expected.frame(LData.indication(LinkFrame.of(Priority.SYSTEM, device, port.address(), tpdu)))
                .only("tpdu");
    }

    private void transmit(Tpdu tpdu) {
        port.send(Priority.SYSTEM, device, tpdu);
    }
}
