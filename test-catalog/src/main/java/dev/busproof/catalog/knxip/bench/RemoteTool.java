package dev.busproof.catalog.knxip.bench;

import dev.busproof.catalog.knxip.KnxIpDeclaration;
import dev.busproof.codec.Octets;
import dev.busproof.codec.knxip.CurrentIpConfig;
import dev.busproof.codec.knxip.Description;
import dev.busproof.codec.knxip.DeviceInfo;
import dev.busproof.codec.knxip.Dib;
import dev.busproof.codec.knxip.Hpai;
import dev.busproof.codec.knxip.IpConfig;
import dev.busproof.codec.knxip.KnxAddresses;
import dev.busproof.codec.knxip.KnxIp;
import dev.busproof.codec.knxip.KnxIpFrame;
import dev.busproof.codec.knxip.RemoteDiagnosticRequest;
import dev.busproof.codec.knxip.RemoteDiagnosticResponse;
import dev.busproof.codec.knxip.Selector;
import dev.busproof.engine.bench.DatagramPort;
import dev.busproof.engine.bench.Expected;
import dev.busproof.engine.bench.Received;
import dev.busproof.engine.cases.Clause;
import dev.busproof.engine.cases.Equipment;
import dev.busproof.engine.result.Check;
import dev.busproof.engine.settings.Parameter;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;

/** A client for remote diagnosis and configuration (KNX 3/8/7). It knows the device by its MAC address. */
public final class RemoteTool {
    private static final Description NO_BLOCKS = Description.of();

    private static final Duration NEIGHBOUR_TIME = Duration.ofSeconds(1);

    private final IpBench bench;
    private final DeviceInfo device;
    private final Probe diagnosis;
    private DatagramPort port;

    public RemoteTool(IpBench bench, DeviceInfo device) {
        this.bench = bench;
        this.device = device;
        this.port = openPort("remote");
        this.diagnosis =
                new Probe(bench, "Answer to a valid REMOTE_DIAGNOSTIC_REQUEST", List.of(this::ask), received -> {});
    }

    /** Adds what every case of chapter 7 must declare. */
    public static Clause<IpBench> usedBy(Clause<IpBench> clause) {
        return clause.appliesIf(KnxIpDeclaration.REMOTE_CONFIGURATION)
                .dependsOn(KnxIpDeclaration.REMOTE_DEVICE_INFO)
                .dependsOn(KnxIpDeclaration.REMOTE_FAMILIES)
                .needs(Equipment.DISCOVERY)
                .errata(SharedErrata.REMOTE_IS_MULTICAST);
    }

    public static RemoteTool prepare(IpBench bench) {
        DeviceInfo device = bench.prepareDeviceInfo();
        bench.prepareDiscovery();
        return new RemoteTool(bench, device);
    }

    /** As its description was when the case began. */
    public DeviceInfo device() {
        return device;
    }

    public Selector ownMac() {
        return Selector.mac(device.macAddress());
    }

    /** Has every bit of the device's address inverted. */
    public Selector otherMac() {
        return Selector.mac(Octets.of(IntStream.range(0, device.macAddress().length())
                .map(i -> device.macAddress().u8(i) ^ 0xFF)
                .toArray()));
    }

    public Hpai hpai() {
        return port.hpai();
    }

    public DatagramPort port() {
        return port;
    }

    public void send(KnxIpFrame request) {
        port.sendToDiscovery(request.encode());
    }

    public void broadcast(KnxIpFrame request) {
        port.sendToSegment(KnxIp.BROADCAST.address(), request.encode());
    }

    /** Checks that a well-formed response comes, with the selector of the request. */
    public Received<KnxIpFrame> expectResponse(Selector selector) {
        return bench.expect(port, response(selector), bench.answerTimeout());
    }

    /** The same, and that it has the mandatory blocks. */
    public Received<KnxIpFrame> expectFullResponse(Selector selector) {
        Received<KnxIpFrame> response = expectResponse(selector);
        block(response, IpConfig.class, "ip-config");
        block(response, CurrentIpConfig.class, "current-ip-config");
        block(response, KnxAddresses.class, "knx-addresses");
        presupposeDeclared(response, KnxIpDeclaration.REMOTE_DEVICE_INFO, "device-info");
        presupposeDeclared(response, KnxIpDeclaration.REMOTE_FAMILIES, "service-families");
        return response;
    }

