package dev.busproof.codec.trace.capture;

import dev.busproof.codec.trace.Intake;
import dev.busproof.codec.trace.Stamp;
import dev.busproof.codec.trace.Tap;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/**
 * An interface of a pcapng section, with the way in which it counts time.
 *
 * @param ticksPerSecond 0 if they are too many to count with
 * @param offset in seconds
 */
record CaptureInterface(Tap tap, int linkType, long snapLength, long ticksPerSecond, long offset) {
    private static final int OPTIONS = 8;
    private static final int OPTION_NAME = 2;
    private static final int OPTION_RESOLUTION = 9;
    private static final int OPTION_OFFSET = 14;
    private static final int MICROSECONDS = 6;

    static CaptureInterface read(ByteBuffer block, int index, Intake intake) {
        String name = Options.find(block, OPTIONS, OPTION_NAME)
                .map(value -> StandardCharsets.UTF_8.decode(value).toString())
                .orElse("interface " + index);
        int resolution = Options.find(block, OPTIONS, OPTION_RESOLUTION)
                .filter(ByteBuffer::hasRemaining)
                .map(value -> value.get() & 0xFF)
                .orElse(MICROSECONDS);
        long offset = Options.find(block, OPTIONS, OPTION_OFFSET)
                .filter(value -> value.remaining() == 8)
                .map(ByteBuffer::getLong)
                .orElse(0L);
        BigInteger ticks = BigInteger.valueOf(resolution < 0x80 ? 10 : 2).pow(resolution & 0x7F);
        long snapLength = Integer.toUnsignedLong(block.getInt(4));
        return new CaptureInterface(
                intake.newTap(name, false),
                block.getShort(0) & 0xFFFF,
                snapLength == 0 ? Long.MAX_VALUE : snapLength,
                ticks.bitLength() < Long.SIZE ? ticks.longValue() : 0,
                offset);
    }

    @Nullable
    Stamp stamp(long ticks) {
        if (ticksPerSecond == 0) {
            return null;
        }
        long fraction = Long.remainderUnsigned(ticks, ticksPerSecond);
        long nanos = ticksPerSecond <= Stamp.SECOND
                ? fraction * Stamp.SECOND / ticksPerSecond
                : (long) ((double) fraction / ticksPerSecond * Stamp.SECOND);
        long resolution = (Stamp.SECOND - 1) / ticksPerSecond + 1;
        return Stamp.of(Long.divideUnsigned(ticks, ticksPerSecond) + offset, nanos, resolution);
    }
}
