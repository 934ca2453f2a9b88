package dev.busproof.codec.rf;

import dev.busproof.codec.Decoder;
import dev.busproof.codec.Defect;
import dev.busproof.codec.FieldReader;
import dev.busproof.codec.Frame;
import dev.busproof.codec.Hex;
import dev.busproof.codec.Layer;
import dev.busproof.codec.OctetWriter;
import dev.busproof.codec.Octets;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Something on the air, as a sniffer saw it or as the tester wants it sent: a frame, chips that stand alone, or a bare
 * carrier. What the equipment cannot see or is not told is null. The encoding is Busproof's own, for traces: the count
 * of octets, the octets, channel, flags and the count of Fast Acks, and then what the flags announce of level, air time
 * in microseconds and envelope.
 *
 * @param octets as on air, with CRCs; empty for chips that stand alone and for a carrier
 * @param acksWanted the count of Fast Acks that the postamble asks for
 * @param byTester whether the rig's own equipment sent it
 * @param rebuilt whether the driver made up the length and the CRCs, because its equipment does not show them
 * @param level in dBm, at the sniffer
 * @param airTime the telegram is stamped at its end, and began that much earlier
 */
public record Emission(
        RfChannel channel,
        Octets octets,
        int acksWanted,
        boolean byTester,
        boolean rebuilt,
        @Nullable Integer level,
        @Nullable Duration airTime,
        @Nullable Envelope envelope)
        implements Frame {
    public static final Decoder<Emission> DECODER = new Decoder<>("air", Emission::read);

    private static final List<RfChannel> CHANNELS = List.of(RfChannel.values());
    private static final int BY_TESTER = 0x01;
    private static final int REBUILT = 0x02;
    private static final int HAS_LEVEL = 0x04;
    private static final int HAS_TIME = 0x08;
    private static final int HAS_ENVELOPE = 0x10;

    /** Any octets, in the envelope that the sender's equipment gives them. */
    public static Emission of(RfChannel channel, Octets octets) {
        return new Emission(channel, octets, 0, false, false, null, null, null);
    }

    public static Emission of(RfChannel channel, RfMessage message) {
        return of(channel, message.encode());
    }

    public static Emission carrier(RfChannel channel, Duration time) {
        return of(channel, Octets.EMPTY).lasting(time);
    }

    public Emission wantingAcks(int count) {
        return new Emission(channel, octets, count, byTester, rebuilt, level, airTime, envelope);
    }

    public Emission in(@Nullable Envelope chips) {
        return new Emission(channel, octets, acksWanted, byTester, rebuilt, level, airTime, chips);
    }

    public Emission on(RfChannel other) {
        return new Emission(other, octets, acksWanted, byTester, rebuilt, level, airTime, envelope);
    }

    public Emission with(Octets other) {
        return new Emission(channel, other, acksWanted, byTester, rebuilt, level, airTime, envelope);
    }

    public Emission atLevel(int dbm) {
        return new Emission(channel, octets, acksWanted, byTester, rebuilt, dbm, airTime, envelope);
    }

    public Emission lasting(Duration time) {
        return new Emission(channel, octets, acksWanted, byTester, rebuilt, level, time, envelope);
    }

    public Emission fromTester() {
        return new Emission(channel, octets, acksWanted, true, rebuilt, level, airTime, envelope);
    }

    public Emission asRebuilt() {
        return new Emission(channel, octets, acksWanted, byTester, true, level, airTime, envelope);
    }

    public boolean isCarrier() {
        return octets.isEmpty() && envelope == null;
    }

    /** Empty where the octets end before the frame does. It may still have defects. */
    public Optional<RfMessage> message() {
        return octets.isEmpty() ? Optional.empty() : Rf.DECODER.decode(octets).frame();
    }

    public Optional<RfFrame> frame() {
        return message().filter(RfFrame.class::isInstance).map(RfFrame.class::cast);
    }

    public RfMode mode() {
        int control = Blocks.offsetOnAir(Blocks.FIRST);
        boolean multi = octets.length() > control && octets.u8(control) >= RfFrame.MULTI;
        return channel.slow() ? RfMode.SLOW : multi || channel != RfChannel.F1 ? RfMode.FAST : RfMode.READY;
    }

    /** Whether the length and each CRC are right. A receiver's link layer asks no more. */
    public boolean intact() {
        return !octets.isEmpty()
                && (FastAck.looksLike(octets) || octets.length() == Blocks.lengthOnAir(octets.u8(0)))
                && Blocks.withCrcs(Blocks.withoutCrcs(octets)).equals(octets);
    }

    /** The envelope that is stated, or else the one that goes with the channel and the kind of frame. */
    public Envelope envelopeOrUsual() {
        if (envelope != null) {
            return envelope;
        }
        Envelope usual = Envelope.usual(FastAck.looksLike(octets) ? Envelope.ACK_PREAMBLE : mode().preamble());
        return acksWanted == 0 ? usual : usual.withPostamble(Envelope.ackPostamble(acksWanted));
    }

    public Chips chips() {
        return envelopeOrUsual().around(octets);
    }

    /** The air time that is stated, or else that of its chips. */
    public Duration duration() {
        return airTime != null ? airTime : channel.timeOf(envelopeOrUsual().chipCount(octets));
    }

    @Override
    public Layer layer() {
        return Layer.AIR;
    }

    @Override
    public Octets encode() {
        int flags = (byTester ? BY_TESTER : 0)
                | (rebuilt ? REBUILT : 0)
                | (level == null ? 0 : HAS_LEVEL)
                | (airTime == null ? 0 : HAS_TIME)
                | (envelope == null ? 0 : HAS_ENVELOPE);
        var out = new OctetWriter().u16(octets.length()).octets(octets);
        out.u8(CHANNELS.indexOf(channel) + 1).u8(flags).u8(acksWanted);
        if (level != null) {
            out.u16(level & 0xFFFF);
        }
        if (airTime != null) {
            out.u32((int) (airTime.toNanos() / 1000));
        }
        return out.octets(envelope == null ? Octets.EMPTY : envelope.encode()).toOctets();
    }

    private static Emission read(FieldReader in) {
        int length = in.u16("Length", Integer::toString);
        Octets rest = in.upcoming();
        if (length > 0) {
            in.within(length, octets -> octets.whole(frame -> frame.group("RF", Rf::read)));
        }
        RfChannel channel = readChannel(in);
        int flags = in.u8("Flags", Emission::describeFlags);
        if (flags >= HAS_ENVELOPE << 1) {
            in.defect(Defect.Kind.ILLEGAL_VALUE, "A reserved flag is set.");
        }
        return new Emission(
                channel,
                rest.slice(0, length),
                in.u8("Fast Acks wanted", Integer::toString),
                (flags & BY_TESTER) != 0,
                (flags & REBUILT) != 0,
                (flags & HAS_LEVEL) == 0 ? null : (int) (short) in.u16("Level", raw -> (short) raw + " dBm"),
                (flags & HAS_TIME) == 0 ? null : micros(in.u32("Air time", raw -> formatMillis(micros(raw)))),
                (flags & HAS_ENVELOPE) == 0 ? null : in.group("Chips", Envelope::read));
    }

    private static RfChannel readChannel(FieldReader in) {
        IntPredicate known = code -> code >= 1 && code <= CHANNELS.size();
        int code =
                in.u8("Channel", raw -> known.test(raw) ? CHANNELS.get(raw - 1).name() : Hex.u8(raw));
        if (!known.test(code)) {
            in.defect(Defect.Kind.ILLEGAL_VALUE, "There is no channel " + code + ".");
        }
        return known.test(code) ? CHANNELS.get(code - 1) : RfChannel.F1;
    }

    private static String describeFlags(int flags) {
        return Hex.u8(flags)
                + ((flags & BY_TESTER) == 0 ? "" : ", sent by the rig")
                + ((flags & REBUILT) == 0 ? "" : ", length and CRCs made up by the driver");
    }

    private static Duration micros(int count) {
        return Duration.ofNanos(Integer.toUnsignedLong(count) * 1000);
    }

    /** To the microsecond, without trailing zeros. */
    public static String formatMillis(Duration time) {
        return BigDecimal.valueOf(time.toNanos() / 1000, 3).stripTrailingZeros().toPlainString() + " ms";
    }

    @Override
    public String name() {
        if (octets.isEmpty()) {
            return envelope == null ? "Carrier" : "Chips";
        }
        return message().map(Frame::name).orElse("Part of an RF frame");
    }

    @Override
    public String detail() {
        var text = new StringBuilder("on " + channel);
        if (!octets.isEmpty()) {
            text.append(", ").append(message().map(Frame::detail).orElseGet(octets::toString));
        } else if (envelope != null) {
            text.append(", ").append(envelope.around(octets));
        }
        return text + (acksWanted == 0 ? "" : ", Fast Acks wanted: " + acksWanted);
    }
}
