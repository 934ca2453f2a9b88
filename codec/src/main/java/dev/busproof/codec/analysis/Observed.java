package dev.busproof.codec.analysis;

import dev.busproof.codec.Decoded;
import dev.busproof.codec.Layer;
import dev.busproof.codec.Octets;
import dev.busproof.codec.trace.LinkMessages;
import dev.busproof.codec.trace.Route;
import dev.busproof.codec.trace.TraceTelegram;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A telegram as the rules see it, decoded once for all of them.
 *
 * @param head null unless it starts with a sound KNXnet/IP header
 */
record Observed(
        TraceTelegram telegram,
        Mark mark,
        Decoded<?> decoded,
        @Nullable IpHead head) {
    static Observed of(TraceTelegram telegram, @Nullable Moment moment) {
        return new Observed(
                telegram,
                new Mark(telegram.number(), telegram.seen().place(), moment),
                telegram.layer().decoder().decode(telegram.octets()),
                telegram.layer() == Layer.KNXIP ? IpHead.of(telegram.octets()) : null);
    }

    long tap() {
        return telegram.seen().tap().id();
    }

    /** In a trace without addresses, all frames have the same. */
    Route route() {
        return Objects.requireNonNullElse(telegram.route(), Routes.UNKNOWN);
    }

    /** Whether its receiver may drop it for a defect. What a capture has snapped was whole on the wire. */
    boolean isMalformed() {
        return !telegram.snapped() && !decoded.defects().isEmpty();
    }

    /** The cEMI message of the link layer that it carries. */
    Optional<Octets> linkMessage() {
        return LinkMessages.carriedBy(telegram.layer(), decoded);
    }
}