    /** The item is true by default, so a missing block may be the declaration's mistake as well as the device's. */
    private void presupposeDeclared(Received<KnxIpFrame> response, Parameter<Boolean> item, String path) {
        if (bench.declared(item)) {
            bench.presuppose(
                    response.fieldCheck(
                            path,
                            "the block " + path,
                            response.dissect().field(path).isPresent()),
                    "Either the device leaves out a block that it supports, or " + item.name()
                            + " is wrongly declared.");
        }
    }

    public Expected response(Selector selector) {
        return Expected.frame(new RemoteDiagnosticResponse(selector, NO_BLOCKS)).only("header.service", "selector");
    }

    /** Checks one field of a block in a response, or the whole block. */
    public void checkBlock(Received<KnxIpFrame> response, Dib wanted, String path) {
        bench.check(
                Expected.frame(new RemoteDiagnosticResponse(ownMac(), Description.of(wanted)))
                        .only(path),
                response);
    }

    /** Checks that a response has the block, and gives it. */
    public <T extends Dib> T block(Received<KnxIpFrame> response, Class<T> type, String path) {
        Optional<T> block =
                response.as(RemoteDiagnosticResponse.class).description().first(type);
        bench.check(response.fieldCheck(path, "the block " + path, block.isPresent()));
        return block.orElseThrow();
    }

    /** Reads the settings. It asks twice if need be, since a device that has just started may lose a request. */
    public Received<KnxIpFrame> diagnose() {
        send(new RemoteDiagnosticRequest(hpai(), ownMac()));
        if (!bench.await(() -> !port.unread().isEmpty(), bench.answerTimeout())) {
            send(new RemoteDiagnosticRequest(hpai(), ownMac()));
        }
        return expectResponse(ownMac());
    }

    public void showAlive(Duration patience) {
        bench.showAlive(diagnosis, patience);
    }

    /** Nothing has come in the window that has just passed, and a valid request is still answered. */
    public void checkSilence(Duration window) {
        bench.checkSilence(List.of(port), window, diagnosis, bench.answerTimeout());
    }

    /** Asks five times a second, and judges nothing. */
    public Outage watch(Duration window, Duration patience) {
        return Outage.watch(bench, diagnosis, diagnosis.question(), window, patience);
    }

    public void expectNoOutage(Duration window, Duration patience, boolean mayAnswer) {
        Outage.expectNone(bench, diagnosis, window, patience, () -> {
            if (!mayAnswer && !port.unread().isEmpty()) {
                checkSilence(window);
            }
        });
    }

    /** Asks once a second, and judges nothing. */
    public Check askUntilAnswered(Duration patience) {
        return diagnosis.ask(patience);
    }

    /** What is sent to all devices in programming mode would change any other that is in it. */
    public void prepareAloneInProgrammingMode() {
        bench.prepare("See that no other device is in programming mode");
        try (DatagramPort probe = bench.openDatagramPort("probe")) {
            probe.recogniseDeviceBy(datagram ->
                    KnxIp.DECODER.decode(datagram).frame().orElse(null) instanceof RemoteDiagnosticResponse);
            probe.sendToDiscovery(new RemoteDiagnosticRequest(probe.hpai(), Selector.PROGRAMMING_MODE).encode());
            probe.next(
                            answer -> !Objects.requireNonNull(answer.telegram().source())
                                    .address()
                                    .equals(bench.device().address()),
                            NEIGHBOUR_TIME)
                    .ifPresent(answer -> bench.check(answer.check(
                            "Other devices in programming mode",
                            "none",
                            String.valueOf(answer.telegram().source()),
                            false)));
        }
    }

    /** For clean-up, which must not take a late answer to the case for its own. */
    public void usePortAfresh() {
        port.close();
        port = openPort("remote");
    }

    /** Sends a valid request for diagnosis from another port. */
    public void ask(DatagramPort probe) {
        probe.recogniseDeviceBy(this::namesDevice);
        probe.sendToDiscovery(new RemoteDiagnosticRequest(probe.hpai(), ownMac()).encode());
    }

    private DatagramPort openPort(String name) {
        DatagramPort opened = bench.openDatagramPort(name);
        opened.recogniseDeviceBy(this::namesDevice);
        return opened;
    }

    private boolean namesDevice(Octets datagram) {
        return KnxIp.DECODER.decode(datagram).frame().orElse(null) instanceof RemoteDiagnosticResponse response
                && response.selector().equals(ownMac());
    }
}
