package dev.busproof.codec.wire;

import dev.busproof.codec.Defect;
import dev.busproof.codec.FieldReader;
import dev.busproof.codec.Hex;
import dev.busproof.codec.OctetWriter;
import dev.busproof.codec.Range;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A character with its place in a burst: a start bit, eight data bits from the lowest, even parity and a stop bit.
 *
 * @param start of its start bit, from that of the burst's first character
 * @param byTester whether the tester's generator drove any of its bits
 */
public record WireCharacter(Duration start, int octet, Flaw flaw, boolean byTester) {
    public static final int PARITY_BIT = 9;
    public static final int STOP_BIT = 10;

    private static final List<Flaw> FLAWS = List.of(Flaw.values());

    public WireCharacter {
        Range.check("An octet", octet, 0xFF);
    }

    /** The levels of a sound character, with the start bit as the lowest. */
    public static int levels(int octet) {
        return octet << 1 | (Integer.bitCount(octet) & 1) << PARITY_BIT | 1 << STOP_BIT;
    }

    public Duration end() {
        return start.plus(BitTime.CHARACTER);
    }

    /** A pulse for each zero. A parity or framing error is made; a bit error takes pulses of one's own. */
    public List<Pulse> pulses() {
        int levels = levels(octet) ^ (flaw == Flaw.PARITY ? 1 << PARITY_BIT : flaw == Flaw.FRAMING ? 1 << STOP_BIT : 0);
        return IntStream.rangeClosed(0, STOP_BIT)
                .filter(bit -> (levels >> bit & 1) == 0)
                .mapToObj(bit -> Pulse.at(start.plus(BitTime.bits(bit))))
                .toList();
    }

    static WireCharacter read(FieldReader in, int octet) {
        Duration start = Burst.readTime(in, "Start");
        boolean byTester = in.flag("Driven by", 0x80, "the tester", "others");
        if (in.bits("Reserved", 0x7C, Integer::toString) != 0) {
            in.defect(Defect.Kind.ILLEGAL_VALUE, "A reserved bit is not 0.");
        }
        Flaw flaw = FLAWS.get(in.bits("State", 0x03, code -> FLAWS.get(code).toString()));
        if (flaw != Flaw.NONE) {
            in.defect(Defect.Kind.ILLEGAL_VALUE, "The character " + Hex.u8(octet) + " has a " + flaw + ".");
        }
        in.advance(1);
        return new WireCharacter(start, octet, flaw, byTester);
    }

    void write(OctetWriter out) {
        Burst.writeTime(out, start);
        out.u8((byTester ? 0x80 : 0) | FLAWS.indexOf(flaw));
    }

    @Override
    public String toString() {
        return Hex.u8(octet) + " at " + BitTime.format(start) + (flaw == Flaw.NONE ? "" : ", " + flaw);
    }
}
