package dev.busproof.catalog.knxip.bench;

import dev.busproof.codec.Octets;
import dev.busproof.codec.ip.Endpoint;
import dev.busproof.codec.ip.Ipv4Address;
import dev.busproof.codec.knxip.Channel;
import dev.busproof.codec.knxip.ConnectRequest;
import dev.busproof.codec.knxip.ConnectResponse;
import dev.busproof.codec.knxip.ConnectionInfo;
import dev.busproof.codec.knxip.ConnectionStateRequest;
import dev.busproof.codec.knxip.ConnectionStateResponse;
import dev.busproof.codec.knxip.DescriptionRequest;
import dev.busproof.codec.knxip.DescriptionResponse;
import dev.busproof.codec.knxip.DisconnectRequest;
import dev.busproof.codec.knxip.DisconnectResponse;
import dev.busproof.codec.knxip.Header;
import dev.busproof.codec.knxip.Hpai;
import dev.busproof.codec.knxip.KnxIpFrame;
import dev.busproof.codec.knxip.ServiceType;
import dev.busproof.codec.knxip.Status;
import dev.busproof.engine.bench.DatagramPort;
import dev.busproof.engine.bench.Expected;
import dev.busproof.engine.bench.Port;
import dev.busproof.engine.bench.Received;
import dev.busproof.engine.bench.Undo;
import dev.busproof.engine.result.Check;
import java.time.Duration;
import java.time.Instant;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The test client's control and data port, and the core services on them. */
public final class Client {
    private static final Duration PARTING_TIMEOUT = Duration.ofSeconds(1);
    private static final Duration WATCH_INTERVAL = Duration.ofMillis(500);
    private static final Duration HEARTBEAT_INTERVAL = Duration.ofSeconds(30);

    private final IpBench bench;
    private final Nat nat;
    private final DatagramPort control;
    private final DatagramPort data;
    private final Set<Channel> open = new LinkedHashSet<>();
    private @Nullable Undo closing;
    private Instant lastHeartbeat;

    Client(IpBench bench, Nat nat) {
        this.nat = nat;
        this.bench = bench;
        this.lastHeartbeat = bench.now();
        this.control = bench.openDatagramPort("control");
        // Without a port in its endpoints, a client gets all at the one from which it connected.
        this.data = nat.hidesPort() ? control : bench.openDatagramPort("data");
        control.addHandler(this::trackChannels);
        if (!nat.hidesPort()) {
            data.addHandler(this::trackChannels);
        }
    }

    public DatagramPort control() {
        return control;
    }

    public DatagramPort data() {
        return data;
    }

    public List<Port<?>> ports() {
        return List.of(control, data);
    }

    /** Any connection that the device grants in answer is closed afterwards, whatever else is wrong with the answer. */
    public void requestConnection(ConnectionInfo kind) {
        control.send(new ConnectRequest(nat.apply(control.hpai()), nat.apply(data.hpai()), kind));
    }

    /** Asks for a connection and gives the answer. Outside the clause's own steps it asks twice, since a device that has just started may lose the first. */
    public Optional<Received<KnxIpFrame>> connect(ConnectionInfo kind) {
        requestConnection(kind);
        Optional<Received<KnxIpFrame>> answer = nextOnControl();
        if (answer.isEmpty() && !bench.judging()) {
            requestConnection(kind);
            return nextOnControl();
        }
        if (answer.isEmpty() && data.unread().isEmpty()) {
            bench.ruleOutLoss(control);
        }
        return answer;
    }

    /** A device that is full before the case holds any connection says nothing about the clause. */
    public void ruleOutOtherClients(Received<KnxIpFrame> answer) {
        if (answer.ifIs(ConnectResponse.class)
                .filter(response -> response.status().equals(Status.NO_MORE_CONNECTIONS))
                .isPresent()) {
            bench.presuppose(
                    answer.fieldCheck("status", "any but " + Status.NO_MORE_CONNECTIONS, false),
                    "Another client, or an earlier run that was cut off, may hold the connection. Close it, or wait 120 s.");
        }
    }

