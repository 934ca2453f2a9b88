package dev.busproof.catalog.knxip.bench;

import dev.busproof.codec.Octets;
import dev.busproof.codec.cemi.Cemi;
import dev.busproof.codec.cemi.CemiMessage;
import dev.busproof.codec.cemi.LData;
import dev.busproof.codec.cemi.MessageCode;
import dev.busproof.codec.knxip.ConnectResponse;
import dev.busproof.codec.knxip.ConnectionHeader;
import dev.busproof.codec.knxip.ConnectionInfo;
import dev.busproof.codec.knxip.KnxIpFrame;
import dev.busproof.codec.knxip.TunnellingAck;
import dev.busproof.codec.knxip.TunnellingRequest;
import dev.busproof.codec.link.GroupAddress;
import dev.busproof.codec.link.IndividualAddress;
import dev.busproof.codec.link.LinkFrame;
import dev.busproof.engine.bench.Expected;
import dev.busproof.engine.bench.Received;
import dev.busproof.engine.result.Check;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;

/** A tunnelling connection. Frames of other devices are acknowledged and not judged. */
public final class Tunnel extends Connection {
    /** A device may grant a tunnel a moment before it passes frames to it, and no clause tests that moment. */
    private static final Duration SETTLING_TIME = Duration.ofMillis(250);

    private final Received<KnxIpFrame> grant;

    private Tunnel(IpBench bench, Received<KnxIpFrame> grant) {
        super(bench, grant);
        this.grant = grant;
    }

    /** Asks for a tunnel, and checks that it is granted. */
    public static Tunnel open(IpBench bench, int layer) {
        Tunnel tunnel = connect(bench, layer);
        bench.pause(SETTLING_TIME);
        return tunnel;
    }

    /** The same for a receiver of all messages. Those that come while the tunnel settles are dropped, whatever their code. */
    public static Tunnel open(IpBench bench, int layer, BiConsumer<Received<?>, Octets> receiver) {
        Tunnel tunnel = connect(bench, layer);
        tunnel.deliverTo((frame, message) -> {});
        bench.pause(SETTLING_TIME);
        tunnel.deliverTo(receiver);
        return tunnel;
    }

    /** For a case that passes no frame through the tunnel, and so need not let it settle. */
    public static Tunnel connect(IpBench bench, int layer) {
        Optional<Received<KnxIpFrame>> answer = bench.client().connect(ConnectionInfo.tunnel(layer));
        answer.ifPresent(bench.client()::ruleOutOtherClients);
        return accept(bench, answer);
    }

    /** Checks that an answer grants a tunnel. */
    public static Tunnel accept(IpBench bench, Optional<Received<KnxIpFrame>> answer) {
        Client client = bench.client();
        Expected granted = client.granted(ConnectionInfo.grantedTunnel(IndividualAddress.UNSET))
                .any("crd.individual-address");
        var tunnel = new Tunnel(bench, client.check(granted, answer, bench.answerTimeout()));
        tunnel.listen();
        return tunnel;
    }

    public IndividualAddress address() {
        return new IndividualAddress(
                grant.as(ConnectResponse.class).info().orElseThrow().options().u16(0));
    }

    public void checkAddress(String expected, boolean holds) {
        bench.check(grant.fieldCheck("crd.individual-address", expected, holds));
    }

    /**
     * Sends a frame from 0.0.0, and checks the acknowledgement and the confirmation.
     *
     * @return the frame as it must be on the line, with the tunnel's address
     */
    public LinkFrame sendAndConfirm(LData request) {
        send(request);
        LinkFrame sent = request.frame().withSource(address());
        Received<KnxIpFrame> confirmation = expectRequest(
                carrying(LData.confirmation(sent, false), SoughtFrame.LINK_FIELDS), bench.answerTimeout());
        boolean failed = ((LData) Cemi.DECODER
                        .decode(confirmation.as(TunnellingRequest.class).cemi())
                        .frame()
                        .orElseThrow())
                .flags()
                .failed();
        Check positive = confirmation.fieldCheck("cemi.confirm", "no error", !failed);
        if (failed && sent.destination() instanceof GroupAddress) {
            bench.presuppose(
                    positive,
                    "The device says that nobody on the line acknowledged its frame. Some device there must acknowledge "
                            + sent.destination() + ".");
        }
        bench.check(positive);
        return sent;
    }

    /** Checks that the frame comes out of the tunnel unchanged. */
    public void expectIndication(LinkFrame frame) {
        expectIndication(frame, bench::ruleOutWiring);
    }

    void expectIndication(LinkFrame frame, Consumer<Check> ifMissing) {
        expectHeard(indicationOf(frame), frame, ifMissing);
    }

    boolean hears(LinkFrame sample) {
        return new SoughtFrame(sample).await(bench, this::unasked, () -> false).isPresent();
    }

    /** For a frame of a third device, of which the case knows only the addresses and the service. */
    public void expectAnswer(LinkFrame sample) {
        Expected expected =
                carrying(LData.indication(sample), List.of("message-code", "source", "destination", "tpdu"));
        expectHeard(
                sample.tpdu().payload().isPresent() ? expected.any("cemi.tpdu.data") : expected,
                sample,
                bench::ruleOutWiring);
    }

    /** Checks that a monitor or raw tunnel gives the frame as it was on the wire. */
    public void expectOnWire(CemiMessage indication, LinkFrame frame) {
        expectHeard(carrying(indication, List.of("message-code", "tp1")), frame, bench::ruleOutWiring);
    }

    public Expected indicationOf(LinkFrame frame) {
        return carrying(LData.indication(frame), SoughtFrame.LINK_FIELDS);
    }

    /** From now on this frame gets no acknowledgement, and stays queued on the data port. */
    public void withholdAcknowledgement(LinkFrame frame) {
        withholdAcknowledgement(new SoughtFrame(frame)::sameAddresses);
    }

    private void expectHeard(Expected expected, LinkFrame frame, Consumer<Check> ifMissing) {
        Check missing = bench.missing(expected);
        Optional<Received<KnxIpFrame>> found = new SoughtFrame(frame)
                .await(bench, this::unasked, () -> !client.data().unread().isEmpty());
        found.ifPresent(unasked()::remove);
        Optional<Received<KnxIpFrame>> answer = found.or(() -> client.data().next(Duration.ZERO));
        if (answer.isEmpty()) {
            ifMissing.accept(missing);
            if (client.control().unread().isEmpty()) {
                client.data().confirmWorking();
                bench.check(missing);
            }
        }
        if (answer.isPresent() && bench.line().isOwn(frame)) {
            bench.ruleOutStandIn(expected, answer.get());
        }
        checkRequest(expected, answer, bench.answerTimeout());
    }

    private Expected carrying(CemiMessage message, List<String> fields) {
        return carrying(message).only(SoughtFrame.withinKnxIp(fields, "connection"));
    }

    @Override
    KnxIpFrame request(ConnectionHeader header, CemiMessage message) {
        return new TunnellingRequest(header, message);
    }

    @Override
    KnxIpFrame ack(ConnectionHeader header) {
        return new TunnellingAck(header);
    }

    @Override
    Optional<Carried> carriedBy(Received<KnxIpFrame> received) {
        return received.ifIs(TunnellingRequest.class).map(request -> new Carried(request.connection(), request.cemi()));
    }

    @Override
    boolean comesUnasked(CemiMessage message) {
        return List.of(MessageCode.L_DATA_IND, MessageCode.L_BUSMON_IND, MessageCode.L_RAW_IND)
                .contains(message.code());
    }
}
