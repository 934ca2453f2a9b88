package dev.busproof.virtual.rf;

import dev.busproof.codec.Octets;
import dev.busproof.codec.link.GroupAddress;
import dev.busproof.codec.link.IndividualAddress;
import dev.busproof.codec.rf.Blocks;
import dev.busproof.codec.rf.Emission;
import dev.busproof.codec.rf.Envelope;
import dev.busproof.codec.rf.RfChannel;
import dev.busproof.codec.rf.RfFrame;
import dev.busproof.codec.rf.RfId;
import dev.busproof.codec.rf.RfInfo;
import dev.busproof.virtual.Fault;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;

/** The receiving half of an RF link layer: which emissions are frames, and which of those are new and for the device. */
final class Receiver {
    /** The longest TPDU that the buffer holds. */
    private static final int LONGEST = 64;

    private final RadioSettings settings;
    private final Air.Station station;
    private final Predicate<Fault> seeded;
    private final Map<RfId, Integer> lastNumbers = new HashMap<>();

    Receiver(RadioSettings settings, Air.Station station, Predicate<Fault> seeded) {
        this.settings = settings;
        this.station = station;
        this.seeded = seeded;
    }

    /** The data frame in an emission, whoever it is for. */
    Optional<RfFrame> frameIn(Emission emission) {
        if (!settings.hears(emission.mode()) || !scans(emission.channel()) || !locksOn(emission)) {
            return Optional.empty();
        }
        Octets content = Blocks.withoutCrcs(emission.octets());
        if (content.length() < RfFrame.OVERHEAD + 2 || !correct(emission, content) || !isKnxData(content)) {
            return Optional.empty();
        }
        int control = content.u8(Blocks.FIRST);
        Octets plain =
                content.with(0, content.length() - 1).with(2, RfFrame.ESCAPE).with(Blocks.FIRST, RfFrame.READY);
        return Emission.of(emission.channel(), Blocks.withCrcs(plain))
                .frame()
                .map(frame -> frame.withControl(control))
                .filter(frame -> frame.info().batteryGood()
                        || frame.info().strength() == RfInfo.Strength.NONE
                        || !seeded.test(ReceiverFault.WEAK_RELAYED_FRAMES_DROPPED));
    }

    /** Whether its addresses and its address extension fit. */
    boolean concernsDevice(RfFrame frame) {
        boolean ownDomain = frame.id().equals(settings.domain);
        if (frame.destination() instanceof IndividualAddress address) {
            return address.equals(settings.address)
                    && ownDomain
                    && (frame.inDomain() || seeded.test(ReceiverFault.DOMAIN_BIT_NOT_CHECKED_POINT_TO_POINT));
        }
        if (frame.destination().equals(GroupAddress.BROADCAST)) {
            return !frame.inDomain() || ownDomain;
        }
        return !frame.inDomain() || seeded.test(ReceiverFault.DOMAIN_BIT_NOT_CHECKED_FOR_GROUPS);
    }

    /** Notes the frame's number, and tells whether the last from its sender had another. */
    boolean isNew(RfFrame frame) {
        Integer last = lastNumbers.put(frame.id(), frame.lfn());
        return last == null || last != frame.lfn() || seeded.test(ReceiverFault.DUPLICATES_PASSED_UP);
    }

    private boolean scans(RfChannel channel) {
        if (channel == RfChannel.F3 && seeded.test(ReceiverFault.F3_NOT_SCANNED)) {
            return false;
        }
        if (channel == RfChannel.S2 && seeded.test(ReceiverFault.S2_NOT_SCANNED)) {
            return false;
        }
        return !(station.hearsCarrier(RfChannel.F1) && seeded.test(ReceiverFault.SCAN_STOPS_AT_A_CARRIER));
    }

    private boolean locksOn(Emission emission) {
        Envelope envelope = emission.envelopeOrUsual();
        int preamble = envelope.preamble();
        int postamble = envelope.postamble().length();
        return envelope.manchester()
                && envelope.header().text().endsWith(Envelope.SYNC_WORD.text())
                && preamble >= Envelope.SHORTEST_PREAMBLE
                && !(preamble < 20 && seeded.test(ReceiverFault.NEEDS_A_LONG_PREAMBLE))
                && !(postamble > 4 && postamble <= 8 && seeded.test(ReceiverFault.LONG_POSTAMBLE_TAKEN_AS_DATA));
    }

    private boolean correct(Emission emission, Octets content) {
        if (emission.intact()) {
            int tpdu = content.length() - 1 - RfFrame.OVERHEAD;
            return tpdu <= LONGEST
                    && !(tpdu > 10 && tpdu % 16 == 11 && seeded.test(ReceiverFault.ONE_OCTET_BLOCK_LOST));
        }
        Octets octets = emission.octets();
        if (Blocks.withCrcs(content).equals(octets)) {
            return seeded.test(ReceiverFault.LENGTH_OCTET_NOT_CHECKED);
        }
        return octets.u16(Blocks.FIRST) == Blocks.crc(content.slice(0, Blocks.FIRST))
                && seeded.test(ReceiverFault.ONLY_FIRST_CRC_CHECKED);
    }

    private boolean isKnxData(Octets content) {
        int control = content.u8(Blocks.FIRST);
        int kind = control & 0xF0;
        int format = control & 0x0F;
        boolean knownKind =
                kind == RfFrame.READY || (settings.multi && (kind == RfFrame.MULTI || kind == RfFrame.MULTI_WITH_ACK));
        return (content.u8(1) == RfFrame.SEND_NO_REPLY || seeded.test(ReceiverFault.C_FIELD_NOT_CHECKED))
                && (content.u8(2) == RfFrame.ESCAPE || seeded.test(ReceiverFault.ESCAPE_NOT_CHECKED))
                && (knownKind || (kind != RfFrame.ACKREP && seeded.test(ReceiverFault.FRAME_KIND_NOT_CHECKED)))
                && (format == 0 || seeded.test(ReceiverFault.FRAME_FORMAT_NOT_CHECKED));
    }
}
