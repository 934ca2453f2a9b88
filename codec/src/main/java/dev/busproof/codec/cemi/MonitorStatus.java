package dev.busproof.codec.cemi;

import dev.busproof.codec.Octets;
import dev.busproof.codec.Range;
import java.util.List;
import java.util.Optional;

/**
 * What a monitor says about a frame, as additional information of type 3.
 *
 * @param lost whether something before this frame was not passed on
 * @param sequence counts the frames, from 0 to 7
 */
public record MonitorStatus(boolean frameError, boolean bitError, boolean parityError, boolean lost, int sequence) {
    public static final int TYPE = 0x03;
    public static final int SEQUENCES = 8;
    public static final MonitorStatus SOUND = of(0x00);
    public static final MonitorStatus FRAME_ERROR = of(0x80);
    public static final MonitorStatus BIT_ERROR = of(0x40);
    public static final MonitorStatus PARITY_ERROR = of(0x20);

    public MonitorStatus {
        Range.check("The sequence number", sequence, SEQUENCES - 1);
    }

    public static MonitorStatus of(int octet) {
        return new MonitorStatus(
                (octet & 0x80) != 0, (octet & 0x40) != 0, (octet & 0x20) != 0, (octet & 0x08) != 0, octet & 0x07);
    }

    public static Optional<MonitorStatus> in(List<AdditionalInfo> blocks) {
        return blocks.stream()
                .filter(block -> block.type() == TYPE && block.data().length() == 1)
                .findFirst()
                .map(block -> of(block.data().u8(0)));
    }

    public boolean damaged() {
        return frameError || bitError || parityError;
    }

    public MonitorStatus numbered(int number) {
        return new MonitorStatus(frameError, bitError, parityError, lost, number % SEQUENCES);
    }

    public AdditionalInfo toInfo() {
        int flags = (frameError ? 0x80 : 0) | (bitError ? 0x40 : 0) | (parityError ? 0x20 : 0) | (lost ? 0x08 : 0);
        return new AdditionalInfo(TYPE, Octets.of(flags | sequence));
    }

    @Override
    public String toString() {
        return (frameError ? "frame error, " : "")
                + (bitError ? "bit error, " : "")
                + (parityError ? "parity error, " : "")
                + (lost ? "after a loss, " : "")
                + "sequence " + sequence;
    }
}
