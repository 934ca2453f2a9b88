package dev.busproof.virtual.knxip;

import dev.busproof.codec.cemi.CemiMessage;
import dev.busproof.codec.ip.Endpoint;
import dev.busproof.codec.knxip.Channel;
import dev.busproof.codec.knxip.ConnectionHeader;
import dev.busproof.codec.knxip.DeviceConfigurationAck;
import dev.busproof.codec.knxip.DeviceConfigurationRequest;
import dev.busproof.codec.knxip.DisconnectRequest;
import dev.busproof.codec.knxip.KnxIpFrame;
import dev.busproof.codec.knxip.TunnellingAck;
import dev.busproof.codec.knxip.TunnellingRequest;
import dev.busproof.codec.link.IndividualAddress;
import dev.busproof.virtual.time.Scheduler;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Objects;
import java.util.Queue;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The device's side of a management connection or a tunnel: its counters, its repeats and its heartbeat timer. */
final class Connection {
    private static final Duration ALIVE_TIME = Duration.ofSeconds(120);
    private static final Duration HEARTBEAT_INTERVAL = Duration.ofSeconds(60);

    private record Repeats(int count, Duration interval) {}

    private static final Repeats MANAGEMENT_REPEATS = new Repeats(3, Duration.ofSeconds(10));
    private static final Repeats TUNNEL_REPEATS = new Repeats(1, Duration.ofSeconds(1));

    /** @param tunnelAddress null for a management connection */
    record Terms(
            Channel channel,
            Endpoint clientControl,
            Endpoint clientData,
            @Nullable IndividualAddress tunnelAddress) {}

    private final Terms terms;
    private final Scheduler scheduler;
    private final UdpStack udp;
    private final DeviceState state;
    private final Consumer<Connection> onClose;
    private final Queue<CemiMessage> outgoing = new ArrayDeque<>();
    private Scheduler.@Nullable Timer aliveTimer;
    private Scheduler.@Nullable Timer ackTimer;
    private int sendCounter;
    private int receiveCounter;
    private boolean closed;

    Connection(Terms terms, Scheduler scheduler, UdpStack udp, DeviceState state, Consumer<Connection> onClose) {
        this.terms = terms;
        this.scheduler = scheduler;
        this.udp = udp;
        this.state = state;
        this.onClose = onClose;
    }

    Channel channel() {
        return terms.channel();
    }

    boolean isTunnel() {
        return terms.tunnelAddress() != null;
    }

    IndividualAddress tunnelAddress() {
        return Objects.requireNonNull(terms.tunnelAddress());
    }

    void keepAlive() {
        scheduler.cancel(aliveTimer);
        aliveTimer = scheduler.after(
                state.has(IpFault.TIMEOUT_AFTER_60_SECONDS) ? HEARTBEAT_INTERVAL : ALIVE_TIME,
                state.has(IpFault.TIMEOUT_WITHOUT_DISCONNECT) ? this::close : this::disconnect);
    }

    /** Acknowledges a request and its repeat, ignores one out of sequence, and says whether it is to be served. */
    boolean admit(ConnectionHeader header) {
        boolean due = header.sequence() == receiveCounter;
        boolean repeated = header.sequence() == ((receiveCounter - 1) & 0xFF);
        if ((due || repeated) && (isTunnel() || !state.has(IpFault.MANAGEMENT_ACK_OMITTED))) {
            toClient(isTunnel() ? new TunnellingAck(header) : new DeviceConfigurationAck(header));
        }
        if (due) {
            receiveCounter = (receiveCounter + 1) & 0xFF;
            keepAlive();
        }
        return due;
    }

    void send(CemiMessage message) {
        if (closed) {
            return;
        }
        outgoing.add(message);
        if (outgoing.size() == 1) {
            transmit(0);
        }
    }

    void acknowledged(ConnectionHeader header) {
        if (!outgoing.isEmpty()
                && header.sequence() == sendCounter
                && header.status().isSuccess()) {
            scheduler.cancel(ackTimer);
            goOn();
        }
    }

    /** Ends the connection from the device's side. */
    void disconnect() {
        udp.send(udp.control(), terms.clientControl(), new DisconnectRequest(channel(), udp.advertise(udp.control())));
        close();
    }

    void close() {
        closed = true;
        scheduler.cancel(aliveTimer);
        scheduler.cancel(ackTimer);
        onClose.accept(this);
    }

    private void transmit(int repeatsMade) {
        var header = new ConnectionHeader(channel(), sendCounter);
        toClient(
                isTunnel()
                        ? new TunnellingRequest(header, outgoing.element())
                        : new DeviceConfigurationRequest(header, outgoing.element()));
        Repeats repeats =
                isTunnel() || state.has(IpFault.MANAGEMENT_REPEATS_LIKE_TUNNEL) ? TUNNEL_REPEATS : MANAGEMENT_REPEATS;
        ackTimer = scheduler.after(repeats.interval(), () -> {
            if (repeatsMade < repeats.count() || state.has(IpFault.REPEATS_WITHOUT_LIMIT)) {
                transmit(repeatsMade + 1);
            } else if (state.has(IpFault.CONNECTION_KEPT_AFTER_REPEATS)) {
                goOn();
            } else {
                disconnect();
            }
        });
    }

    private void goOn() {
        outgoing.remove();
        sendCounter = (sendCounter + 1) & 0xFF;
        if (!outgoing.isEmpty()) {
            transmit(0);
        }
    }

    private void toClient(KnxIpFrame frame) {
        udp.send(udp.data(), terms.clientData(), frame);
    }
}
