package dev.busproof.codec.rf;

import dev.busproof.codec.FieldReader;
import dev.busproof.codec.Hex;
import dev.busproof.codec.OctetWriter;
import dev.busproof.codec.Octets;
import dev.busproof.codec.Range;
import dev.busproof.codec.link.GroupAddress;
import dev.busproof.codec.link.IndividualAddress;
import dev.busproof.codec.link.KnxAddress;
import dev.busproof.codec.link.LinkFrame;
import dev.busproof.codec.link.Tpdu;

/**
 * A KNX RF data frame (KNX 8/2/5, 3.4.2), or the ACKREP of a retransmitter.
 *
 * @param id the sender's serial number, or the domain address if {@code inDomain}
 * @param control the kind of frame in the upper half, the extended frame format in the lower
 * @param counter the repeat counter, which retransmitters count down
 * @param lfn the link layer frame number
 * @param inDomain the address extension type, which the text calls the domain bit
 */
public record RfFrame(
        int cField,
        RfInfo info,
        RfId id,
        int control,
        IndividualAddress source,
        KnxAddress destination,
        int counter,
        int lfn,
        boolean inDomain,
        Tpdu tpdu)
        implements RfMessage {
    public static final int SEND_NO_REPLY = 0x44;
    public static final int ESCAPE = 0xFF;

    public static final int READY = 0x00;
    public static final int MULTI = 0x80;
    public static final int MULTI_WITH_ACK = 0x90;
    public static final int ACKREP = 0xA0;

    public static final int READY_COUNTER = 6;
    public static final int MULTI_COUNTER = 2;
    public static final int LFN_COUNT = 8;

    /** What the length octet counts beside the TPDU. */
    public static final int OVERHEAD = 15;

    public RfFrame {
        Range.check("The C field", cField, 0xFF);
        Range.check("The control octet", control, 0xFF);
        Range.check("The repeat counter", counter, 7);
        Range.check("The frame number", lfn, LFN_COUNT - 1);
    }

    /** A Ready frame with frame number 0 that names its sender: to a group, or as a system broadcast. */
    public static RfFrame fromSerial(RfId serial, IndividualAddress source, KnxAddress destination, Tpdu tpdu) {
        return new RfFrame(
                SEND_NO_REPLY, RfInfo.BIDIRECTIONAL, serial, READY, source, destination, READY_COUNTER, 0, false, tpdu);
    }

    /** The same within a domain: to one device, or as a domain broadcast. */
    public static RfFrame inDomain(RfId domain, IndividualAddress source, KnxAddress destination, Tpdu tpdu) {
        return fromSerial(domain, source, destination, tpdu).withId(domain, true);
    }

    /** BiBat's frames of the kinds 5 to 7 have no addresses. */
    static boolean looksLike(Octets content) {
        int kind = content.length() > Blocks.FIRST ? content.u8(Blocks.FIRST) >> 4 : 0;
        return content.length() < 3 || (content.u8(2) == ESCAPE && (kind < 5 || kind > 7));
    }

    static RfFrame read(FieldReader in) {
        int cField = in.u8("C field", Hex::u8);
        in.u8("Escape", Hex::u8);
        var info = new RfInfo(in.u8("RF-info", raw -> new RfInfo(raw).toString()));
        var id = new RfId(in.octets("Serial or domain", RfId.LENGTH, octets -> new RfId(octets).toString()));
        int control = in.u8("Control", RfFrame::describeControl);
        IndividualAddress source = IndividualAddress.read(in, "Source");
        KnxAddress destination = LinkFrame.readDestination(in, in.peek(2) >= 0x80);
        in.flag("Address type", 0x80, "group", "individual");
        int counter = in.bits("Repeat counter", 0x70, Integer::toString);
        int lfn = in.bits("Frame number", 0x0E, Integer::toString);
        boolean inDomain = in.flag("Address extension", 0x01, "domain", "serial number");
        in.advance(1);
        Tpdu tpdu = Tpdu.read(in, in.remaining());
        return new RfFrame(cField, info, id, control, source, destination, counter, lfn, inDomain, tpdu);
    }

    private static String describeControl(int control) {
        return Hex.u8(control) + " " + kindOf(control) + ((control & 0x0C) == 0x04 ? ", LTE" : "");
    }

    private static String kindOf(int control) {
        return switch (control & 0xF0) {
            case READY -> "Ready";
            case 0x40 -> "BiBat";
            case MULTI -> "Multi";
            case MULTI_WITH_ACK -> "Multi with Fast Ack";
            case ACKREP -> "ACKREP";
            default -> "Reserved";
        };
    }

    /** The upper half of the control octet. */
    public int kind() {
        return control & 0xF0;
    }

    public RfFrame withCField(int value) {
        return new RfFrame(value, info, id, control, source, destination, counter, lfn, inDomain, tpdu);
    }

    public RfFrame withInfo(RfInfo value) {
        return new RfFrame(cField, value, id, control, source, destination, counter, lfn, inDomain, tpdu);
    }

    public RfFrame withId(RfId value, boolean isDomain) {
        return new RfFrame(cField, info, value, control, source, destination, counter, lfn, isDomain, tpdu);
    }

    public RfFrame withControl(int value) {
        return new RfFrame(cField, info, id, value, source, destination, counter, lfn, inDomain, tpdu);
    }

    public RfFrame withSource(IndividualAddress value) {
        return new RfFrame(cField, info, id, control, value, destination, counter, lfn, inDomain, tpdu);
    }

    public RfFrame withCounter(int value) {
        return new RfFrame(cField, info, id, control, source, destination, value, lfn, inDomain, tpdu);
    }

    public RfFrame withLfn(int value) {
        return new RfFrame(cField, info, id, control, source, destination, counter, value, inDomain, tpdu);
    }

    public RfFrame withTpdu(Tpdu value) {
        return new RfFrame(cField, info, id, control, source, destination, counter, lfn, inDomain, value);
    }

    /** With the control octet and the repeat counter of Multi. */
    public RfFrame asMulti(boolean wantsAcks) {
        return withControl((wantsAcks ? MULTI_WITH_ACK : MULTI) | (control & 0x0F))
                .withCounter(MULTI_COUNTER);
    }

    /** What a retransmitter that received this request tells its sender (KNX 8/2/5, 4.1.2.2.2). */
    public RfFrame ackRep(Octets statuses) {
        return withCField(0)
                .withControl(ACKREP)
                .withCounter(Math.max(0, MULTI_COUNTER - counter))
                .withTpdu(new Tpdu.Malformed(transportHead().plus(statuses)));
    }

    /** TPCI and APCI, as far as there are any. */
    public Octets transportHead() {
        Octets octets = tpdu.encode();
        return octets.slice(0, Math.min(2, octets.length()));
    }

    /** Of an ACKREP: one status for each slot, 0 where no Fast Ack came. */
    public Octets statuses() {
        return tpdu.encode().from(transportHead().length());
    }

    /** Whether the two are one frame, apart from what a retransmitter changes. */
    public boolean sameAs(RfFrame other) {
        return content().equals(other.withCounter(counter).withInfo(info).content());
    }

    /** From the length octet on, without CRCs. */
    public Octets content() {
        Octets payload = tpdu.encode();
        return new OctetWriter()
                .u8(OVERHEAD + payload.length())
                .u8(cField)
                .u8(ESCAPE)
                .u8(info.raw())
                .octets(id.octets())
                .u8(control)
                .u16(source.raw())
                .u16(destination.raw())
                .u8((destination instanceof GroupAddress ? 0x80 : 0) | counter << 4 | lfn << 1 | (inDomain ? 1 : 0))
                .octets(payload)
                .toOctets();
    }

    @Override
    public Octets encode() {
        return Blocks.withCrcs(content());
    }

    @Override
    public String name() {
        return kind() == ACKREP ? "ACKREP" : "L_Data " + kindOf(control);
    }

    @Override
    public String detail() {
        return (inDomain ? "domain " : "serial ") + id + ", LFN " + lfn + ", " + source + " -> " + destination + " "
                + (kind() == ACKREP ? "statuses " + statuses() : tpdu);
    }
}
