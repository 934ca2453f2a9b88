package dev.busproof.codec.cemi;

import dev.busproof.codec.Defect;
import dev.busproof.codec.FieldReader;
import dev.busproof.codec.OctetWriter;
import dev.busproof.codec.Octets;
import dev.busproof.codec.link.LinkFrame;
import dev.busproof.codec.link.Priority;
import java.util.List;
import java.util.Optional;

/** A data frame on its way to the bus (request), as it was sent (confirmation) or as it was heard (indication). */
public record LData(MessageCode code, List<AdditionalInfo> additionalInfo, Flags flags, LinkFrame frame)
        implements CemiMessage {
    static final List<MessageCode> CODES =
            List.of(MessageCode.L_DATA_IND, MessageCode.L_DATA_CON, MessageCode.L_DATA_REQ);

    /**
     * The bits of the first control field that speak of the transmission, not of the frame.
     *
     * @param notRepeated in a request, that the frame is not to be repeated after an error
     * @param failed in a confirmation, that the frame was not acknowledged on the bus
     */
    public record Flags(boolean notRepeated, boolean systemBroadcast, boolean ackRequested, boolean failed) {
        public static final Flags USUAL = new Flags(true, false, false, false);
    }

    public LData {
        additionalInfo = List.copyOf(additionalInfo);
    }

    public static LData request(LinkFrame frame) {
        return new LData(MessageCode.L_DATA_REQ, List.of(), Flags.USUAL, frame);
    }

    public static LData confirmation(LinkFrame frame, boolean failed) {
        return new LData(MessageCode.L_DATA_CON, List.of(), new Flags(true, false, false, failed), frame);
    }

    public static LData indication(LinkFrame frame) {
        return new LData(MessageCode.L_DATA_IND, List.of(), Flags.USUAL, frame);
    }

    /** The frame that a message carries, if it is L_Data with this code. */
    public static Optional<LinkFrame> frameIn(CemiMessage message, MessageCode code) {
        return message instanceof LData data && data.code.equals(code) ? Optional.of(data.frame) : Optional.empty();
    }

    static LData read(MessageCode code, FieldReader in) {
        List<AdditionalInfo> additionalInfo = AdditionalInfo.readAll(in);
        boolean extended = !in.flag("Frame type", 0x80, "standard", "extended");
        if (in.flag("Reserved", 0x40, "1", "0")) {
            in.defect(Defect.Kind.ILLEGAL_VALUE, "The reserved bit of the control field is set.");
        }
        boolean notRepeated = in.flag("Repeat flag", 0x20, "not repeated", "repeated");
        boolean systemBroadcast = !in.flag("Broadcast type", 0x10, "domain", "system");
        Priority priority = Priority.read(in);
        boolean ackRequested = in.flag("Acknowledge request", 0x02, "requested", "not requested");
        boolean failed = in.flag("Confirm", 0x01, "error", "no error");
        in.advance(1);
        var flags = new Flags(notRepeated, systemBroadcast, ackRequested, failed);
        return new LData(code, additionalInfo, flags, LinkFrame.readFromExtendedControl(in, extended, priority));
    }

    @Override
    public Octets encode() {
        int control = (frame.extended() ? 0 : 0x80)
                | (flags.notRepeated ? 0x20 : 0)
                | (flags.systemBroadcast ? 0 : 0x10)
                | frame.priority().controlBits()
                | (flags.ackRequested ? 0x02 : 0)
                | (flags.failed ? 0x01 : 0);
        return new OctetWriter()
                .u8(code.code())
                .octets(AdditionalInfo.encodeAll(additionalInfo))
                .u8(control)
                .octets(frame.encodeFromExtendedControl())
                .toOctets();
    }

    @Override
    public String detail() {
        return (flags.failed && code.equals(MessageCode.L_DATA_CON) ? "(negative) " : "") + frame;
    }
}
