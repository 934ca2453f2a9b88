package dev.busproof.virtual.rf.easy;

import dev.busproof.virtual.rf.RfFault;
import dev.busproof.virtual.rf.Scope;

/** Mistakes in how a Multi device agrees on a link by push-button. */
public enum NegotiationFault implements RfFault {
    READY_PARTNER_LINKED_AS_FAST(Scope.MULTI, "It makes a fast link with a partner that names no features."),
    SLOW_PREFERRED_TO_FAST(Scope.MULTI, "It makes a slow link where a fast one is possible too."),
    SENDER_TAKEN_TO_BE_FAST(
            Scope.MULTI_ACTUATOR, "It makes a fast link with a sender that has the slow channels alone."),
    RECEIVER_TAKEN_TO_BE_FAST(Scope.MULTI, "It makes a fast link with a receiver that scans the slow channels alone."),
    PARTNER_TAKEN_TO_HAVE_ACKS(Scope.MULTI, "It uses Fast Ack with a partner that lacks that feature."),
    AGREED_SLOT_NOT_STORED(Scope.MULTI, "It agrees on a Fast Ack slot, and stores the link without it."),
    AGREED_SLOT_CUT_TO_FIVE_BITS(Scope.MULTI_ACTUATOR, "It stores five bits of a Fast Ack slot."),
    SLOTS_COUNTED_ACROSS_MODES(Scope.MULTI_SENSOR, "It does not give out a slot for slow links that a fast link has.");

    private final Scope scope;
    private final String description;

    NegotiationFault(Scope scope, String description) {
        this.scope = scope;
        this.description = description;
    }

    @Override
    public Scope scope() {
        return scope;
    }

    @Override
    public String description() {
        return description;
    }
}
