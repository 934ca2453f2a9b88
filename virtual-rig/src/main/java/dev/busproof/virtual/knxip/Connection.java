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

    /** Far more than a client that keeps up ever lets gather. */
    private static final int MAX_OUTGOING = 1000;

    private record Repeats(int count, Duration interval) {}

    private static final Repeats MANAGEMENT_REPEATS = new Repeats(3, Duration.ofSeconds(10));
    private static final Repeats TUNNEL_REPEATS = new Repeats(1, Duration.ofSeconds(1));

    /** @param tunnelAddress null for a management connection */
    record Terms(
            Channel channel,
            Endpoint clientControl,
            Endpoint clientData,
            Endpoint ownData,
            int layer,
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

    int layer() {
        return terms.layer();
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
        boolean repeated = header.sequence() == ((receiveCounter - 1) & 0xFF);
        boolean due = header.sequence() == receiveCounter
                || (!repeated && isTunnel() && state.has(TunnelFault.SEQUENCE_GAP_ACCEPTED));
        boolean owed = due || (repeated && !state.has(TunnelFault.DUPLICATE_NOT_ACKNOWLEDGED));
        if (owed && (isTunnel() || !state.has(IpFault.MANAGEMENT_ACK_OMITTED))) {
            toClient(isTunnel() ? new TunnellingAck(header) : new DeviceConfigurationAck(header));
        }
        if (due) {
            receiveCounter = (header.sequence() + 1) & 0xFF;
            keepAlive();
        }
        return due || (repeated && state.has(TunnelFault.DUPLICATE_FORWARDED));
    }

    void send(CemiMessage message) {
        if (closed || outgoing.size() == MAX_OUTGOING) {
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
        requestDisconnect();
        close();
    }

    private void requestDisconnect() {
        udp.send(udp.control(), terms.clientControl(), new DisconnectRequest(channel(), udp.advertise(udp.control())));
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
        Repeats repeats = repeats();
        ackTimer = scheduler.after(repeats.interval(), () -> {
            if (repeatsMade == 0 && state.has(IpFault.DISCONNECT_AT_FIRST_REPEAT)) {
                requestDisconnect();
            }
            if (repeatsMade < repeats.count() || state.has(IpFault.REPEATS_WITHOUT_LIMIT)) {
                transmit(repeatsMade + 1);
            } else if (state.has(IpFault.CONNECTION_KEPT_AFTER_REPEATS)) {
                goOn();
            } else {
                disconnect();
            }
        });
    }

    private Repeats repeats() {
        if (!isTunnel()) {
            return state.has(IpFault.MANAGEMENT_REPEATS_LIKE_TUNNEL) ? TUNNEL_REPEATS : MANAGEMENT_REPEATS;
        }
        if (state.has(TunnelFault.TUNNEL_FRAME_NOT_REPEATED)) {
            return new Repeats(0, TUNNEL_REPEATS.interval());
        }
        return new Repeats(
                state.has(TunnelFault.TUNNEL_REPEATS_THREE_TIMES) ? MANAGEMENT_REPEATS.count() : TUNNEL_REPEATS.count(),
                TUNNEL_REPEATS
                        .interval()
                        .multipliedBy(state.has(TunnelFault.TUNNEL_REPEATS_AFTER_TWO_SECONDS) ? 2 : 1));
    }

    private void goOn() {
        outgoing.remove();
        sendCounter = (sendCounter + 1) & 0xFF;
        if (!outgoing.isEmpty()) {
            transmit(0);
        }
    }

    private void toClient(KnxIpFrame frame) {
        udp.send(terms.ownData(), terms.clientData(), frame);
    }
}
