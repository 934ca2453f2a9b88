package dev.busproof.codec.tp1;

import dev.busproof.codec.Defect;
import dev.busproof.codec.FieldReader;
import dev.busproof.codec.Hex;
import dev.busproof.codec.OctetWriter;
import dev.busproof.codec.Octets;
import dev.busproof.codec.link.IndividualAddress;

/**
 * A poll request, and the octets that the polled devices put into its slots.
 *
 * @param answers empty where only the request was captured
 */
public record Tp1Poll(IndividualAddress source, int pollGroup, int slots, Octets answers) implements Tp1Frame {
    static final int CONTROL = 0xF0;

    static Tp1Poll read(FieldReader in) {
        Octets whole = in.upcoming();
        in.u8("Control", Hex::u8);
        IndividualAddress source = IndividualAddress.read(in, "Source");
        int pollGroup = in.u16("Poll group", Hex::u16);
        int slots = in.u8("Slots", Integer::toString);
        if (slots > 15) {
            in.defect(Defect.Kind.ILLEGAL_VALUE, "A poll has up to 15 slots, not " + slots + ".");
        }
        Tp1.readCheckOctet(in, whole);
        return new Tp1Poll(source, pollGroup, slots, in.octets("Answers", Math.min(slots, in.remaining())));
    }

    @Override
    public Octets encode() {
        var request =
                new OctetWriter().u8(CONTROL).u16(source.raw()).u16(pollGroup).u8(slots);
        return Tp1.withCheckOctet(request.toOctets()).plus(answers);
    }

    @Override
    public String name() {
        return "L_Poll_Data";
    }

    @Override
    public String detail() {
        return source + " -> " + Hex.u16(pollGroup) + ", " + slots + " slots";
    }
}
