package dev.busproof.agent.driver.emi;

import dev.busproof.agent.driver.bus.Replies;
import dev.busproof.agent.driver.bus.Supervision;
import dev.busproof.agent.driver.radio.RadioSession;
import dev.busproof.codec.Hex;
import dev.busproof.codec.Octets;
import dev.busproof.codec.cemi.Cemi;
import dev.busproof.codec.cemi.LData;
import dev.busproof.codec.cemi.MessageCode;
import dev.busproof.codec.cemi.Property;
import dev.busproof.codec.cemi.RadioData;
import dev.busproof.codec.link.IndividualAddress;
import dev.busproof.codec.rf.Emission;
import dev.busproof.codec.rf.RfChannel;
import dev.busproof.codec.rf.RfFrame;
import dev.busproof.codec.rf.RfId;
import dev.busproof.codec.rf.RfInfo;
import dev.busproof.engine.Durations;
import dev.busproof.engine.rig.BeyondEquipment;
import dev.busproof.engine.rig.RigFailure;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Consumer;

/** Ready frames through a cEMI interface on RF. */
public final class RfStickSession implements RadioSession {
    private static final int RF_MEDIUM = 0x0010;
    private static final Property DOMAIN_OF_SERVER = new Property(Property.DEVICE_OBJECT, 82);
    private static final Property DOMAIN_OF_MEDIUM = new Property(19, 56);
    private static final RfId NO_ID = RfId.parse("000000000000");
    private static final Duration CONFIRMATION_TIMEOUT = Duration.ofSeconds(3);

    private final EmiCarrier carrier;
    private final boolean alone;
    private final Supervision supervision;
    private final Consumer<Emission> heard;
    private final CemiDialect dialect;
    private final Replies<LData> confirmations;
    private Filter filter = new Filter(Optional.empty(), Optional.empty());

    /** What the stick's link layer lets through, as far as it tells. */
    private record Filter(Optional<IndividualAddress> address, Optional<RfId> domain) {}

    private RfStickSession(EmiCarrier carrier, boolean alone, Supervision supervision, Consumer<Emission> heard) {
        this.carrier = carrier;
        this.alone = alone;
        this.supervision = supervision;
        this.heard = heard;
        this.dialect = new CemiDialect(carrier, supervision, this::receive);
        this.confirmations = new Replies<>(supervision, 1, CONFIRMATION_TIMEOUT);
    }

    /** @param alone whether the answers to its frames must come through it too */
    public static RadioSession open(
            EmiCarrier carrier, boolean alone, Supervision supervision, Consumer<Emission> heard) {
        var session = new RfStickSession(carrier, alone, supervision, heard);
        try {
            session.setUp();
            return session;
        } catch (RuntimeException e) {
            session.close();
            throw e;
        }
    }

    private void setUp() {
        carrier.start(
                message -> Optional.of(message).filter(it -> !it.isEmpty()).ifPresent(dialect::receive));
        if (dialect.read(Property.MEDIUM_TYPE, 2)
                .filter(media -> (media.u16(0) & RF_MEDIUM) != 0)
                .isEmpty()) {
            throw supervision.fail("does not name RF as its medium. An interface for a line belongs under 'bus'");
        }
        dialect.enterLinkLayer();
        filter = askFilter();
    }

    private Filter askFilter() {
        return new Filter(
                dialect.askAddress(),
                dialect.read(DOMAIN_OF_SERVER, RfId.LENGTH)
                        .or(() -> dialect.read(DOMAIN_OF_MEDIUM, RfId.LENGTH))
                        .map(RfId::new));
    }

    @Override
    public void send(Octets octets) {
        Emission emission = Emission.of(RfChannel.F1, octets);
        RfFrame frame = emission.frame()
                .filter(it -> emission.intact() && it.encode().equals(octets))
                .orElseThrow(() -> supervision.limit("sends only whole KNX frames"));
        LData request = RadioData.of(MessageCode.L_DATA_REQ, frame)
                .orElseThrow(() -> supervision.limit("sends only Ready frames"));
        requireLeftAlone(frame);
        if (alone) {
            requireAnswerHeard(frame);
        }
        Octets message = dialect.encode(request, frame.source());
        LData confirmation = confirmations
                .to(() -> carrier.send(message), Optional::of)
                .orElseThrow(() ->
                        supervision.fail("did not confirm a frame within " + Durations.format(CONFIRMATION_TIMEOUT)));
        if (confirmation.flags().failed()) {
            throw supervision.fail("could not send a frame");
        }
        Emission sent = RadioData.emissionIn(confirmation)
                .orElseThrow(() -> supervision.limit("does not confirm which serial number and frame number it sent"));
        if (!sent.octets().equals(octets)) {
            throw supervision.limit("was asked to send " + octets + ", and confirmed " + sent.octets());
        }
    }

    /** A link layer may fill these in after it has confirmed the request. */
    private void requireLeftAlone(RfFrame frame) {
        if (!frame.info().equals(RfInfo.BIDIRECTIONAL)) {
            throw supervision.limit("sets the RF-info itself, and cannot be told to send "
                    + Hex.u8(frame.info().raw()));
        }
        if (frame.counter() != RfFrame.READY_COUNTER) {
            throw supervision.limit("sets the repeat counter itself, and cannot be told to send " + frame.counter());
        }
        if (frame.id().equals(NO_ID) || frame.source().raw() == 0) {
            throw supervision.limit("puts in its own address, serial number or domain where a frame has zeros");
        }
    }

    /** An answer that the stick drops would pass for silence. */
    private void requireAnswerHeard(RfFrame frame) {
        boolean pointToPoint = frame.destination() instanceof IndividualAddress;
        if (pointToPoint && !filter.address().equals(Optional.of(frame.source()))) {
            throw deaf("to " + frame.source(), "individual address");
        }
        if ((pointToPoint || frame.inDomain()) && !filter.domain().equals(Optional.of(frame.id()))) {
            throw deaf("in the domain " + frame.id(), "domain address");
        }
    }

    private BeyondEquipment deaf(String where, String setting) {
        return supervision.limit("would not hear an answer " + where
                + ". Add a 'sniffer' to the rig, or give the stick that " + setting);
    }

    private void receive(Octets message) {
        if (!(Cemi.DECODER.decode(message).frame().orElse(null) instanceof LData data)) {
            supervision.disturbed("garbled a frame");
        } else if (data.code().equals(MessageCode.L_DATA_CON)) {
            confirmations.offer(data);
        } else if (alone) {
            RadioData.emissionIn(data)
                    .ifPresentOrElse(
                            heard,
                            () -> supervision.disturbed(
                                    "gave a frame without its serial number, frame number or channel"));
        }
    }

    /** A stick may obey a broadcast that a case meant for the device, and then miss the answers. */
    @Override
    public void probe() {
        carrier.probe();
        if (!askFilter().equals(filter)) {
            throw supervision.fail("has changed its individual address or its domain");
        }
    }

    @Override
    public void close() {
        try (carrier) {
            dialect.leaveLinkLayer();
        } catch (RigFailure e) {
            // It stays at its link layer, from which it can be opened again.
        }
    }
}
