package dev.busproof.codec.rf;

import dev.busproof.codec.Decoder;
import dev.busproof.codec.Defect;
import dev.busproof.codec.FieldReader;
import dev.busproof.codec.Hex;
import dev.busproof.codec.OctetWriter;
import dev.busproof.codec.Octets;

/** Decodes the octets of KNX RF as they are on air. */
public final class Rf {
    public static final Decoder<RfMessage> DECODER = new Decoder<>("RF", Rf::read);

    private Rf() {}

    static RfMessage read(FieldReader in) {
        Octets onAir = in.upcoming();
        if (FastAck.looksLike(onAir)) {
            return FastAck.read(in);
        }
        int announced = onAir.isEmpty() ? 0 : Blocks.lengthOnAir(onAir.u8(0));
        Octets content = content(onAir, announced);
        RfMessage message = in.gathered(content, Blocks::offsetOnAir, fields -> {
            int length = fields.u8("Length", Integer::toString);
            if (announced != onAir.length()) {
                fields.defect(
                        Defect.Kind.WRONG_LENGTH,
                        "A length of " + length + " takes " + announced + " octets with the CRCs, and there are "
                                + onAir.length() + ".");
            }
            return RfFrame.looksLike(content) ? RfFrame.read(fields) : OtherRfFrame.read(fields, content);
        });
        readCrcs(in, Math.min(announced, onAir.length()), announced);
        return message;
    }

    /** Blocks lie where the length octet puts them, however many octets have come. */
    private static Octets content(Octets onAir, int announced) {
        var out = new OctetWriter();
        int from = 0;
        for (int end : Blocks.crcOffsets(announced)) {
            out.octets(onAir.slice(Math.min(from, onAir.length()), Math.min(end, onAir.length())));
            from = end + Blocks.CRC_LENGTH;
        }
        return out.toOctets();
    }

    private static void readCrcs(FieldReader in, int present, int announced) {
        Octets onAir = in.upcoming();
        in.group("CRCs", crcs -> {
            int from = 0;
            int wrong = 0;
            for (int end : Blocks.crcOffsets(announced)) {
                crcs.advance(Math.min(end, present) - from);
                if (end + Blocks.CRC_LENGTH > present) {
                    crcs.octets("Part of a CRC", crcs.remaining());
                    break;
                }
                wrong += readCrc(crcs, onAir.slice(from, end)) ? 0 : 1;
                from = end + Blocks.CRC_LENGTH;
            }
            return wrong > 0 ? wrong + " wrong" : present < announced ? "incomplete" : "correct";
        });
    }

    static boolean readCrc(FieldReader in, Octets block) {
        int received = in.u16("CRC", Hex::u16);
        int computed = Blocks.crc(block);
        if (received != computed) {
            in.defect(
                    Defect.Kind.WRONG_CHECK_OCTET,
                    "The CRC is " + Hex.u16(received) + "; its block gives " + Hex.u16(computed) + ".");
        }
        return received == computed;
    }
}
