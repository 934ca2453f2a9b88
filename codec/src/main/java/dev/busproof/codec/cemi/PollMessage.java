package dev.busproof.codec.cemi;

import dev.busproof.codec.Defect;
import dev.busproof.codec.FieldReader;
import dev.busproof.codec.Hex;
import dev.busproof.codec.OctetWriter;
import dev.busproof.codec.Octets;
import dev.busproof.codec.link.IndividualAddress;
import dev.busproof.codec.tp1.Tp1Poll;
import java.util.List;

/**
 * Asks for a poll, or confirms one with what stood in its slots.
 *
 * @param failed in a confirmation, that the poll did not reach the bus
 */
public record PollMessage(MessageCode code, List<AdditionalInfo> additionalInfo, boolean failed, Tp1Poll poll)
        implements CemiMessage {
    static final List<MessageCode> CODES = List.of(MessageCode.L_POLL_DATA_REQ, MessageCode.L_POLL_DATA_CON);

    private static final int CONTROL = 0xF0;

    public PollMessage {
        additionalInfo = List.copyOf(additionalInfo);
    }

    public static PollMessage request(int pollGroup, int slots) {
        return new PollMessage(
                MessageCode.L_POLL_DATA_REQ,
                List.of(),
                false,
                new Tp1Poll(IndividualAddress.UNSET, pollGroup, slots, Octets.EMPTY));
    }

    public static PollMessage confirmation(Tp1Poll poll) {
        return new PollMessage(MessageCode.L_POLL_DATA_CON, List.of(), false, poll);
    }

    static PollMessage read(MessageCode code, FieldReader in) {
        List<AdditionalInfo> additionalInfo = AdditionalInfo.readAll(in);
        if (in.bits("Control", 0xFE, bits -> Hex.u8(bits << 1)) << 1 != CONTROL) {
            in.defect(Defect.Kind.ILLEGAL_VALUE, "The control field of a poll is 0xF0.");
        }
        boolean failed = in.flag("Confirm", 0x01, "error", "no error");
        in.advance(1);
        in.reserved();
        IndividualAddress source = IndividualAddress.read(in, "Source");
        int pollGroup = in.u16("Poll group", Hex::u16);
        int slots = in.u8("Slots", Integer::toString);
        if (slots > 15) {
            in.defect(Defect.Kind.ILLEGAL_VALUE, "A poll has up to 15 slots, not " + slots + ".");
        }
        int answers = code.equals(MessageCode.L_POLL_DATA_REQ) ? 0 : slots;
        Octets data = in.octets("Answers", failed ? Math.min(answers, in.remaining()) : answers);
        return new PollMessage(code, additionalInfo, failed, new Tp1Poll(source, pollGroup, slots, data));
    }

    @Override
    public Octets encode() {
        return new OctetWriter()
                .u8(code.code())
                .octets(AdditionalInfo.encodeAll(additionalInfo))
                .u8(CONTROL | (failed ? 1 : 0))
                .u8(0)
                .u16(poll.source().raw())
                .u16(poll.pollGroup())
                .u8(poll.slots())
                .octets(poll.answers())
                .toOctets();
    }

    @Override
    public String detail() {
        return (failed ? "(negative) " : "") + poll.detail() + (poll.answers().isEmpty() ? "" : ": " + poll.answers());
    }
}
