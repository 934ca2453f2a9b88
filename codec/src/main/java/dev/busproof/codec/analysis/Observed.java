package dev.busproof.codec.analysis;

import dev.busproof.codec.Decoded;
import dev.busproof.codec.Layer;
import dev.busproof.codec.Octets;
import dev.busproof.codec.cemi.Cemi;
import dev.busproof.codec.cemi.CemiMessage;
import dev.busproof.codec.trace.LinkMessages;
import dev.busproof.codec.trace.Route;
import dev.busproof.codec.trace.TraceTelegram;
import java.util.EnumSet;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A telegram as the rules see it, decoded once for all of them. */
final class Observed {

    private final TraceTelegram telegram;
    private final Mark mark;
    private final Decoded<?> decoded;
    private final @Nullable IpHead head;
    private final Octets linkMessage;
    private final @Nullable CemiMessage link;
    private final @Nullable BusFrame busFrame;
    private final Set<Finding.Kind> explained = EnumSet.noneOf(Finding.Kind.class);

    Observed(TraceTelegram telegram, @Nullable Moment moment) {
        this.telegram = telegram;
        mark = new Mark(telegram.number(), telegram.seen().place(), moment);
        decoded = telegram.layer().decoder().decode(telegram.octets());
        head = telegram.layer() == Layer.KNXIP ? IpHead.of(telegram.octets()) : null;
        linkMessage = LinkMessages.carriedBy(telegram.layer(), decoded).orElse(Octets.EMPTY);
        Decoded<?> message = decodeMessage(telegram.layer() == Layer.CEMI ? decoded : null, linkMessage);
        link = message != null && message.valid().orElse(null) instanceof CemiMessage sound ? sound : null;
        busFrame = telegram.seen().tap().otherMedium() ? null : BusFrame.of(mark, telegram.snapped(), message, head);
    }

    private static @Nullable Decoded<?> decodeMessage(@Nullable Decoded<?> alreadyDecoded, Octets message) {
        if (message.isEmpty()) {
            return null;
        }
        return alreadyDecoded != null ? alreadyDecoded : Cemi.DECODER.decode(message);
    }

    TraceTelegram telegram() {
        return telegram;
    }

    Mark mark() {
        return mark;
    }

    Decoded<?> decoded() {
        return decoded;
    }

    /** Null unless it starts with a sound KNXnet/IP header. */
    @Nullable
    IpHead head() {
        return head;
    }

    long tap() {
        return telegram.seen().tap().id();
    }

    /** In a trace without addresses, only a frame's direction tells who sent it. */
    Route route() {
        return Objects.requireNonNullElseGet(
                telegram.route(), () -> Routes.of(telegram.seen().way()));
    }

    /** Whether its receiver may drop it for a defect. What a capture has snapped was whole on the wire. */
    boolean isMalformed() {
        return !telegram.snapped() && !decoded.defects().isEmpty();
    }

    /** A rule that knows more than the decoder has dealt with its defects of this kind. */
    void explain(Finding.Kind kind) {
        explained.add(kind);
    }

    boolean isExplained(Finding.Kind kind) {
        return explained.contains(kind);
    }

    /** The cEMI message of the link layer that it carries; no octets if there is none. */
    Octets linkMessage() {
        return linkMessage;
    }

    /** That message, unless it is malformed. */
    @Nullable
    CemiMessage link() {
        return link;
    }

    /** Null unless it is from a bus monitor on TP1. */
    @Nullable
    BusFrame busFrame() {
        return busFrame;
    }
}
