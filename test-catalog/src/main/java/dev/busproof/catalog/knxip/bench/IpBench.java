package dev.busproof.catalog.knxip.bench;

import dev.busproof.catalog.knxip.KnxIpDeclaration;
import dev.busproof.codec.knxip.ConnectionInfo;
import dev.busproof.codec.knxip.DeviceInfo;
import dev.busproof.codec.link.IndividualAddress;
import dev.busproof.engine.Durations;
import dev.busproof.engine.bench.Bench;
import dev.busproof.engine.bench.CaseContext;
import dev.busproof.engine.bench.Expected;
import dev.busproof.engine.bench.Port;
import dev.busproof.engine.bench.Received;
import dev.busproof.engine.bench.SignOfLife;
import dev.busproof.engine.cases.Chapter;
import dev.busproof.engine.cases.Clause;
import dev.busproof.engine.cases.Equipment;
import dev.busproof.engine.result.Check;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The bench of the KNXnet/IP cases: a test client on the network, and a tool on the bus where the rig has one. */
public final class IpBench extends Bench {
    private static final String STAND_IN =
            "A tunnel of the device itself stands in for the line, and may be the cause. Repeat the case with a separate bus interface.";

    private final Probe controlEndpoint = Probe.ofControlEndpoint(this);
    private final SignOfLife discoveryEndpoint = Probe.ofDiscoveryEndpoint(this);
    private final LostDatagram lostDatagram = new LostDatagram(this);
    private @Nullable Client client;
    private @Nullable BusTool busTool;
    private @Nullable Check seenOnLine;
    private boolean programmingMode;
    /** When a device that was told to restart must have gone down; null if it was not told to. */
    private @Nullable Instant downBy;

    private IpBench(CaseContext context) {
        super(context);
    }

    /** Begins a case with what all that use this bench need. */
    public static Clause<IpBench> clause(Chapter chapter, String number, String title) {
        return new Clause<>(chapter, number, title, IpBench::begin)
                .needs(Equipment.IP)
                .parameters(Timing.ANSWER_TIMEOUT, Timing.PRESENCE_TIMEOUT, Timing.RESTART_TIMEOUT)
                .errata(LostDatagram.SECOND_REQUEST);
    }

    /** For a case of another suite that reaches its device over KNXnet/IP. It must declare {@link Timing}'s parameters. */
    public static IpBench within(CaseContext context) {
        return new IpBench(context);
    }

    /** Asks the control endpoint. */
    public SignOfLife signOfLife() {
        return controlEndpoint;
    }

    /** Takes the step that every case starts with. */
    private static IpBench begin(CaseContext context) {
        var bench = new IpBench(context);
        bench.prepare("See that the device answers");
        bench.requirePresence(
                bench.controlEndpoint,
                bench.parameter(Timing.PRESENCE_TIMEOUT),
                bench.parameter(Timing.RESTART_TIMEOUT));
        return bench;
    }

    public Client client() {
        if (client == null) {
            client = new Client(this, Nat.NONE);
        }
        return client;
    }

    /** Replaces the client by one that leaves parts of its endpoints at zero. */
    public void goBehind(Nat nat) {
        dropClient();
        client = new Client(this, nat);
    }

    public Line line() {
        return new Line(this, bus().port());
    }

    public BusTool bus() {
        if (busTool == null) {
            busTool = new BusTool(this, openBusPort());
            if (!has(Equipment.SEPARATE_BUS)) {
                measure("Bus access", "a tunnel of the device itself", "");
                remark(
                        "A tunnel of the device itself stands in for the bus, so this run shows nothing of its TP1 side.");
            }
        }
        return busTool;
    }

    public Duration answerTimeout() {
        return parameter(Timing.ANSWER_TIMEOUT);
    }

    public DeviceInfo prepareDeviceInfo() {
        prepare("Read the description");
        return Descriptions.deviceInfo(client().describe());
    }

    /** A device that cannot be reached over the line says more about the wiring than about the device. */
    public IndividualAddress prepareOnBus() {
        IndividualAddress device = prepareDeviceInfo().address();
        prepare("See that " + device + " is on the bus");
        presuppose(bus().reachability(device, true), "The device cannot be reached over the bus.");
        return device;
    }

    /** Opens the bus interface. Whether the device answers on the line matters only if a frame then fails to cross. */
    public Line prepareLine() {
        IndividualAddress device = prepareDeviceInfo().address();
        prepare("Open the bus interface");
        Line line = line();
        if (has(Equipment.SEPARATE_BUS)) {
            seenOnLine = bus().reachability(device, true);
            bus().presupposeHopsUncounted();
        }
        line.port().skipUnread();
        return line;
    }

    /** A frame has not crossed the device, which proves nothing unless the device is on the tester's line. */
    public void ruleOutWiring(Check missing) {
        if (seenOnLine == null) {
            presuppose(missing, STAND_IN);
        } else {
            presuppose(seenOnLine, "The device cannot be reached over the bus.");
        }
    }

    /** A device may count hops otherwise for its own tunnel than for the line, so that difference is not this clause's. */
    public void ruleOutStandIn(Expected expected, Received<?> received) {
        Check check = compare(expected, received);
        if (!has(Equipment.SEPARATE_BUS)
                && check.field() != null
                && check.field().endsWith("hop-count")) {
            presuppose(check, STAND_IN);
        }
    }

