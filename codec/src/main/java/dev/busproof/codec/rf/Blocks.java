package dev.busproof.codec.rf;

import dev.busproof.codec.OctetWriter;
import dev.busproof.codec.Octets;
import java.util.ArrayList;
import java.util.List;

/** The blocks of an FT3 frame: ten octets, then up to sixteen at a time, each block followed by its CRC. */
public final class Blocks {
    public static final int FIRST = 10;
    public static final int FURTHER = 16;
    public static final int CRC_LENGTH = 2;

    private static final int POLYNOMIAL = 0x3D65;

    private Blocks() {}

    /** CRC-16/EN-13757. KNX 8/2/5 names the CRC and does not define it. */
    public static int crc(Octets block) {
        int register = 0;
        for (int i = 0; i < block.length(); i++) {
            register ^= block.u8(i) << 8;
            for (int bit = 0; bit < Byte.SIZE; bit++) {
                register = (register & 0x8000) == 0 ? register << 1 : register << 1 ^ POLYNOMIAL;
            }
        }
        return ~register & 0xFFFF;
    }

    /** @param content from the length octet on; that octet is not looked at, so it may be wrong on purpose */
    public static Octets withCrcs(Octets content) {
        var out = new OctetWriter();
        int from = 0;
        while (from < content.length()) {
            Octets block = content.slice(from, Math.min(content.length(), from + (from == 0 ? FIRST : FURTHER)));
            out.octets(block).u16(crc(block));
            from += block.length();
        }
        return out.toOctets();
    }

    /** The counterpart of {@link #withCrcs}. It checks nothing. */
    public static Octets withoutCrcs(Octets onAir) {
        var out = new OctetWriter();
        int from = 0;
        for (int end : crcOffsets(onAir.length())) {
            out.octets(onAir.slice(from, end));
            from = end + CRC_LENGTH;
        }
        return out.toOctets();
    }

    /** Where the CRCs begin in a frame that has this many octets on air. */
    public static List<Integer> crcOffsets(int lengthOnAir) {
        var offsets = new ArrayList<Integer>();
        int from = 0;
        while (lengthOnAir - from > CRC_LENGTH) {
            int end = Math.min(lengthOnAir - CRC_LENGTH, from + (from == 0 ? FIRST : FURTHER));
            offsets.add(end);
            from = end + CRC_LENGTH;
        }
        return offsets;
    }

    /** How many octets a frame has on air, given its length octet. */
    public static int lengthOnAir(int lengthOctet) {
        return offsetOnAir(lengthOctet) + 1 + CRC_LENGTH;
    }

    /** Where an octet of the content stands on air. */
    static int offsetOnAir(int offset) {
        return offset < FIRST ? offset : offset + CRC_LENGTH * (1 + (offset - FIRST) / FURTHER);
    }
}
