package dev.busproof.catalog.knxip.bench;

import dev.busproof.codec.Octets;
import dev.busproof.codec.cemi.Cemi;
import dev.busproof.codec.cemi.CemiMessage;
import dev.busproof.codec.cemi.MessageCode;
import dev.busproof.codec.cemi.OtherMessage;
import dev.busproof.codec.cemi.Property;
import dev.busproof.codec.cemi.PropertyError;
import dev.busproof.codec.cemi.PropertyMessage;
import dev.busproof.codec.cemi.TransportMessage;
import dev.busproof.codec.knxip.ConnectionHeader;
import dev.busproof.codec.knxip.ConnectionInfo;
import dev.busproof.codec.knxip.DeviceConfigurationAck;
import dev.busproof.codec.knxip.DeviceConfigurationRequest;
import dev.busproof.codec.knxip.KnxIpFrame;
import dev.busproof.codec.link.IndividualAddress;
import dev.busproof.engine.bench.Expected;
import dev.busproof.engine.bench.Received;
import dev.busproof.engine.result.Check;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** A device management connection, and the properties that it reaches. */
public final class ManagementConnection extends Connection {
    private static final int MAX_ELEMENTS = 0xFFF;

    /** Added to the time for an answer, since the device repeats a lost confirmation only after 10 s. */
    private static final Duration REPEAT_MARGIN = Duration.ofSeconds(1);

    private ManagementConnection(IpBench bench, Received<KnxIpFrame> grant) {
        super(bench, grant);
    }

    public static ManagementConnection open(IpBench bench) {
        Client client = bench.client();
        var connection = new ManagementConnection(
                bench,
                client.check(
                        client.managementGranted(), client.connect(ConnectionInfo.MANAGEMENT), bench.answerTimeout()));
        connection.listen();
        return connection;
    }

    /**
     * Has the device restart, and waits until it is back. It may go down before it has acknowledged the request.
     *
     * @return whether it was seen to go down, or at least this connection to end
     */
    public Check restart() {
        bench.closeBus();
        bench.noteRestart();
        transmit(OtherMessage.RESET_REQUEST);
        Check ended = bench.sitOutRestart()
                ? new Check(
                        "The device", "a restart", "silence, with requests lost", true, bench.lastSentNumber(), null)
                : client.awaitEndOf(channel());
        bench.finishRestart();
        return ended;
    }

    /** A preparation that is worthless unless the device really restarts. */
    public void restartOrGiveUp() {
        bench.presuppose(restart(), "The device does not restart on M_Reset.req.");
    }

    /** A request of the device that carries one of these messages. */
    public Expected confirming(PropertyMessage message, PropertyMessage... alternatives) {
        return carrying(message, alternatives).named(message.name() + " for " + message.property());
    }

    /** Sends a request, and checks the acknowledgement and the confirmation. */
    public Received<KnxIpFrame> exchange(CemiMessage request, Expected confirmation) {
        send(request);
        return expectRequest(confirmation, bench.answerTimeout().plus(REPEAT_MARGIN));
    }

    /** Additional information in the answer is left open. */
    public void exchange(TransportMessage request, TransportMessage answer) {
        exchange(
                request,
                carrying(answer).only("header.service", "connection", "cemi.message-code", "cemi.length", "cemi.tpdu"));
    }

    /** Reads one element, which must have this many octets. */
    public Received<KnxIpFrame> read(Property property, int element, int length) {
        PropertyMessage request = PropertyMessage.read(property, element);
        return exchange(
                request,
                confirming(request.confirmed(Octets.copyOf(new byte[length]))).any("cemi.data"));
    }

    /** Reads one element, which must have this value. */
    public void read(Property property, int element, Octets value) {
        PropertyMessage request = PropertyMessage.read(property, element);
        exchange(request, confirming(request.confirmed(value)));
    }

