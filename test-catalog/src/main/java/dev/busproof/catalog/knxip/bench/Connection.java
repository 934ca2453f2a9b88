package dev.busproof.catalog.knxip.bench;

import dev.busproof.codec.Octets;
import dev.busproof.codec.cemi.Cemi;
import dev.busproof.codec.cemi.CemiMessage;
import dev.busproof.codec.knxip.Channel;
import dev.busproof.codec.knxip.ConnectResponse;
import dev.busproof.codec.knxip.ConnectionHeader;
import dev.busproof.codec.knxip.DisconnectResponse;
import dev.busproof.codec.knxip.Header;
import dev.busproof.codec.knxip.KnxIpFrame;
import dev.busproof.codec.knxip.Status;
import dev.busproof.engine.bench.Expected;
import dev.busproof.engine.bench.Received;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The client's side of a connection that carries cEMI. Each direction counts its requests from 0. The device's
 * requests are acknowledged as they come, and stay queued for the case to judge.
 */
public abstract sealed class Connection permits ManagementConnection, Tunnel {
    /** The content of a request, in either direction. */
    record Carried(ConnectionHeader header, Octets cemi) {}

    final IpBench bench;
    final Client client;
    private final Channel channel;
    private final int dataPort;
    private final Instant openedAt;
    private final List<Received<KnxIpFrame>> unasked = new ArrayList<>();
    private final Set<Long> inSequence = new HashSet<>();
    private Predicate<Received<KnxIpFrame>> withheld = received -> false;
    private @Nullable BiConsumer<Received<?>, Octets> receiver;
    private @Nullable Carried lastAcknowledged;
    private @Nullable KnxIpFrame surplusAck;
    private int sendCounter;
    private int receiveCounter;
    private boolean closed;

    Connection(IpBench bench, Received<KnxIpFrame> grant) {
        ConnectResponse response = grant.as(ConnectResponse.class);
        this.bench = bench;
        this.client = bench.client();
        this.channel = response.channel();
        this.dataPort = response.data().orElseThrow().resolve(bench.device()).port();
        this.openedAt = grant.at();
    }

    abstract KnxIpFrame request(ConnectionHeader header, CemiMessage message);

    abstract KnxIpFrame ack(ConnectionHeader header);

    /** Empty for a frame that is no request of this kind of connection. */
    abstract Optional<Carried> carriedBy(Received<KnxIpFrame> received);

    /** Whether a device may send this at any time, so that it is never taken for a wrong answer. */
    abstract boolean comesUnasked(CemiMessage message);

    void listen() {
        client.data().addHandler(this::take);
    }

    public Channel channel() {
        return channel;
    }

    public Instant openedAt() {
        return openedAt;
    }

    public void keepAlive() {
        client.keepAlive();
    }

    public void sendToDataEndpoint(KnxIpFrame frame) {
        client.data().sendToPort(dataPort, frame);
    }

    /** Sends a request and checks the device's acknowledgement. */
    public void send(CemiMessage message) {
        ConnectionHeader header = transmit(message);
        if (!awaitAck(header)) {
            sendToDataEndpoint(request(header, message));
            if (awaitAck(header) && takeAckOfRepeat(header)) {
                return;
            }
        }
        expectAck(header);
    }

    /**
     * Sends a request with a counter of the case's choice, and leaves the connection's own as it is.
     *
     * @param offset from the counter that is due
     */
    public ConnectionHeader sendOutOfTurn(CemiMessage message, int offset) {
        var header = new ConnectionHeader(channel, (sendCounter + offset) & 0xFF);
        sendToDataEndpoint(request(header, message));
        return header;
    }

    public void expectAck(ConnectionHeader header) {
        check(Expected.frame(ack(header)), client.data().next(Duration.ZERO), bench.answerTimeout());
    }

    /** Waits until an acknowledgement of any content is queued, and tells whether one is. */
    public boolean awaitAck(ConnectionHeader header) {
        int service = ack(header).service().code();
        return bench.await(
                () -> client.data().unread().stream()
                        .map(received -> received.telegram().octets())
                        .anyMatch(octets -> octets.length() >= Header.LENGTH && octets.u16(2) == service),
                bench.answerTimeout());
    }