    public Tunnel prepareTunnel() {
        prepare("Open a link layer tunnel");
        return Tunnel.open(this, ConnectionInfo.LINK_LAYER);
    }

    /** A preparation step that most cases share. The connection is closed afterwards. */
    public ManagementConnection prepareManagement() {
        prepare("Open a management connection");
        return ManagementConnection.open(this);
    }

    /** For clean-up, which cannot trust the counters of a connection on which something went wrong. */
    public ManagementConnection reopenManagement() {
        recover();
        return ManagementConnection.open(this);
    }

    /** For clean-up: waits for a device that is restarting or has hung, and starts afresh with it. */
    public void recover() {
        finishRestart();
        showAlive(controlEndpoint, parameter(Timing.RESTART_TIMEOUT));
        dropClient();
    }

    /** A tunnel for bus access would not survive a restart, and can hold one up. */
    public void closeBus() {
        if (busTool != null) {
            busTool.close();
            busTool = null;
        }
    }

    /** Comes before the command, so that a clean-up which cuts in knows that it has to wait. */
    void noteRestart() {
        downBy = now().plus(parameter(Timing.RESTART_PAUSE));
    }

    /** Gives a device that was told to restart its time to go down, and tells whether it has already come back. */
    boolean sitOutRestart() {
        if (downBy == null || !now().isBefore(downBy)) {
            return false;
        }
        boolean back = Outage.sitOut(this, controlEndpoint, downBy);
        downBy = now();
        return back;
    }

    public void noteProgrammingMode(boolean on) {
        programmingMode = on;
    }

    /** Whether the device has lost what only a restart takes: a connection, or the programming mode. */
    boolean hasLostState() {
        return (client != null && client.hasForgottenChannel())
                || (programmingMode
                        && !Descriptions.deviceInfo(client().describe()).programmingMode());
    }

    /** Waits until a device that was told to restart is back. Its connections are void, a tunnel for bus access included. */
    void finishRestart() {
        if (downBy == null) {
            return;
        }
        closeBus();
        sitOutRestart();
        showAlive(controlEndpoint, parameter(Timing.RESTART_TIMEOUT));
        awaitConnections();
        downBy = null;
        dropClient();
    }

    /** A device may describe itself while it is still going down or coming up, so it is also asked for a connection. Nothing is judged. */
    private void awaitConnections() {
        dropClient();
        Instant deadline = now().plus(parameter(Timing.RESTART_TIMEOUT));
        do {
            client().requestConnection(ConnectionInfo.MANAGEMENT);
        } while (client().control().next(answerTimeout()).isEmpty() && now().isBefore(deadline));
    }

    /** The check that fails if the frame which the last telegram should bring about does not come. */
    public Check missing(Expected expected) {
        return new Check(
                expected.subject(),
                "it within " + Durations.format(answerTimeout()),
                "nothing",
                false,
                lastSentNumber(),
                null);
    }

    public void showAlive() {
        showAlive(controlEndpoint, answerTimeout());
    }

    @Override
    protected void whileOperatorWorks() {
        if (client != null) {
            client.keepAlive();
        }
    }

    @Override
    public void ruleOutLoss(Port<?> port) {
        lostDatagram.ruleOut(port);
    }

    public void prepareDiscovery() {
        prepare("See that a valid search is answered");
        showAlive(discoveryEndpoint, answerTimeout());
    }

    /** Nothing comes to the client's ports, the device does not restart, and a valid search is still answered. */
    public void expectDiscoverySilence() {
        expectIgnored(client().ports(), parameter(Timing.SILENCE_WINDOW), discoveryEndpoint);
    }

    /** A frame has just been sent. Nothing comes to the ports, and the device neither dies nor restarts. */
    public void expectIgnored(List<Port<?>> ports, Duration window) {
        expectIgnored(ports, window, controlEndpoint);
    }

    private void expectIgnored(List<Port<?>> ports, Duration window, SignOfLife sign) {
        Instant end = now().plus(window);
        Outage.expectNone(this, controlEndpoint, window, parameter(Timing.RESTART_TIMEOUT), () -> {
            if (ports.stream().anyMatch(port -> !port.unread().isEmpty())) {
                checkSilence(ports, window, sign, answerTimeout());
            }
        });
        pause(Duration.between(now(), end));
        checkSilence(ports, window, sign, answerTimeout());
    }

    /** Nothing comes to the ports, and afterwards the control endpoint still answers. */
    public void expectSilence(List<Port<?>> ports, Duration window) {
        expectSilence(ports, window, controlEndpoint, answerTimeout());
    }

    /** The same, for a window that has just passed. */
    public void checkSilence(List<Port<?>> ports, Duration window) {
        checkSilence(ports, window, controlEndpoint, answerTimeout());
    }

    /** The clauses that cut the line presuppose a device that does not draw its power from it. One that is declared so is judged. */
    public void requireStillOnNetwork() {
        if (declared(KnxIpDeclaration.OWN_POWER_SUPPLY)) {
            return;
        }
        presuppose(
                controlEndpoint.ask(answerTimeout()),
                "Without the bus the device is off the network too. It needs a power supply of its own for this case, and knxip.own-power-supply to say so.");
    }

    private void dropClient() {
        if (client != null) {
            client.abandon();
            client = null;
        }
    }
}