    /** Reads the first element, and accepts a refusal as well as a value of this many octets. */
    public Optional<Octets> tryRead(Property property, int length) {
        PropertyMessage request = PropertyMessage.read(property, 1);
        PropertyMessage answer = messageIn(exchange(
                request,
                confirming(
                                request.confirmed(Octets.copyOf(new byte[length])),
                                request.refused(PropertyError.UNSPECIFIED))
                        .any("cemi.data", "cemi.error")));
        return answer.isRefusal() ? Optional.empty() : Optional.of(answer.data());
    }

    /** Reads the number of additional individual addresses, and then each. */
    public List<IndividualAddress> readTunnelAddresses() {
        Received<KnxIpFrame> answer = read(Property.ADDITIONAL_INDIVIDUAL_ADDRESSES, 0, 2);
        int count = messageIn(answer).data().u16(0);
        bench.check(
                answer.fieldCheck("cemi.data", "a number of elements that an index can reach", count <= MAX_ELEMENTS));
        var addresses = new ArrayList<IndividualAddress>();
        for (int element = 1; element <= count; element++) {
            addresses.add(new IndividualAddress(messageIn(read(Property.ADDITIONAL_INDIVIDUAL_ADDRESSES, element, 2))
                    .data()
                    .u16(0)));
            keepAlive();
        }
        return addresses;
    }

    public void write(Property property, Octets value) {
        write(property, 1, value);
    }

    public void write(Property property, int element, Octets value) {
        PropertyMessage request = PropertyMessage.write(property, element, value);
        exchange(request, confirming(request.confirmed(Octets.EMPTY)));
    }

    /** Accepts a refusal too, and tells whether the value was taken. */
    public boolean tryWrite(Property property, int element, Octets value) {
        PropertyMessage request = PropertyMessage.write(property, element, value);
        return !messageIn(exchange(
                        request,
                        confirming(request.confirmed(Octets.EMPTY), request.refused(PropertyError.UNSPECIFIED))
                                .any("cemi.error")))
                .isRefusal();
    }

    /** The message in a frame that this connection has checked. */
    public static PropertyMessage messageIn(Received<KnxIpFrame> received) {
        return (PropertyMessage) Cemi.DECODER
                .decode(received.as(DeviceConfigurationRequest.class).cemi())
                .frame()
                .orElseThrow();
    }

    /** From now on only notifications are acknowledged. */
    public void withholdAcknowledgement() {
        withholdAcknowledgement(received -> carriedBy(received)
                .flatMap(carried -> Cemi.DECODER.decode(carried.cemi()).frame())
                .filter(this::comesUnasked)
                .isEmpty());
    }

    /** Forgets the notifications so far, so that an earlier one cannot pass for the effect of what comes next. */
    public void skipNotifications() {
        unasked().clear();
    }

    /** Checks the first notification about the property. */
    public void expectNotification(PropertyMessage wanted, Duration timeout) {
        Predicate<Received<KnxIpFrame>> aboutProperty =
                received -> messageIn(received).property().equals(wanted.property());
        bench.await(
                () -> unasked().stream().anyMatch(aboutProperty)
                        || !client.data().unread().isEmpty(),
                timeout);
        checkRequest(
                confirming(wanted),
                unasked().stream()
                        .filter(aboutProperty)
                        .findFirst()
                        .or(() -> unasked().stream().findFirst())
                        .or(() -> client.data().next(Duration.ZERO)),
                timeout);
    }

    @Override
    KnxIpFrame request(ConnectionHeader header, CemiMessage message) {
        return new DeviceConfigurationRequest(header, message);
    }

    @Override
    KnxIpFrame ack(ConnectionHeader header) {
        return new DeviceConfigurationAck(header);
    }

    @Override
    Optional<Carried> carriedBy(Received<KnxIpFrame> received) {
        return received.ifIs(DeviceConfigurationRequest.class)
                .map(request -> new Carried(request.connection(), request.cemi()));
    }

    @Override
    boolean comesUnasked(CemiMessage message) {
        return message.code().equals(MessageCode.M_PROP_INFO_IND);
    }
}