    /** A positive answer with any channel. It names any data endpoint, or zeros to a client behind NAT. */
    Expected granted(ConnectionInfo kind) {
        Expected response = Expected.frame(
                        ConnectResponse.granted(Channel.NONE, Hpai.udp(new Endpoint(Ipv4Address.ANY, 0)), kind))
                .any("channel");
        return nat == Nat.NONE ? response.any("data-endpoint.address", "data-endpoint.port") : response;
    }

    /** Watches a channel until the device has forgotten it or falls silent. */
    Check awaitEndOf(Channel channel) {
        Instant deadline = bench.now().plus(bench.answerTimeout());
        try (DatagramPort probe = bench.openDatagramPort("probe")) {
            boolean stillOpen;
            do {
                probe.send(new ConnectionStateRequest(channel, probe.hpai()));
                stillOpen = open.contains(channel)
                        && probe.next(PARTING_TIMEOUT)
                                .flatMap(answer -> answer.ifIs(ConnectionStateResponse.class))
                                .filter(state -> !state.status().equals(Status.CONNECTION_ID))
                                .isPresent();
                bench.pause(stillOpen ? WATCH_INTERVAL : Duration.ZERO);
            } while (stillOpen && bench.now().isBefore(deadline));
            return new Check(
                    "The management connection",
                    "its end",
                    stillOpen ? "no end" : "its end",
                    !stillOpen,
                    probe.lastSent().orElseThrow().number(),
                    null);
        }
    }

    boolean holds(Channel channel) {
        return open.contains(channel);
    }

    /** Whether the device no longer knows a channel that it never closed. */
    boolean hasForgottenChannel() {
        return List.copyOf(open).stream().anyMatch(channel -> {
            try (DatagramPort probe = bench.openDatagramPort("probe")) {
                probe.send(new ConnectionStateRequest(channel, probe.hpai()));
                return probe.next(PARTING_TIMEOUT)
                        .flatMap(answer -> answer.ifIs(ConnectionStateResponse.class))
                        .filter(state -> state.status().equals(Status.CONNECTION_ID))
                        .isPresent();
            }
        });
    }

    private Optional<Received<KnxIpFrame>> nextOnControl() {
        return control.next(bench.answerTimeout());
    }

    /** A positive answer to a request for a management connection, with any channel and data endpoint. */
    public Expected managementGranted() {
        return granted(ConnectionInfo.MANAGEMENT);
    }

    public void sendHeartbeat(Channel channel) {
        control.send(new ConnectionStateRequest(channel, nat.apply(control.hpai())));
    }

    /** Sends heartbeats if they are due. A case that may run longer than the device's 120 s calls this between exchanges. */
    public void keepAlive() {
        if (Duration.between(lastHeartbeat, bench.now()).compareTo(HEARTBEAT_INTERVAL) >= 0) {
            lastHeartbeat = bench.now();
            for (Channel channel : List.copyOf(open)) {
                sendHeartbeat(channel);
                control.next(
                        answer -> answer.ifIs(ConnectionStateResponse.class).isPresent(), bench.answerTimeout());
            }
        }
    }

    public void requestDisconnect(Channel channel) {
        control.send(new DisconnectRequest(channel, nat.apply(control.hpai())));
    }

    public Received<KnxIpFrame> expect(KnxIpFrame frame) {
        return expect(Expected.frame(frame));
    }

    /** Checks the next frame on the control port, which must come from the device's control endpoint. */
    public Received<KnxIpFrame> expect(Expected expected) {
        return check(expected, nextOnControl(), bench.answerTimeout());
    }

    /** Checks what a wait on the control port gave. */
    public Received<KnxIpFrame> check(Expected expected, Optional<Received<KnxIpFrame>> answer, Duration waited) {
        return check(expected, answer, control, waited, Set.of(bench.device().port()));
    }

