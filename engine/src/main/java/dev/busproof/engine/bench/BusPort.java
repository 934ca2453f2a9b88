package dev.busproof.engine.bench;

import dev.busproof.codec.Layer;
import dev.busproof.codec.Octets;
import dev.busproof.codec.cemi.Cemi;
import dev.busproof.codec.cemi.CemiMessage;
import dev.busproof.codec.cemi.LData;
import dev.busproof.codec.cemi.MessageCode;
import dev.busproof.codec.cemi.RawMessage;
import dev.busproof.codec.ip.Endpoint;
import dev.busproof.codec.link.IndividualAddress;
import dev.busproof.codec.link.KnxAddress;
import dev.busproof.codec.link.LinkFrame;
import dev.busproof.codec.link.Priority;
import dev.busproof.codec.link.Tpdu;
import dev.busproof.engine.Durations;
import dev.busproof.engine.rig.BusLink;
import dev.busproof.engine.rig.RigFailure;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** The tester's interface to the TP1 line. */
public final class BusPort extends Port<CemiMessage> {
    /** Ample for a frame with all its repeats on a loaded line. */
    static final Duration CONFIRMATION_TIMEOUT = Duration.ofSeconds(5);

    private final BusLink link;

    BusPort(String name, BusLink link, Traffic traffic) {
        super(name, Layer.CEMI, Cemi.DECODER, link, traffic);
        this.link = link;
    }

    public IndividualAddress address() {
        return link.address();
    }

    /**
     * Sends a frame and waits until the interface has put it on the line.
     *
     * @return whether a receiver acknowledged it at the link layer
     * @throws RigFailure if the interface does not confirm it
     */
    public boolean send(Priority priority, KnxAddress destination, Tpdu tpdu) {
        return send(LinkFrame.of(priority, address(), destination, tpdu));
    }

    /** The same for a frame that the case has made. */
    public boolean send(LinkFrame frame) {
        return !sendAndConfirm(frame).as(LData.class).flags().failed();
    }

    Received<CemiMessage> sendAndConfirm(LinkFrame frame) {
        request(frame);
        return next(received -> confirms(received, frame), CONFIRMATION_TIMEOUT)
                .orElseThrow(() -> new RigFailure("The bus interface did not confirm a frame within "
                        + Durations.format(CONFIRMATION_TIMEOUT) + "."));
    }

    /** For a frame that may take the interface down with it, as a restart does if the device is also the interface. */
    public LinkFrame sendUnconfirmed(Priority priority, KnxAddress destination, Tpdu tpdu) {
        LinkFrame frame = LinkFrame.of(priority, address(), destination, tpdu);
        request(frame);
        return frame;
    }

    public boolean overhears() {
        return link.overhears();
    }

    /** Waits until the characters are on the line. */
    void sendRaw(RawMessage request) {
        transmit(null, null, request.encode(), () -> link.sendRaw(request));
        if (next(received -> received.ifIs(RawMessage.class).isPresent(), CONFIRMATION_TIMEOUT)
                .isEmpty()) {
            throw new RigFailure("The bus interface did not confirm a raw frame within "
                    + Durations.format(CONFIRMATION_TIMEOUT) + ".");
        }
    }

    BusLink link() {
        return link;
    }

    void request(LinkFrame frame) {
        Octets request = LData.request(frame).encode();
        transmit(null, null, request, () -> link.send(request));
    }

    /** The source is left out, because some interfaces confirm with 0.0.0. */
    static boolean confirms(Received<CemiMessage> received, LinkFrame frame) {
        return received.decoded()
                .frame()
                .flatMap(message -> LData.frameIn(message, MessageCode.L_DATA_CON))
                .filter(sent -> sent.destination().equals(frame.destination())
                        && sent.tpdu().equals(frame.tpdu()))
                .isPresent();
    }

    @Override
    @Nullable
    Endpoint receivingEndpoint() {
        return null;
    }

    @Override
    boolean concernsCase(@Nullable Endpoint source, Octets octets) {
        return true;
    }
}
