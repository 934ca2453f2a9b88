package dev.busproof.virtual.rf;

import dev.busproof.codec.Octets;
import dev.busproof.codec.link.GroupAddress;
import dev.busproof.codec.link.KnxAddress;
import dev.busproof.codec.link.Tpdu;
import dev.busproof.codec.rf.Blocks;
import dev.busproof.codec.rf.Chips;
import dev.busproof.codec.rf.Emission;
import dev.busproof.codec.rf.Envelope;
import dev.busproof.codec.rf.FastAck;
import dev.busproof.codec.rf.RfChannel;
import dev.busproof.codec.rf.RfFrame;
import dev.busproof.codec.rf.RfInfo;
import dev.busproof.codec.rf.RfMode;
import dev.busproof.virtual.Fault;
import dev.busproof.virtual.Site;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;

/** The sending half of an RF link layer. */
final class Sender {
    private final Site site;
    private final RadioSettings settings;
    private final Air.Station station;
    private final MediumAccess access;
    private final Predicate<Fault> seeded;
    private final List<AckWait> waits = new ArrayList<>();
    private int lfn;

    Sender(Site site, RadioSettings settings, Air.Station station, MediumAccess access, Predicate<Fault> seeded) {
        this.site = site;
        this.settings = settings;
        this.station = station;
        this.access = access;
        this.seeded = seeded;
    }

    /** Sends one telegram in each of these ways, all with one frame number. */
    void send(KnxAddress destination, boolean inDomain, Tpdu tpdu, List<Leg> legs) {
        boolean toGroup = destination instanceof GroupAddress group && !group.equals(GroupAddress.BROADCAST);
        boolean flagged = inDomain || (toGroup && seeded.test(SenderFault.DOMAIN_BIT_ON_GROUP_FRAMES));
        boolean transmitOnly =
                (settings.model == RfModel.TRANSMIT_ONLY) != seeded.test(SenderFault.DIRECTION_BIT_INVERTED);
        RfFrame frame = RfFrame.fromSerial(settings.serial, settings.address, destination, tpdu)
                .withId(inDomain ? settings.domain : settings.serial, flagged)
                .withInfo(transmitOnly ? RfInfo.TRANSMIT_ONLY : RfInfo.BIDIRECTIONAL)
                .withLfn(lfn);
        lfn = (lfn + 1) % (seeded.test(SenderFault.LFN_HAS_TWO_BITS) ? 4 : RfFrame.LFN_COUNT);
        for (Leg leg : legs) {
            queue(leg.mode() == RfMode.READY ? frame : frame.asMulti(leg.acks() > 0), leg, AckWait.TRIES);
        }
    }

    /** Shows the telegrams that wait for Fast Acks what has come in. */
    void hear(Emission emission) {
        waits.removeIf(AckWait::over);
        List.copyOf(waits).forEach(wait -> wait.hear(emission));
    }

    void sendAck(RfChannel channel, int slot) {
        int preamble = seeded.test(AckFault.ACK_PREAMBLE_SHORT) ? Envelope.SHORTEST_PREAMBLE : Envelope.ACK_PREAMBLE;
        int taken = slot > 0 && seeded.test(AckFault.ACK_SLOTS_COUNTED_FROM_ONE) ? slot - 1 : slot;
        Slots.answer(
                site.scheduler(), station, Emission.of(channel, FastAck.USUAL).in(envelope(preamble)), taken);
    }

    private void queue(RfFrame frame, Leg leg, int triesLeft) {
        List<RfChannel> channels = settings.channels(leg.mode());
        if (leg.mode() == RfMode.FAST && seeded.test(SenderFault.NEVER_HOPS_TO_F3)) {
            channels = channels.subList(0, 2);
        }
        Emission emission = Emission.of(channels.get(0), octets(frame))
                .wantingAcks(leg.acks())
                .in(envelope(leg));
        access.add(new MediumAccess.Job(emission, channels, gap(leg.mode()), sent -> {
            if (leg.acks() > 0) {
                Runnable resend = triesLeft > 1 ? () -> queue(frame, leg, triesLeft - 1) : () -> {};
                waits.add(new AckWait(site.scheduler(), station, sent, frame, seeded, resend));
            }
        }));
    }

    private Octets octets(RfFrame frame) {
        Octets octets = frame.encode();
        List<Integer> crcs = Blocks.crcOffsets(octets.length());
        if (crcs.size() > 2 && seeded.test(SenderFault.CRC_RUNS_ON_INTO_THIRD_BLOCK)) {
            int crc = Blocks.crc(octets.slice(crcs.get(0) + Blocks.CRC_LENGTH, crcs.get(2)));
            return octets.with(crcs.get(2), crc >> 8).with(crcs.get(2) + 1, crc & 0xFF);
        }
        return octets;
    }

    private Envelope envelope(Leg leg) {
        Envelope usual = envelope(preamble(leg.mode()));
        if (leg.acks() == 0) {
            return usual;
        }
        Chips postamble = Envelope.ackPostamble(leg.acks() - (seeded.test(AckFault.ACK_COUNT_LESS_ONE) ? 1 : 0));
        int left = seeded.test(AckFault.ACK_POSTAMBLE_SHORT) ? postamble.length() / 2 : 0;
        return usual.withPostamble(postamble.slice(left, postamble.length()));
    }

    private Envelope envelope(int preamble) {
        Envelope usual = Envelope.usual(preamble);
        if (seeded.test(SenderFault.VIOLATION_SENT_AS_PREAMBLE)) {
            return usual.withHeader(Chips.pairs(3).plus(Envelope.SYNC_WORD));
        }
        if (seeded.test(SenderFault.POSTAMBLE_CUT_OFF)) {
            return usual.withPostamble(Chips.NONE);
        }
        return seeded.test(SenderFault.POSTAMBLE_OF_A_WHOLE_OCTET) ? usual.withPostamble(Chips.pairs(8)) : usual;
    }

    private int preamble(RfMode mode) {
        if (mode == RfMode.READY && settings.model == RfModel.BIBAT) {
            return seeded.test(SenderFault.BIBAT_WITH_READY_PREAMBLE) ? mode.preamble() : 24;
        }
        return switch (mode) {
            case READY -> seeded.test(SenderFault.PREAMBLE_OF_RF_1_1) ? Envelope.SHORTEST_PREAMBLE : mode.preamble();
            case FAST -> seeded.test(SenderFault.FAST_PREAMBLE_OF_256) ? 256 : mode.preamble();
            case SLOW -> seeded.test(SenderFault.SLOW_PREAMBLE_OF_4096) ? 4096 : mode.preamble();
        };
    }

    /** KNX 8/2/5, 3.3.1. */
    private Duration gap(RfMode mode) {
        Random random = site.random();
        if (settings.model == RfModel.TRANSMIT_ONLY && !seeded.test(SenderFault.GAP_OF_A_BIDIRECTIONAL_DEVICE)) {
            return MediumAccess.between(random, 150, 160);
        }
        if (mode == RfMode.READY || seeded.test(SenderFault.READY_GAP_ON_MULTI)) {
            return MediumAccess.between(random, seeded.test(SenderFault.GAP_WITHOUT_FIXED_PART) ? 0 : 15, 30);
        }
        return mode == RfMode.FAST ? MediumAccess.between(random, 30, 50) : MediumAccess.between(random, 60, 100);
    }
}
