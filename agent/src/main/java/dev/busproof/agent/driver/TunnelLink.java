package dev.busproof.agent.driver;

import dev.busproof.codec.Octets;
import dev.busproof.codec.ip.Endpoint;
import dev.busproof.codec.knxip.Channel;
import dev.busproof.codec.knxip.ConnectRequest;
import dev.busproof.codec.knxip.ConnectResponse;
import dev.busproof.codec.knxip.ConnectionHeader;
import dev.busproof.codec.knxip.ConnectionInfo;
import dev.busproof.codec.knxip.ConnectionStateRequest;
import dev.busproof.codec.knxip.ConnectionStateResponse;
import dev.busproof.codec.knxip.DisconnectRequest;
import dev.busproof.codec.knxip.DisconnectResponse;
import dev.busproof.codec.knxip.Hpai;
import dev.busproof.codec.knxip.KnxIp;
import dev.busproof.codec.knxip.KnxIpFrame;
import dev.busproof.codec.knxip.Status;
import dev.busproof.codec.knxip.TunnellingAck;
import dev.busproof.codec.knxip.TunnellingRequest;
import dev.busproof.codec.link.IndividualAddress;
import dev.busproof.engine.rig.Arrival;
import dev.busproof.engine.rig.BusLink;
import dev.busproof.engine.rig.RigFailure;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A KNXnet/IP tunnel as the tester's way onto the line (KNX 3/8/4). Of the data endpoint that the interface
 * advertises it uses the port alone, so nothing goes to an address that the rig does not name.
 */
final class TunnelLink implements BusLink, UdpSocket.Receiver {
    private static final Duration CONNECT_TIMEOUT = Duration.ofSeconds(10);
    private static final Duration ACK_TIMEOUT = Duration.ofSeconds(1);
    private static final Duration HEARTBEAT_TIMEOUT = Duration.ofSeconds(3);
    private static final Duration HEARTBEAT_INTERVAL = Duration.ofSeconds(30);
    private static final int SEND_ATTEMPTS = 2;
    private static final int HEARTBEAT_ATTEMPTS = 3;

    private record Grant(Channel channel, Endpoint data, IndividualAddress address) {}

    private final UdpSocket socket;
    private final Endpoint server;
    private final Inbox inbox;
    private final Answers answers = new Answers();
    private final ScheduledExecutorService heartbeats = Executors.newSingleThreadScheduledExecutor(TunnelLink::daemon);
    private final AtomicReference<@Nullable String> failure = new AtomicReference<>();
    private volatile @Nullable Grant grant;
    private volatile boolean ended;
    private int sendCounter;
    private int receiveCounter;

    private TunnelLink(UdpSocket socket, Endpoint server, Inbox inbox) {
        this.socket = socket;
        this.server = server;
        this.inbox = inbox;
    }

    /** @throws RigFailure if the interface grants no tunnel */
    static TunnelLink open(UdpSocket socket, Endpoint server, int layer, Inbox inbox) {
        var tunnel = new TunnelLink(socket, server, inbox);
        socket.start(tunnel);
        try {
            tunnel.connect(layer);
            return tunnel;
        } catch (RigFailure e) {
            tunnel.close();
            throw e;
        }
    }

    private void connect(int layer) {
        ConnectResponse response = ask(
                        server,
                        new ConnectRequest(hpai(), hpai(), ConnectionInfo.tunnel(layer)),
                        ConnectResponse.class,
                        any -> true,
                        CONNECT_TIMEOUT)
                .orElseThrow(() -> new RigFailure(sentence("does not answer a request for a tunnel")));
        if (grant == null) {
            throw new RigFailure(sentence(
                    response.status().isSuccess()
                            ? "granted something other than a tunnel"
                            : "refuses a tunnel with " + response.status()));
        }
        long interval = HEARTBEAT_INTERVAL.toMillis();
        var unused = heartbeats.scheduleWithFixedDelay(
                () -> socket.send(server, heartbeat().encode()), interval, interval, TimeUnit.MILLISECONDS);
    }

    @Override
    public IndividualAddress address() {
        return granted().address();
    }

    /** A frame that is not taken breaks the link, and the case learns of it when it next uses the port. */
    @Override
    public void send(Octets cemi) {
        requireUnbroken();
        var header = new ConnectionHeader(granted().channel(), sendCounter);
        sendCounter = (sendCounter + 1) & 0xFF;
        for (int attempt = 0; attempt < SEND_ATTEMPTS; attempt++) {
            if (ask(
                            granted().data(),
                            new TunnellingRequest(header, cemi),
                            TunnellingAck.class,
                            ack -> ack.connection().equals(header),
                            ACK_TIMEOUT)
                    .isPresent()) {
                return;
            }
        }
        broken(sentence("did not acknowledge a frame"));
    }

