package dev.busproof.codec.tp1;

import dev.busproof.codec.FieldReader;
import dev.busproof.codec.OctetWriter;
import dev.busproof.codec.Octets;
import dev.busproof.codec.Range;
import dev.busproof.codec.link.IndividualAddress;
import dev.busproof.codec.link.KnxAddress;
import dev.busproof.codec.link.LinkFrame;
import dev.busproof.codec.link.Priority;
import dev.busproof.codec.link.Tpdu;

/** A standard or extended data frame. */
public record Tp1Data(LinkFrame frame, boolean repeated) implements Tp1Frame {
    private static final int FIXED_BITS = 0x53;
    private static final int DATA_FRAME = 0x10;

    static boolean startsWith(int control) {
        return (control & FIXED_BITS) == DATA_FRAME;
    }

    static Tp1Data read(FieldReader in) {
        Octets whole = in.upcoming();
        boolean extended = !in.flag("Frame type", 0x80, "standard", "extended");
        boolean repeated = !in.flag("Repeat flag", 0x20, "not repeated", "repeated");
        Priority priority = Priority.read(in);
        in.advance(1);
        LinkFrame frame = extended ? LinkFrame.readFromExtendedControl(in, true, priority) : readStandard(in, priority);
        Tp1.readCheckOctet(in, whole);
        return new Tp1Data(frame, repeated);
    }

    private static LinkFrame readStandard(FieldReader in, Priority priority) {
        IndividualAddress source = IndividualAddress.read(in, "Source");
        KnxAddress destination = LinkFrame.readDestination(in, in.peek(2) >= 0x80);
        in.flag("Address type", 0x80, "group", "individual");
        int hopCount = in.bits("Hop count", 0x70, Integer::toString);
        int length = in.bits("Length", 0x0F, Integer::toString);
        in.advance(1);
        return new LinkFrame(false, priority, source, destination, hopCount, 0, Tpdu.read(in, length + 1));
    }

    @Override
    public Octets encode() {
        int control = DATA_FRAME | (repeated ? 0 : 0x20) | frame.priority().controlBits();
        if (frame.extended()) {
            return Tp1.withCheckOctet(Octets.of(control).plus(frame.encodeFromExtendedControl()));
        }
        Octets tpdu = frame.tpdu().encode();
        int length = Range.check("The length of a standard frame", tpdu.length() - 1, LinkFrame.STANDARD_LENGTH);
        return Tp1.withCheckOctet(new OctetWriter()
                .u8(0x80 | control)
                .u16(frame.source().raw())
                .u16(frame.destination().raw())
                .u8(frame.routingBits() | length)
                .octets(tpdu)
                .toOctets());
    }

    @Override
    public String name() {
        return frame.extended() ? "L_Data_Extended" : "L_Data_Standard";
    }

    @Override
    public String detail() {
        return frame + (repeated ? ", repeated" : "");
    }
}
