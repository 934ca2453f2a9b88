package dev.busproof.virtual.rf;

import dev.busproof.codec.rf.Emission;
import dev.busproof.codec.rf.RfFrame;
import dev.busproof.engine.rig.Partners;
import dev.busproof.virtual.Site;

/** The receivers and the retransmitter that the tester's equipment plays. */
final class PlayedPartners {
    private final Site site;
    private final Air.Station receivers;
    private final Air.Station relay;
    private final MediumAccess access;
    private final Retransmitter retransmitter;
    private Partners partners = Partners.NONE;

    PlayedPartners(Site site, Air.Station testersSender) {
        this.site = site;
        this.receivers = site.air().join(true);
        this.relay = site.air().join(true);
        this.access = new MediumAccess(site.scheduler(), relay, fault -> false);
        this.retransmitter = new Retransmitter(site.scheduler(), site.random(), relay, access, fault -> false);
        receivers.setLoss(testersSender, Air.OUT_OF_RANGE);
        receivers.listen(this::acknowledge);
        relay.listen(this::relay);
    }

    void set(Partners played) {
        partners = played;
        int loss = played.receiversOutOfRange() ? Air.OUT_OF_RANGE : 0;
        site.air().devices().forEach(device -> device.setLoss(receivers, loss));
    }

    void leave() {
        access.clear();
        receivers.leave();
        relay.leave();
    }

    private void acknowledge(Emission request) {
        partners.acks().forEach((slot, ack) -> {
            if (slot < request.acksWanted()) {
                Slots.answer(site.scheduler(), receivers, Emission.of(request.channel(), ack), slot);
            }
        });
    }

    private void relay(Emission emission) {
        if (partners.retransmitter()) {
            retransmitter.hear(emission);
            emission.frame()
                    .filter(frame -> emission.intact() && frame.kind() != RfFrame.ACKREP)
                    .ifPresent(frame -> retransmitter.repeat(frame, emission));
        }
    }
}
