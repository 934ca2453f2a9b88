package dev.busproof.virtual.rf;

import dev.busproof.codec.rf.Chips;
import dev.busproof.codec.rf.Envelope;
import dev.busproof.codec.Octets;
import dev.busproof.codec.rf.Emission;
import dev.busproof.codec.rf.FastAck;
import dev.busproof.codec.rf.RfChannel;
import dev.busproof.codec.rf.RfFrame;
import dev.busproof.codec.rf.RfId;
import dev.busproof.codec.rf.RfInfo;
import dev.busproof.codec.rf.RfMode;
import dev.busproof.virtual.Fault;
import dev.busproof.virtual.time.Scheduler;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Repeats each frame once, and tells the sender of a request who has acknowledged (KNX 8/2/5, 4). */
final class Retransmitter {
    /** Frames with this counter or less are not repeated. */
    static final int MIN_COUNTER = 0;

    private static final int MEDIUM_LEVEL = -90;
    private static final int GOOD_LEVEL = -70;

    private final Scheduler scheduler;
    private final Random random;
    private final Air.Station station;
    private final MediumAccess access;
    private final Predicate<Fault> seeded;
    private final Map<RfId, Integer> history = new HashMap<>();
    private @Nullable Slots slots;

    Retransmitter(
            Scheduler scheduler, Random random, Air.Station station, MediumAccess access, Predicate<Fault> seeded) {
        this.scheduler = scheduler;
        this.random = random;
        this.station = station;
        this.access = access;
        this.seeded = seeded;
    }

    void hear(Emission emission) {
        if (slots != null && emission.intact() && emission.message().orElse(null) instanceof FastAck ack) {
            slots.note(emission.channel(), ack);
        }
    }

    void repeat(RfFrame frame, Emission emission) {
        Integer last = history.put(frame.id(), frame.lfn());
        boolean known = last != null && last == frame.lfn() && !seeded.test(RetransmitterFault.NO_HISTORY);
        boolean spent = frame.counter() <= MIN_COUNTER && !seeded.test(RetransmitterFault.REPEATS_AT_COUNTER_ZERO);
        if (known || spent) {
            return;
        }
        RfMode mode = emission.mode();
        Emission copy =
                Emission.of(channelFor(emission), changed(frame, emission)).wantingAcks(emission.acksWanted());
        boolean forgets = mode == RfMode.FAST && seeded.test(RetransmitterFault.REPEATS_WITH_READY_PREAMBLE);
        int preamble =
                forgets ? RfMode.READY.preamble() : emission.envelopeOrUsual().preamble();
        Envelope envelope = copy.envelopeOrUsual().withPreamble(preamble);
        if (copy.acksWanted() == 0 && seeded.test(RetransmitterFault.REPEATS_WITHOUT_POSTAMBLE)) {
            envelope = envelope.withPostamble(Chips.NONE);
        }
        access.add(MediumAccess.Job.of(
                copy.in(envelope), gap(mode), sent -> collectAcks(frame, sent)));
    }

    /** A test function of the firmware. */
    void sendAckRep(RfFrame request) {
        sendAckRep(RfChannel.F1, request, Octets.of(FastAck.RECEIVED));
    }

    private RfChannel channelFor(Emission emission) {
        RfChannel first = emission.mode().channels().get(0);
        return emission.channel() != first && seeded.test(RetransmitterFault.REPEATS_ON_CALL_CHANNEL)
                ? first
                : emission.channel();
    }

    private RfFrame changed(RfFrame frame, Emission emission) {
        int level = Objects.requireNonNullElse(emission.level(), Air.USUAL_LEVEL);
        RfInfo.Strength measured = level >= GOOD_LEVEL
                ? RfInfo.Strength.GOOD
                : level >= MEDIUM_LEVEL ? RfInfo.Strength.MEDIUM : RfInfo.Strength.WEAK;
        RfInfo.Strength told = frame.info().strength();
        boolean insert = told == RfInfo.Strength.NONE
                || measured.compareTo(told) < 0
                || seeded.test(RetransmitterFault.STRENGTH_ALWAYS_OVERWRITTEN);
        boolean keeps =
                frame.counter() == 0 || (frame.counter() == 7 && seeded.test(RetransmitterFault.COUNTER_7_KEPT));
        boolean readdressed = frame.inDomain() && seeded.test(RetransmitterFault.DOMAIN_FRAMES_GET_OWN_SOURCE);
        return frame.withInfo(insert ? frame.info().withStrength(measured) : frame.info())
                .withCounter(keeps ? frame.counter() : frame.counter() - 1)
                .withSource(readdressed ? RfModel.RETRANSMITTER.address() : frame.source());
    }

    private Duration gap(RfMode mode) {
        if (seeded.test(RetransmitterFault.DELAY_NOT_RANDOM)) {
            return Duration.ofMillis(mode == RfMode.SLOW ? 12 : 7);
        }
        return switch (mode) {
            case READY ->
                seeded.test(RetransmitterFault.DELAY_OF_AN_END_DEVICE)
                        ? MediumAccess.between(random, 15, 30)
                        : MediumAccess.between(random, 5, 15);
            case FAST ->
                MediumAccess.between(random, 5, seeded.test(RetransmitterFault.READY_DELAY_ON_MULTI) ? 15 : 10);
            case SLOW -> MediumAccess.between(random, 10, 20);
        };
    }

    private void collectAcks(RfFrame request, Emission sent) {
        if (sent.acksWanted() > 0) {
            var collected = new Slots(scheduler, sent);
            slots = collected;
            collected.fillSilentOnes(station);
            scheduler.at(collected.end(), () -> sendAckRep(sent.channel(), request, collected.statuses()));
        }
    }

    private void sendAckRep(RfChannel channel, RfFrame request, Octets statuses) {
        boolean cut = statuses.length() > 16 && seeded.test(RetransmitterFault.ACKREP_HOLDS_16_SLOTS);
        RfFrame report = request.ackRep(cut ? statuses.slice(0, 16) : statuses);
        if (seeded.test(RetransmitterFault.ACKREP_KEEPS_C_FIELD)) {
            report = report.withCField(request.cField());
        }
        if (seeded.test(RetransmitterFault.ACKREP_COUNTER_ALWAYS_ZERO)) {
            report = report.withCounter(0);
        }
        Duration gap = seeded.test(RetransmitterFault.ACKREP_WITH_REPEAT_DELAY)
                ? MediumAccess.between(random, 5, 10)
                : MediumAccess.between(random, 10, 15);
        access.add(MediumAccess.Job.of(Emission.of(channel, report), gap, sent -> {}));
    }
}
