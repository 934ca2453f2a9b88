package dev.busproof.catalog.knxip.bench;

import dev.busproof.codec.Octets;
import dev.busproof.codec.cemi.Cemi;
import dev.busproof.codec.cemi.CemiMessage;
import dev.busproof.codec.cemi.MessageCode;
import dev.busproof.codec.cemi.OtherMessage;
import dev.busproof.codec.cemi.Property;
import dev.busproof.codec.cemi.PropertyError;
import dev.busproof.codec.cemi.PropertyMessage;
import dev.busproof.codec.knxip.Channel;
import dev.busproof.codec.knxip.ConnectResponse;
import dev.busproof.codec.knxip.ConnectionHeader;
import dev.busproof.codec.knxip.ConnectionInfo;
import dev.busproof.codec.knxip.DeviceConfigurationAck;
import dev.busproof.codec.knxip.DeviceConfigurationRequest;
import dev.busproof.codec.knxip.KnxIpFrame;
import dev.busproof.engine.bench.Expected;
import dev.busproof.engine.bench.Received;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** The client's side of a device management connection. Each direction counts its requests from 0. */
public final class ManagementConnection {

    private record Notification(Received<KnxIpFrame> received, ConnectionHeader header, Property property) {}

    private final IpBench bench;
    private final Client client;
    private final Channel channel;
    private final int dataPort;
    private final Instant openedAt;
    private final List<Notification> notifications = new ArrayList<>();
    private int sendCounter;
    private int receiveCounter;

    private ManagementConnection(IpBench bench, Received<KnxIpFrame> grant) {
        ConnectResponse response = grant.as(ConnectResponse.class);
        this.bench = bench;
        this.client = bench.client();
        this.channel = response.channel();
        this.dataPort = response.data().orElseThrow().resolve(bench.device()).port();
        this.openedAt = grant.at();
    }

