package dev.busproof.codec.link;

import dev.busproof.codec.Defect;
import dev.busproof.codec.FieldReader;
import dev.busproof.codec.OctetWriter;
import dev.busproof.codec.Octets;
import dev.busproof.codec.Range;

/**
 * What a data frame says, whichever medium or interface carries it.
 *
 * @param format the extended frame format; 0 for ordinary addresses
 */
public record LinkFrame(
        boolean extended,
        Priority priority,
        IndividualAddress source,
        KnxAddress destination,
        int hopCount,
        int format,
        Tpdu tpdu) {
    /** The largest length that the four bits of a standard frame can announce. */
    public static final int STANDARD_LENGTH = 15;

    private static final int USUAL_HOP_COUNT = 6;

    public LinkFrame {
        Range.check("The hop count", hopCount, 7);
        Range.check("The extended frame format", format, 15);
    }

    /** A frame as its sender makes it: hop count 6, and extended only if it has to be. */
    public static LinkFrame of(Priority priority, IndividualAddress source, KnxAddress destination, Tpdu tpdu) {
        boolean extended = tpdu.encode().length() - 1 > STANDARD_LENGTH;
        return new LinkFrame(extended, priority, source, destination, USUAL_HOP_COUNT, 0, tpdu);
    }

    /** Reads from the extended control field on, which cEMI and extended TP1 frames lay out alike. */
    public static LinkFrame readFromExtendedControl(FieldReader in, boolean extended, Priority priority) {
        boolean toGroup = in.flag("Address type", 0x80, "group", "individual");
        int hopCount = in.bits("Hop count", 0x70, Integer::toString);
        int format = in.bits("Extended format", 0x0F, Integer::toString);
        in.advance(1);
        IndividualAddress source = IndividualAddress.read(in, "Source");
        KnxAddress destination = readDestination(in, toGroup);
        int length = in.u8("Length", Integer::toString);
        if (!extended && length > STANDARD_LENGTH) {
            in.defect(Defect.Kind.WRONG_LENGTH, "A standard frame holds a length of up to 15, not " + length + ".");
        }
        return new LinkFrame(extended, priority, source, destination, hopCount, format, Tpdu.read(in, length + 1));
    }

    /** Reads from the source on, which standard TP1 frames, EMI1 and EMI2 lay out alike. */
    public static LinkFrame readStandardFromSource(FieldReader in, Priority priority) {
        IndividualAddress source = IndividualAddress.read(in, "Source");
        KnxAddress destination = readDestination(in, in.peek(2) >= 0x80);
        in.flag("Address type", 0x80, "group", "individual");
        int hopCount = in.bits("Hop count", 0x70, Integer::toString);
        int length = in.bits("Length", 0x0F, Integer::toString);
        in.advance(1);
        return new LinkFrame(false, priority, source, destination, hopCount, 0, Tpdu.read(in, length + 1));
    }

    public static KnxAddress readDestination(FieldReader in, boolean toGroup) {
        return toGroup ? GroupAddress.read(in, "Destination") : IndividualAddress.read(in, "Destination");
    }

    /** The counterpart of {@link #readFromExtendedControl}. */
    public Octets encodeFromExtendedControl() {
        Octets payload = tpdu.encode();
        return new OctetWriter()
                .u8(routingBits() | format)
                .u16(source.raw())
                .u16(destination.raw())
                .u8(payload.length() - 1)
                .octets(payload)
                .toOctets();
    }

    /** The counterpart of {@link #readStandardFromSource}. */
    public Octets encodeStandardFromSource() {
        Octets payload = tpdu.encode();
        int length = Range.check("The length of a standard frame", payload.length() - 1, STANDARD_LENGTH);
        return new OctetWriter()
                .u16(source.raw())
                .u16(destination.raw())
                .u8(routingBits() | length)
                .octets(payload)
                .toOctets();
    }

    /** Address type and hop count, in the upper half of an octet. */
    public int routingBits() {
        return (destination instanceof GroupAddress ? 0x80 : 0) | hopCount << 4;
    }

    public LinkFrame withSource(IndividualAddress sender) {
        return new LinkFrame(extended, priority, sender, destination, hopCount, format, tpdu);
    }

    public LinkFrame withHopCount(int count) {
        return new LinkFrame(extended, priority, source, destination, count, format, tpdu);
    }

    @Override
    public String toString() {
        return source + " -> " + destination + " " + tpdu;
    }
}
