package dev.busproof.virtual.rf.easy;

import dev.busproof.codec.rf.RfMode;
import dev.busproof.virtual.rf.RadioSettings;
import java.util.OptionalInt;

/** What the features of two partners make of a link, as the recordings in KNX 8/2/5, 7.3 show it. */
final class Negotiation {

    private static final int HEARS_MULTI = RadioSettings.HEARS_FAST | RadioSettings.HEARS_SLOW;

    private final Firmware firmware;
    private OptionalInt partner = OptionalInt.empty();

    Negotiation(Firmware firmware) {
        this.firmware = firmware;
    }

    LinkFrame ownFeatures() {
        return LinkFrame.of(LinkFrame.FEATURES, firmware.settings().features, 0);
    }

    void note(LinkFrame features) {
        partner = OptionalInt.of(features.first());
    }

    RfMode modeOf(Datapoint datapoint) {
        if (partner.isEmpty()) {
            return firmware.product().hasMulti() && firmware.has(NegotiationFault.READY_PARTNER_LINKED_AS_FAST)
                    ? RfMode.FAST
                    : RfMode.READY;
        }
        int own = firmware.settings().features;
        return datapoint.output() ? between(own, partner.getAsInt()) : between(partner.getAsInt(), own);
    }

    boolean partnerHasAcks() {
        return (partner.orElse(0) & RadioSettings.FAST_ACK) != 0;
    }

    boolean hasAcks() {
        return partner.isPresent() && (firmware.settings().features & RadioSettings.FAST_ACK) != 0;
    }

    /** A device that has made a Multi link is a Multi device from then on. */
    void commit(Table<Link> draft, Memory memory) {
        memory.links().takeOver(draft);
        if (firmware.product().hasMulti()
                && draft.find(link -> !link.uses(RfMode.READY)).isPresent()) {
            firmware.settings().multi = true;
        }
    }

    /** A sensor that scans no Multi channel is given its status as Multi fast. */
    private RfMode between(int sender, int receiver) {
        boolean slow = (sender & RadioSettings.SENDS_SLOW) != 0 && (receiver & RadioSettings.HEARS_SLOW) != 0;
        boolean fast =
                ((sender & RadioSettings.SENDS_FAST) != 0 || firmware.has(NegotiationFault.SENDER_TAKEN_TO_BE_FAST))
                        && ((receiver & HEARS_MULTI) != RadioSettings.HEARS_SLOW
                                || firmware.has(NegotiationFault.RECEIVER_TAKEN_TO_BE_FAST));
        if (fast && !(slow && firmware.has(NegotiationFault.SLOW_PREFERRED_TO_FAST))) {
            return RfMode.FAST;
        }
        return slow ? RfMode.SLOW : RfMode.READY;
    }
}