    static ManagementConnection open(IpBench bench) {
        Client client = bench.client();
        client.requestConnection(ConnectionInfo.MANAGEMENT);
        var connection = new ManagementConnection(bench, client.expect(client.managementGranted()));
        client.data().addHandler(connection::takeNotification);
        return connection;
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
    public void send(CemiMessage request) {
        ConnectionHeader header = transmit(request);
        expectOnDataPort(() -> Expected.frame(new DeviceConfigurationAck(header)), bench.answerTimeout());
    }

    /** A device may go down before it has acknowledged this, so nothing is expected. */
    public void requestReset() {
        transmit(OtherMessage.RESET_REQUEST);
    }

    /** The device's next request, with the counter that is due, carrying one of these messages. */
    public Expected carrying(PropertyMessage message, PropertyMessage... alternatives) {
        var header = new ConnectionHeader(channel, receiveCounter);
        Expected expected = Expected.frame(new DeviceConfigurationRequest(header, message));
        for (PropertyMessage alternative : alternatives) {
            expected = expected.or(new DeviceConfigurationRequest(header, alternative));
        }
        return expected.named(message.name() + " for " + message.property());
    }

    /**
     * Checks the next frame on the data port, and does not acknowledge it.
     *
     * @param expected made once the frame is there, since a notification before it moves the counter on
     */
    public Received<KnxIpFrame> expectOnDataPort(Supplier<Expected> expected, Duration timeout) {
        Optional<Received<KnxIpFrame>> answer = client.data().next(timeout);
        return check(expected.get(), answer, timeout);
    }

    /** Sends a request, checks the acknowledgement and the confirmation, and acknowledges that. */
    public Received<KnxIpFrame> exchange(PropertyMessage request, Supplier<Expected> confirmation) {
        send(request);
        Optional<Received<KnxIpFrame>> answer = client.data().next(bench.answerTimeout());
        Expected expected = confirmation.get();
        answer.flatMap(this::inSequence).ifPresent(this::acknowledge);
        return check(expected, answer, bench.answerTimeout());
    }

    /** Reads one element, which must have this many octets. */
    public Received<KnxIpFrame> read(Property property, int element, int length) {
        PropertyMessage request = PropertyMessage.read(property, element);
        return exchange(
                request,
                () -> carrying(request.confirmed(Octets.copyOf(new byte[length])))
                        .any("cemi.data"));
    }

    /** Reads one element, which must have this value. */
    public void read(Property property, int element, Octets value) {
        PropertyMessage request = PropertyMessage.read(property, element);
        exchange(request, () -> carrying(request.confirmed(value)));
    }

    /** Reads the first element, and accepts a refusal as well as a value of this many octets. */
    public Optional<Octets> tryRead(Property property, int length) {
        PropertyMessage request = PropertyMessage.read(property, 1);
        PropertyMessage answer = messageIn(exchange(
                request,
                () -> carrying(
                                request.confirmed(Octets.copyOf(new byte[length])),
                                request.refused(PropertyError.UNSPECIFIED))
                        .any("cemi.data", "cemi.error")));
        return answer.isRefusal() ? Optional.empty() : Optional.of(answer.data());
    }

    public void write(Property property, Octets value) {
        PropertyMessage request = PropertyMessage.write(property, value);
        exchange(request, () -> carrying(request.confirmed(Octets.EMPTY)));
    }

    /** The message in a frame that this connection has checked. */
    public static PropertyMessage messageIn(Received<KnxIpFrame> received) {
        return propertyMessage(received.as(DeviceConfigurationRequest.class)).orElseThrow();
    }

    /** Forgets the notifications so far, so that an earlier one cannot pass for the effect of what comes next. */
    public void skipNotifications() {
        notifications.clear();
    }

    /** Checks the first notification about the property. It was acknowledged as it came. */
    public void expectNotification(PropertyMessage wanted, Duration timeout) {
        Predicate<Notification> aboutProperty =
                notification -> notification.property().equals(wanted.property());
        bench.await(
                () -> notifications.stream().anyMatch(aboutProperty)
                        || !client.data().unread().isEmpty(),
                timeout);
        Optional<Notification> found = notifications.stream()
                .filter(aboutProperty)
                .findFirst()
                .or(() -> notifications.stream().findFirst());
        ConnectionHeader header = found.map(Notification::header).orElse(new ConnectionHeader(channel, receiveCounter));
        check(
                Expected.frame(new DeviceConfigurationRequest(header, wanted))
                        .named(wanted.name() + " for " + wanted.property()),
                found.map(Notification::received).or(() -> client.data().next(Duration.ZERO)),
                timeout);
    }

    private Received<KnxIpFrame> check(Expected expected, Optional<Received<KnxIpFrame>> answer, Duration waited) {
        return client.check(
                expected,
                answer,
                client.data(),
                waited,
                Set.copyOf(List.of(dataPort, bench.device().port())));
    }

    private ConnectionHeader transmit(CemiMessage request) {
        var header = new ConnectionHeader(channel, sendCounter);
        sendCounter = (sendCounter + 1) & 0xFF;
        sendToDataEndpoint(new DeviceConfigurationRequest(header, request));
        return header;
    }

    private Optional<DeviceConfigurationRequest> inSequence(Received<KnxIpFrame> received) {
        return received.ifIs(DeviceConfigurationRequest.class)
                .filter(request -> request.connection().equals(new ConnectionHeader(channel, receiveCounter)));
    }

    private void acknowledge(DeviceConfigurationRequest request) {
        sendToDataEndpoint(new DeviceConfigurationAck(request.connection()));
        receiveCounter = (receiveCounter + 1) & 0xFF;
    }

    /** A device may announce a change at any time, so that is never taken for a wrong answer. */
    private boolean takeNotification(Received<KnxIpFrame> received) {
        DeviceConfigurationRequest request = inSequence(received).orElse(null);
        if (request == null) {
            return false;
        }
        Optional<PropertyMessage> info =
                propertyMessage(request).filter(message -> message.code().equals(MessageCode.M_PROP_INFO_IND));
        info.ifPresent(message -> {
            notifications.add(new Notification(received, request.connection(), message.property()));
            acknowledge(request);
        });
        return info.isPresent();
    }

    private static Optional<PropertyMessage> propertyMessage(DeviceConfigurationRequest request) {
        return Cemi.DECODER
                .decode(request.cemi())
                .frame()
                .filter(PropertyMessage.class::isInstance)
                .map(PropertyMessage.class::cast);
    }
}
