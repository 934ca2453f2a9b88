package dev.busproof.codec.rf;

import dev.busproof.codec.Defect;
import dev.busproof.codec.FieldReader;
import dev.busproof.codec.Hex;
import dev.busproof.codec.OctetWriter;
import dev.busproof.codec.Octets;
import dev.busproof.codec.Range;
import java.util.OptionalInt;

/**
 * The chips around the octets of a frame (KNX 8/2/5, 3.2).
 *
 * @param preamble how many times 01 comes first
 * @param header the Manchester violation and the sync word
 * @param manchester false where each bit is one chip, which no KNX device sends
 */
public record Envelope(int preamble, Chips header, boolean manchester, Chips postamble) {
    public static final Chips VIOLATION = new Chips("000111");
    public static final Chips SYNC_WORD = new Chips("011010010110");
    public static final Chips ACK_SYNC_WORD = new Chips("011011011011");

    public static final int SHORTEST_PREAMBLE = 15;
    public static final int ACK_PREAMBLE = 18;

    public static final int ACK_POSTAMBLE = 320;
    public static final int ACK_END_PAIRS = 4;

    private static final int CHIPS_PER_OCTET = 16;

    public Envelope {
        Range.check("The preamble", preamble, 0xFFFF);
    }

    public static Envelope usual(int preamble) {
        return new Envelope(preamble, VIOLATION.plus(SYNC_WORD), true, Chips.pairs(1));
    }

    /** For chips that stand alone, such as those that fill a silent slot. */
    public static Envelope bare(Chips chips) {
        return new Envelope(0, Chips.NONE, true, chips);
    }

    /**
     * The postamble that asks for Fast Acks (3.2.1.1.4). The text gives its length, its sync word and its end. That pairs
     * of 01 lead up to the sync word, and that the count is one octet, is assumed.
     */
    public static Chips ackPostamble(int acks) {
        Chips tail = ACK_SYNC_WORD.plus(Chips.manchester(Octets.of(acks))).plus(Chips.pairs(ACK_END_PAIRS));
        return Chips.pairs((ACK_POSTAMBLE - tail.length()) / 2).plus(tail);
    }

    /** The octet behind the sync word of such a postamble. */
    public OptionalInt acksWanted() {
        int at = postamble.text().indexOf(ACK_SYNC_WORD.text());
        Octets count = at < 0
                ? Octets.EMPTY
                : postamble
                        .slice(at + ACK_SYNC_WORD.length(), postamble.length())
                        .fromManchester();
        return count.isEmpty() ? OptionalInt.empty() : OptionalInt.of(count.u8(0));
    }

    public Envelope withPreamble(int pairs) {
        return new Envelope(pairs, header, manchester, postamble);
    }

    public Envelope withHeader(Chips chips) {
        return new Envelope(preamble, chips, manchester, postamble);
    }

    public Envelope withPostamble(Chips chips) {
        return new Envelope(preamble, header, manchester, chips);
    }

    public Envelope withoutManchester() {
        return new Envelope(preamble, header, false, postamble);
    }

    /** All chips of a frame with these octets. */
    public Chips around(Octets octets) {
        Chips body = manchester ? Chips.manchester(octets) : Chips.plain(octets);
        return Chips.pairs(preamble).plus(header).plus(body).plus(postamble);
    }

    int chipCount(Octets octets) {
        int body = octets.length() * (manchester ? CHIPS_PER_OCTET : Byte.SIZE);
        return 2 * preamble + header.length() + body + postamble.length();
    }

    Octets encode() {
        return new OctetWriter()
                .u16(preamble)
                .octets(header.encode())
                .u8(manchester ? 1 : 0)
                .octets(postamble.encode())
                .toOctets();
    }

    static Envelope read(FieldReader in) {
        return new Envelope(
                in.u16("Preamble", pairs -> pairs + " pairs"),
                Chips.read(in, "Header"),
                readCoding(in),
                Chips.read(in, "Postamble"));
    }

    private static boolean readCoding(FieldReader in) {
        int code = in.u8("Coding", raw -> raw == 0 ? "NRZ" : raw == 1 ? "Manchester" : Hex.u8(raw));
        if (code > 1) {
            in.defect(Defect.Kind.ILLEGAL_VALUE, "There is no coding " + code + ".");
        }
        return code != 0;
    }

    @Override
    public String toString() {
        return preamble + " preamble pairs, " + postamble.length() + " postamble chips" + (manchester ? "" : ", NRZ");
    }
}