    @Override
    public void confirmWorking() {
        for (int attempt = 0; attempt < HEARTBEAT_ATTEMPTS && failure.get() == null; attempt++) {
            if (ask(
                            server,
                            heartbeat(),
                            ConnectionStateResponse.class,
                            state -> isOurs(state.channel()),
                            HEARTBEAT_TIMEOUT)
                    .isPresent()) {
                requireUnbroken();
                return;
            }
        }
        broken(sentence("has stopped answering"));
        requireUnbroken();
    }

    @Override
    public void datagram(Endpoint source, Octets octets) {
        if (source.address().equals(server.address())) {
            KnxIp.DECODER.decode(octets).frame().ifPresent(frame -> {
                handle(frame);
                answers.offer(frame);
            });
        }
    }

    private void handle(KnxIpFrame frame) {
        if (frame instanceof ConnectResponse response && grant == null) {
            // Taken on this thread, since the first indication may follow at once.
            grant = grantIn(response);
        } else if (frame instanceof TunnellingRequest request
                && isOurs(request.connection().channel())) {
            receive(request);
        } else if (frame instanceof ConnectionStateResponse state
                && isOurs(state.channel())
                && !state.status().isSuccess()) {
            broken(sentence("reports " + state.status()));
        } else if (frame instanceof DisconnectRequest request && isOurs(request.channel())) {
            ended = true;
            socket.send(server, new DisconnectResponse(request.channel(), Status.NO_ERROR).encode());
            broken(sentence("has closed the tunnel"));
        }
    }

    private void receive(TunnellingRequest request) {
        int sequence = request.connection().sequence();
        boolean due = sequence == receiveCounter;
        if (due) {
            receiveCounter = (receiveCounter + 1) & 0xFF;
            inbox.add(at -> new Arrival.Data(this, at, null, request.cemi()));
        }
        if (due || sequence == ((receiveCounter - 1) & 0xFF)) {
            socket.send(granted().data(), new TunnellingAck(request.connection()).encode());
        } else {
            broken(sentence("skipped a sequence number, so a frame from the line is lost"));
        }
    }

    private @Nullable Grant grantIn(ConnectResponse response) {
        ConnectionInfo info = response.info().orElse(ConnectionInfo.MANAGEMENT);
        if (!response.status().isSuccess() || info.type() != ConnectionInfo.TUNNEL_TYPE) {
            return null;
        }
        int port = response.data().orElseThrow().resolve(server).port();
        return new Grant(
                response.channel(),
                new Endpoint(server.address(), port),
                new IndividualAddress(info.options().u16(0)));
    }

    @Override
    public void broken(String sentence) {
        if (failure.compareAndSet(null, sentence)) {
            inbox.add(at -> new Arrival.Broken(this, at, sentence));
        }
    }

    @Override
    public void close() {
        heartbeats.shutdown();
        try {
            if (grant != null && !ended) {
                ended = true;
                ask(
                        server,
                        new DisconnectRequest(granted().channel(), hpai()),
                        DisconnectResponse.class,
                        any -> true,
                        ACK_TIMEOUT);
            }
        } catch (RigFailure e) {
            // The interface frees a silent tunnel by itself after 120 s.
        } finally {
            socket.close();
        }
    }

    private <T extends KnxIpFrame> Optional<T> ask(
            Endpoint to, KnxIpFrame request, Class<T> kind, Predicate<T> fits, Duration timeout) {
        return answers.to(() -> socket.send(to, request.encode()), kind, fits, timeout);
    }

    private void requireUnbroken() {
        String reason = failure.get();
        if (reason != null) {
            throw new RigFailure(reason);
        }
    }

    private boolean isOurs(Channel channel) {
        return grant != null && granted().channel().equals(channel);
    }

    private Grant granted() {
        return Objects.requireNonNull(grant);
    }

    private ConnectionStateRequest heartbeat() {
        return new ConnectionStateRequest(granted().channel(), hpai());
    }

    private Hpai hpai() {
        return Hpai.udp(socket.local());
    }

    private String sentence(String predicate) {
        return "The bus interface at " + server + " " + predicate + ".";
    }

    private static Thread daemon(Runnable task) {
        var thread = new Thread(task, "tunnel-heartbeat");
        thread.setDaemon(true);
        return thread;
    }
}