    /** Checks the next frame on the data port, which must be a request of the device with the counter that is due. */
    public Received<KnxIpFrame> expectRequest(Expected expected, Duration timeout) {
        return checkRequest(expected, client.data().next(timeout), timeout);
    }

    /** From now on, these requests of the device get no acknowledgement. */
    public void withholdAcknowledgement(Predicate<Received<KnxIpFrame>> requests) {
        withheld = requests;
    }

    /** From now on the device's messages are acknowledged and handed over, and none is queued. */
    public void deliverTo(BiConsumer<Received<?>, Octets> messages) {
        receiver = messages;
    }

    /** Disconnects, and checks the response. */
    public void close() {
        client.requestDisconnect(channel);
        client.expect(new DisconnectResponse(channel, Status.NO_ERROR));
        closed = true;
    }

    /** A request of the device that carries one of these messages. Its header is judged apart. */
    Expected carrying(CemiMessage message, CemiMessage... alternatives) {
        var header = new ConnectionHeader(channel, 0);
        Expected expected = Expected.frame(request(header, message));
        for (CemiMessage alternative : alternatives) {
            expected = expected.or(request(header, alternative));
        }
        return expected.any("connection.sequence-counter").named(message.name());
    }

    /** What came unasked and has not been taken out, oldest first. */
    List<Received<KnxIpFrame>> unasked() {
        return unasked;
    }

    Received<KnxIpFrame> checkRequest(Expected expected, Optional<Received<KnxIpFrame>> answer, Duration waited) {
        Received<KnxIpFrame> received = check(expected, answer, waited);
        if (!inSequence.contains(received.telegram().number())) {
            bench.check(received.fieldCheck("connection.sequence-counter", Integer.toString(receiveCounter), false));
        }
        return received;
    }

    ConnectionHeader transmit(CemiMessage message) {
        ConnectionHeader header = sendOutOfTurn(message, 0);
        sendCounter = (sendCounter + 1) & 0xFF;
        return header;
    }

    private Received<KnxIpFrame> check(Expected expected, Optional<Received<KnxIpFrame>> answer, Duration waited) {
        return client.check(
                expected,
                answer,
                client.data(),
                waited,
                Set.copyOf(List.of(dataPort, bench.device().port())));
    }

    /** Nobody can tell whether the network or the device lost the first, so a step of the clause ends without a verdict. */
    private boolean takeAckOfRepeat(ConnectionHeader header) {
        KnxIpFrame ack = ack(header);
        Optional<Received<KnxIpFrame>> answer =
                client.data().next(received -> received.decoded().valid().equals(Optional.of(ack)), Duration.ZERO);
        if (answer.isPresent() && bench.judging()) {
            bench.presuppose(
                    answer.get().check(ack.name(), "it for the first transmission", "it for the repeat", false),
                    "The network or the device lost a datagram. Run the case again.");
        }
        surplusAck = ack;
        return answer.isPresent();
    }

    private boolean take(Received<KnxIpFrame> received) {
        Carried carried = closed
                ? null
                : carriedBy(received)
                        .filter(it -> it.header().channel().equals(channel))
                        .orElse(null);
        if (carried == null) {
            return !closed && surplusAck != null && received.decoded().valid().equals(Optional.of(surplusAck));
        }
        if (carried.equals(lastAcknowledged)) {
            // Our acknowledgement was lost.
            sendToDataEndpoint(ack(carried.header()));
            return true;
        }
        if (carried.header().sequence() != receiveCounter) {
            return false;
        }
        inSequence.add(received.telegram().number());
        if (withheld.test(received)) {
            return false;
        }
        sendToDataEndpoint(ack(carried.header()));
        lastAcknowledged = carried;
        receiveCounter = (receiveCounter + 1) & 0xFF;
        if (receiver != null) {
            receiver.accept(received, carried.cemi());
            return true;
        }
        return Cemi.DECODER
                        .decode(carried.cemi())
                        .frame()
                        .filter(this::comesUnasked)
                        .isPresent()
                && unasked.add(received);
    }
}
