package dev.busproof.virtual.cemi;

import dev.busproof.codec.cemi.CemiMessage;
import dev.busproof.codec.knxip.Channel;
import dev.busproof.codec.knxip.ConnectionHeader;
import dev.busproof.codec.knxip.DeviceConfigurationAck;
import dev.busproof.codec.knxip.DeviceConfigurationRequest;
import dev.busproof.codec.knxip.KnxIpFrame;
import dev.busproof.codec.knxip.TunnellingAck;
import dev.busproof.codec.knxip.TunnellingRequest;
import dev.busproof.virtual.time.Scheduler;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Queue;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One connection of the KNXnet/IP link: its counters, one message under way, and the repeats of KNX 3/8/3 and 3/8/4. */
final class IpChannel {
    private static final int MAX_WAITING = 1000;
    private static final Duration ALIVE_TIME = Duration.ofSeconds(120);

    private final Channel id;
    private final boolean tunnel;
    private final Scheduler scheduler;
    private final Consumer<KnxIpFrame> toClient;
    private final Consumer<IpChannel> giveUp;
    private final Queue<CemiMessage> waiting = new ArrayDeque<>();
    private Scheduler.@Nullable Timer ackTimer;
    private Scheduler.@Nullable Timer aliveTimer;
    private int sendCounter;
    private int receiveCounter;

    /** @param giveUp told when the client has fallen silent */
    IpChannel(
            Channel id,
            boolean tunnel,
            Scheduler scheduler,
            Consumer<KnxIpFrame> toClient,
            Consumer<IpChannel> giveUp) {
        this.id = id;
        this.tunnel = tunnel;
        this.scheduler = scheduler;
        this.toClient = toClient;
        this.giveUp = giveUp;
    }

    Channel id() {
        return id;
    }

    boolean isTunnel() {
        return tunnel;
    }

    void keepAlive() {
        scheduler.cancel(aliveTimer);
        aliveTimer = scheduler.after(ALIVE_TIME, () -> giveUp.accept(this));
    }

    /** Acknowledges a request and its repeat, and says whether it is new. */
    boolean admit(ConnectionHeader header) {
        boolean due = header.sequence() == receiveCounter;
        if (due) {
            receiveCounter = (receiveCounter + 1) & 0xFF;
            keepAlive();
        }
        if (header.sequence() == ((receiveCounter - 1) & 0xFF)) {
            toClient.accept(tunnel ? new TunnellingAck(header) : new DeviceConfigurationAck(header));
        }
        return due;
    }

    void send(CemiMessage message) {
        if (waiting.size() < MAX_WAITING) {
            waiting.add(message);
            if (waiting.size() == 1) {
                transmit(0);
            }
        }
    }

    void acknowledged(ConnectionHeader header) {
        if (!waiting.isEmpty()
                && header.sequence() == sendCounter
                && header.status().isSuccess()) {
            scheduler.cancel(ackTimer);
            waiting.remove();
            sendCounter = (sendCounter + 1) & 0xFF;
            if (!waiting.isEmpty()) {
                transmit(0);
            }
        }
    }

    void close() {
        scheduler.cancel(ackTimer);
        scheduler.cancel(aliveTimer);
    }

    private void transmit(int repeatsMade) {
        var header = new ConnectionHeader(id, sendCounter);
        toClient.accept(
                tunnel
                        ? new TunnellingRequest(header, waiting.element())
                        : new DeviceConfigurationRequest(header, waiting.element()));
        boolean last = repeatsMade == (tunnel ? 1 : 3);
        ackTimer = scheduler.after(
                Duration.ofSeconds(tunnel ? 1 : 10),
                last ? () -> giveUp.accept(this) : () -> transmit(repeatsMade + 1));
    }
}
