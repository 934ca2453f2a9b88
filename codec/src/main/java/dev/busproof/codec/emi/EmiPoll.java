package dev.busproof.codec.emi;

import dev.busproof.codec.Defect;
import dev.busproof.codec.FieldReader;
import dev.busproof.codec.Hex;
import dev.busproof.codec.OctetWriter;
import dev.busproof.codec.Octets;
import dev.busproof.codec.link.IndividualAddress;

/**
 * Polls a group of devices, at any layer of EMI2.
 *
 * @param answers one octet to a slot in a confirmation; empty in a request
 */
public record EmiPoll(
        EmiService service, int control, IndividualAddress source, int pollGroup, int slots, Octets answers)
        implements ServiceMessage {
    private static final int MOST_SLOTS = 15;

    static EmiPoll read(EmiService service, FieldReader in) {
        int control = in.u8("Control", Hex::u8);
        IndividualAddress source = IndividualAddress.read(in, "Source");
        int pollGroup = in.u16("Poll group", Hex::u16);
        int slots = in.u8("Slots", Integer::toString);
        if (slots > MOST_SLOTS) {
            in.defect(Defect.Kind.ILLEGAL_VALUE, "A poll has up to " + MOST_SLOTS + " slots, not " + slots + ".");
        }
        Octets answers = service.isRequest() ? Octets.EMPTY : in.octets("Answers", slots);
        return new EmiPoll(service, control, source, pollGroup, slots, answers);
    }

    public EmiPoll as(EmiService other) {
        return new EmiPoll(other, control, source, pollGroup, slots, answers);
    }

    @Override
    public EmiType type() {
        return EmiType.EMI2;
    }

    @Override
    public Octets content() {
        return new OctetWriter()
                .u8(control)
                .u16(source.raw())
                .u16(pollGroup)
                .u8(slots)
                .octets(answers)
                .toOctets();
    }

    @Override
    public String detail() {
        return Hex.u16(pollGroup) + ", " + slots + " slots" + (answers.isEmpty() ? "" : ": " + answers);
    }
}
