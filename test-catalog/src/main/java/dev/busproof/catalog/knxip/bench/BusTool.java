package dev.busproof.catalog.knxip.bench;

import dev.busproof.codec.Octets;
import dev.busproof.codec.cemi.CemiMessage;
import dev.busproof.codec.cemi.LData;
import dev.busproof.codec.cemi.MessageCode;
import dev.busproof.codec.link.Apdu;
import dev.busproof.codec.link.ApplicationService;
import dev.busproof.codec.link.GroupAddress;
import dev.busproof.codec.link.IndividualAddress;
import dev.busproof.codec.link.LinkFrame;
import dev.busproof.codec.link.Priority;
import dev.busproof.codec.link.Tpdu;
import dev.busproof.engine.bench.BusPort;
import dev.busproof.engine.bench.Received;
import dev.busproof.engine.result.Check;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A management tool on the TP1 line, with the procedures of KNX 3/5/2 that the cases name. */
public final class BusTool {
    private static final Duration ADDRESS_READ_WINDOW = Duration.ofSeconds(3);

    private static final int FIRST_HOP_COUNT = 6;

    private final IpBench bench;
    private final BusPort port;
    private @Nullable LinkFrame lastHeard;
    private @Nullable Received<CemiMessage> lastAnswer;

    BusTool(IpBench bench, BusPort port) {
        this.bench = bench;
        this.port = port;
        port.addHandler(this::dropLinkRepeat);
    }

    /** Sends T_Connect. The connection is closed afterwards. */
    public BusConnection connect(IndividualAddress device) {
        return new BusConnection(bench, port, device);
    }

    /** Whether a device at this address reacts to a connection, if only by refusing it. */
    public boolean reaches(IndividualAddress device) {
        BusConnection connection = connect(device);
        boolean reacts = connection.probe();
        connection.disconnect();
        return reacts;
    }

    public Check reachability(IndividualAddress device, boolean wanted) {
        boolean reached = reaches(device);
        return new Check(
                "Reaction of " + device + " on the bus",
                wanted ? "one" : "none",
                reached ? "one" : "none",
                reached == wanted,
                lastTelegram(),
                null);
    }

    /** A device's answer from the same line has its hop count untouched, unless the interface routes, as knxd does. */
    void presupposeHopsUncounted() {
        if (lastAnswer != null) {
            bench.presuppose(
                    lastAnswer.fieldCheck(
                            "hop-count",
                            FIRST_HOP_COUNT + " or more",
                            lastAnswer.as(LData.class).frame().hopCount() >= FIRST_HOP_COUNT),
                    "The bus interface seems to count hops, which would falsify this case. Use one that is on the device's line and does not route.");
        }
    }

    void switchGroup(GroupAddress group, boolean on) {
        Apdu write = Apdu.of(ApplicationService.GROUP_VALUE_WRITE, on ? 1 : 0, Octets.EMPTY);
        port.send(Priority.LOW, group, new Tpdu.Unnumbered(write));
    }

    /** DMP_ProgModeSwitch_RCo. */
    public void setProgrammingMode(IndividualAddress device, boolean on) {
        BusConnection connection = connect(device);
        int cell = connection.readProgrammingModeCell();
        if (BusConnection.programmingMode(cell) != on) {
            connection.switchProgrammingMode(cell, on);
        }
        connection.disconnect();
    }

    /** The writing part of NM_IndividualAddress_Write. The write is a broadcast, so no other device may be listening. */
    public void writeAddress(IndividualAddress present, IndividualAddress wanted) {
        port.skipUnread();
        broadcast(Apdu.of(ApplicationService.INDIVIDUAL_ADDRESS_READ));
        bench.pause(ADDRESS_READ_WINDOW);
        List<IndividualAddress> listening = port.unread().stream()
                .flatMap(received -> indicated(received).stream())
                .filter(frame -> frame.tpdu()
                        .payload()
                        .filter(apdu -> apdu.is(ApplicationService.INDIVIDUAL_ADDRESS_RESPONSE))
                        .isPresent())
                .map(LinkFrame::source)
                .toList();
        bench.check(new Check(
                "Devices in programming mode",
                present + " alone",
                listening.isEmpty()
                        ? "none"
                        : listening.stream().map(String::valueOf).collect(Collectors.joining(", ")),
                listening.equals(List.of(present)),
                lastTelegram(),
                null));
        broadcast(Apdu.of(ApplicationService.INDIVIDUAL_ADDRESS_WRITE, wanted.octets()));
    }

    /** The last part of NM_IndividualAddress_Write: the device answers at its address, and is restarted. */
    public void restart(IndividualAddress device) {
        BusConnection connection = connect(device);
        connection.readMaskVersion();
        bench.noteRestart();
        connection.restart();
        bench.finishRestart();
    }

    public void confirmWorking() {
        port.confirmWorking();
    }

    BusPort port() {
        return port;
    }

    void close() {
        port.close();
    }

    static Optional<LinkFrame> indicated(Received<CemiMessage> received) {
        return received.decoded().frame().flatMap(message -> LData.frameIn(message, MessageCode.L_DATA_IND));
    }

    private void broadcast(Apdu apdu) {
        port.send(Priority.SYSTEM, GroupAddress.BROADCAST, new Tpdu.Unnumbered(apdu));
    }

    private long lastTelegram() {
        return port.lastSent().orElseThrow().number();
    }

    /** Some interfaces pass on the link layer's repeats of a frame that they have already indicated. */
    private boolean dropLinkRepeat(Received<CemiMessage> received) {
        LinkFrame frame = indicated(received).orElse(null);
        boolean repeat = frame != null
                && frame.equals(lastHeard)
                && !received.as(LData.class).flags().notRepeated();
        lastHeard = frame;
        if (frame != null && frame.destination().equals(port.address())) {
            lastAnswer = received;
        }
        return repeat;
    }
}