    Received<KnxIpFrame> check(
            Expected expected,
            Optional<Received<KnxIpFrame>> answer,
            DatagramPort port,
            Duration waited,
            Set<Integer> fromPorts) {
        DatagramPort other = port.equals(control) ? data : control;
        if (answer.isEmpty() && !other.unread().isEmpty()) {
            Received<KnxIpFrame> astray = other.unread().get(0);
            bench.check(astray.check(
                    expected.subject(),
                    "it at the tester's " + port.name() + " port",
                    astray.name() + " at its " + other.name() + " port",
                    false));
        }
        Received<KnxIpFrame> received = bench.check(expected, answer, port, waited);
        int sourcePort = Objects.requireNonNull(received.telegram().source()).port();
        if (!fromPorts.contains(sourcePort)) {
            String allowed = fromPorts.stream().sorted().map(String::valueOf).collect(Collectors.joining(" or "));
            bench.check(
                    received.check(expected.subject(), "it from port " + allowed, "it from port " + sourcePort, false));
        }
        return received;
    }

    /** Asks for the description and checks that it is valid. */
    public Received<KnxIpFrame> describe() {
        control.send(new DescriptionRequest(control.hpai()));
        Received<KnxIpFrame> response = expect(Descriptions.anyDescriptionResponse());
        Descriptions.checkBlocks(
                bench, response, response.as(DescriptionResponse.class).description());
        return response;
    }

    /** Lets go of connections that the device may have forgotten, and of the ports, whose queues may hold leftovers. */
    void abandon() {
        disconnectAll(PARTING_TIMEOUT);
        open.clear();
        dismissClosing();
        control.close();
        data.close();
    }

    private void closeAll() {
        disconnectAll(bench.answerTimeout());
        long request = control.lastSent().orElseThrow().number();
        String received = open.isEmpty() ? "it" : "none for " + open.iterator().next();
        bench.check(
                new Check("DISCONNECT_RESPONSE", "it for each open channel", received, open.isEmpty(), request, null));
    }

    private void disconnectAll(Duration timeout) {
        for (Channel channel : List.copyOf(open)) {
            requestDisconnect(channel);
            if (!bench.await(() -> !open.contains(channel), timeout)) {
                return;
            }
        }
    }

    /** Keeps the books and answers the device's disconnect. The frames stay queued for the case to judge. */
    private boolean trackChannels(Received<KnxIpFrame> received) {
        grantedChannel(received).ifPresent(this::opened);
        received.ifIs(DisconnectResponse.class).ifPresent(response -> closed(response.channel()));
        received.ifIs(DisconnectRequest.class)
                .filter(request -> open.contains(request.channel()))
                .ifPresent(request -> {
                    control.send(new DisconnectResponse(request.channel(), Status.NO_ERROR));
                    closed(request.channel());
                });
        return false;
    }

    /** Read from the octets, because a response that is cut short after its status has still opened a channel. */
    private static Optional<Channel> grantedChannel(Received<KnxIpFrame> received) {
        Octets octets = received.telegram().octets();
        boolean granted = octets.length() >= Header.LENGTH + 2
                && octets.u16(2) == ServiceType.CONNECT_RESPONSE.code()
                && octets.u8(Header.LENGTH + 1) == Status.NO_ERROR.code();
        return granted ? Optional.of(new Channel(octets.u8(Header.LENGTH))) : Optional.empty();
    }

    private void opened(Channel channel) {
        open.add(channel);
        if (closing == null) {
            closing = bench.releaseAfterwards("Close the connection", this::closeAll);
        }
    }

    private void closed(Channel channel) {
        open.remove(channel);
        if (open.isEmpty()) {
            dismissClosing();
        }
    }

    private void dismissClosing() {
        if (closing != null) {
            closing.dismiss();
            closing = null;
        }
    }
}
