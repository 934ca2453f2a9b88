package dev.busproof.agent.driver;

import dev.busproof.catalog.couplers.bench.CouplerRig;
import dev.busproof.codec.link.IndividualAddress;
import dev.busproof.engine.rig.OpenRig;
import dev.busproof.virtual.ReferenceDevice;
import dev.busproof.virtual.host.SerialInterface;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The pseudo-terminals of a simulation that is served, and the rig file that leads to it. */
public final class ServedRig implements AutoCloseable {
    private final ReferenceDevice device;
    private final SimulatorHost host;
    private final List<SimulatedPort> ports = new ArrayList<>();
    private final String wiring;

    /**
     * To be called before the host runs.
     *
     * @param kind of the tester's interfaces; null for the usual one
     * @throws IllegalArgumentException if the device cannot be served
     * @throws RigFailure if the system gives no pseudo-terminal
     */
    public ServedRig(ReferenceDevice device, SimulatorHost host, @Nullable SerialInterface kind) {
        this.device = device;
        this.host = host;
        SerialInterface onLine = Objects.requireNonNullElse(kind, SerialInterface.TPUART);
        this.wiring = switch (device) {
            case IP_ROUTER, IP_INTERFACE -> onNetwork(kind) + "\nload-switch: true";
            case CEMI_IP -> onNetwork(onLine);
            case COUPLER, TP1_BRIDGE, DEAD -> twoLines(onLine);
            case SERIAL_INTERFACE, EMI_SERIAL, CEMI_SERIAL ->
                "device: {ft12: %s, label: Simulated %s}\nbus: %s"
                        .formatted(
                                keep(SimulatedPort.ofDevice(host)).path(),
                                device.id(),
                                open(onLine, OpenRig.ONLY_LINE, SimulatedPort.ADDRESS));
            case USB_INTERFACE, USB_CEMI, EMI_USB ->
                throw new IllegalArgumentException(
                        "A USB device cannot be served to other programs. Use 'busproof run --virtual " + device.id()
                                + "'.");
            case RF_READY, RF_TRANSMIT_ONLY, RF_BIBAT, RF_MULTI_ACTUATOR, RF_MULTI_SENSOR, RF_RETRANSMITTER ->
                onAir(kind);
            case TP1_DEVICE, TP1_REMOTE ->
                throw new IllegalArgumentException(
                        "A line in bit time cannot be served to other programs. Use 'busproof run --virtual "
                                + device.id() + "'.");
        };
    }

    /** A TP-UART on this line, for another program that is to be the coupler. */
    public String openVacancy(String line) {
        return keep(SimulatedPort.open(SerialInterface.TPUART, host, line, IndividualAddress.UNSET))
                .path();
    }

    public String rigFile() {
        Map<String, String> declaration =
                new TreeMap<>(device == ReferenceDevice.DEAD ? Map.of() : device.declaration());
        if (device == ReferenceDevice.EMI_SERIAL || device == ReferenceDevice.CEMI_SERIAL) {
            // Which 'device.ft12' would imply.
            declaration.put("couplers.serial-interface", "false");
        }
        return """
                name: simulated
                simulated: true
                isolated: true
                %s
                declaration: {%s}
                """.formatted(
                        wiring,
                        declaration.entrySet().stream()
                                .map(item -> item.getKey() + ": " + quoted(item.getValue()))
                                .collect(Collectors.joining(", ")));
    }

    @Override
    public void close() {
        ports.forEach(SimulatedPort::close);
    }

    private static String quoted(String value) {
        return value.matches("[\\w.-]+") ? value : "'" + value.replace("'", "''") + "'";
    }

    private String onNetwork(@Nullable SerialInterface kind) {
        String tunnel = "{tunnel: \"" + host.busAccess() + "\"}";
        return "device: {address: \"%s\", label: Simulated %s}\nbus: %s"
                .formatted(
                        host.control(),
                        device.id(),
                        kind == null
                                ? tunnel
                                : open(kind, OpenRig.ONLY_LINE, SimulatedPort.ADDRESS) + " # or " + tunnel);
    }

    private String onAir(@Nullable SerialInterface kind) {
        if (kind != null) {
            throw new IllegalArgumentException(
                    "An RF device is served behind a CUL stick, and has no line for '--pty'.");
        }
        return "shielded: true\ndevice: {label: Simulated %s}\nradio:\n  sender: {cul: %s}"
                .formatted(device.id(), keep(SimulatedPort.cul(host)).path());
    }

    private String twoLines(SerialInterface kind) {
        return "device: {label: %s}\nlines:\n  main: %s\n  sub: %s"
                .formatted(
                        device == ReferenceDevice.DEAD ? "Another program" : "Simulated " + device.id(),
                        open(kind, OpenRig.MAIN_LINE, CouplerRig.MAIN_TESTER),
                        open(kind, OpenRig.SUB_LINE, CouplerRig.SUB_TESTER));
    }

    private String open(SerialInterface kind, String line, IndividualAddress address) {
        String path = keep(SimulatedPort.open(kind, host, line, address)).path();
        return switch (kind) {
            case FT12_EMI2 -> "{ft12: " + path + ", emi: emi2}";
            case FT12_CEMI -> "{ft12: " + path + ", emi: cemi}";
            case TPUART -> "{tpuart: " + path + ", chip: tpuart2, address: " + address + "}";
        };
    }

    private SimulatedPort keep(SimulatedPort port) {
        ports.add(port);
        return port;
    }
}
