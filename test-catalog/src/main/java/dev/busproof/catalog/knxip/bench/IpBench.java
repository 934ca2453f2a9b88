package dev.busproof.catalog.knxip.bench;

import dev.busproof.codec.knxip.DeviceInfo;
import dev.busproof.codec.link.IndividualAddress;
import dev.busproof.engine.bench.Bench;
import dev.busproof.engine.bench.CaseContext;
import dev.busproof.engine.bench.Port;
import dev.busproof.engine.bench.SignOfLife;
import dev.busproof.engine.cases.Chapter;
import dev.busproof.engine.cases.Clause;
import dev.busproof.engine.cases.Equipment;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The bench of the KNXnet/IP cases: a test client on the network, and a tool on the bus where the rig has one. */
public final class IpBench extends Bench {
    private final SignOfLife controlEndpoint = Probe.ofControlEndpoint(this);
    private final SignOfLife discoveryEndpoint = Probe.ofDiscoveryEndpoint(this);
    private @Nullable Client client;
    private @Nullable BusTool busTool;

    private IpBench(CaseContext context) {
        super(context);
    }

    /** Begins a case with what all that use this bench need. */
    public static Clause<IpBench> clause(Chapter chapter, String number, String title) {
        return new Clause<>(chapter, number, title, IpBench::begin)
                .needs(Equipment.IP)
                .parameters(Timing.ANSWER_TIMEOUT, Timing.PRESENCE_TIMEOUT, Timing.RESTART_TIMEOUT);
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
            client = new Client(this);
        }
        return client;
    }

    public BusTool bus() {
        if (busTool == null) {
            busTool = new BusTool(this, openBusPort());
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

    /** A preparation step that most cases share. The connection is closed afterwards. */
    public ManagementConnection prepareManagement() {
        prepare("Open a management connection");
        return ManagementConnection.open(this);
    }

    /** For clean-up, which cannot trust the counters of a connection on which something went wrong. */
    public ManagementConnection reopenManagement() {
        dropClient();
        return ManagementConnection.open(this);
    }

    /** The device has been told to restart. Its connections are void, a tunnel that serves as bus access included. */
    public void awaitRestart() {
        if (busTool != null) {
            busTool.close();
            busTool = null;
        }
        pause(parameter(Timing.RESTART_PAUSE));
        showAlive(controlEndpoint, parameter(Timing.RESTART_TIMEOUT));
        dropClient();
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

    public void prepareDiscovery() {
        prepare("See that a valid search is answered");
        showAlive(discoveryEndpoint, answerTimeout());
    }

    /** Nothing comes to the client's ports, and afterwards a valid search is still answered. */
    public void expectDiscoverySilence() {
        expectSilence(client().ports(), parameter(Timing.SILENCE_WINDOW), discoveryEndpoint, answerTimeout());
    }

    /** Nothing comes to the ports, and afterwards the control endpoint still answers. */
    public void expectSilence(List<Port<?>> ports, Duration window) {
        expectSilence(ports, window, controlEndpoint, answerTimeout());
    }

    /** The same, for a window that has just passed. */
    public void checkSilence(List<Port<?>> ports, Duration window) {
        checkSilence(ports, window, controlEndpoint, answerTimeout());
    }

    /** The clauses that cut the line presuppose a device that does not draw its power from it. */
    public void requireStillOnNetwork() {
        presuppose(
                controlEndpoint.ask(answerTimeout()),
                "Without the bus the device is off the network too. It needs a power supply of its own for this case.");
    }

    private void dropClient() {
        if (client != null) {
            client.abandon();
            client = null;
        }
    }
}
