package dev.busproof.virtual.wire;

import dev.busproof.codec.Octets;
import dev.busproof.codec.link.IndividualAddress;
import dev.busproof.codec.link.LinkFrame;
import dev.busproof.codec.link.Tpdu;
import dev.busproof.codec.tp1.Tp1;
import dev.busproof.codec.tp1.Tp1Acknowledgement;
import dev.busproof.virtual.Fault;
import java.util.Optional;
import java.util.function.Predicate;

/** The framing of a device into which a {@link FormatFault} may be seeded. */
final class SeededFraming extends Framing {
    private static final int STANDARD_FLAG = 0x80;
    private static final int REPEAT_FLAG = 0x20;
    private static final int ACK_REQUEST_FLAG = 0x02;
    private static final int GROUP_FLAG = 0x80;
    private static final int FACTORY_ADDRESS = 0xFFFF;

    private final Predicate<Fault> seeded;

    SeededFraming(Predicate<Fault> seeded) {
        this.seeded = seeded;
    }

    @Override
    public Octets data(LinkFrame asked, boolean repeated) {
        LinkFrame frame = withChosenType(asked);
        boolean marked =
                repeated ? !has(FormatFault.REPETITION_NOT_MARKED) : has(FormatFault.FIRST_TRANSMISSION_MARKED);
        Octets sound = withoutCheckOctet(super.data(frame, marked));
        Octets body = frame.extended() ? extended(sound) : standard(sound);
        int check = Tp1.checkOctet(body);
        if (repeated && has(FormatFault.CHECK_OCTET_STALE_IN_REPETITION)) {
            check ^= REPEAT_FLAG;
        }
        return body.plus(Octets.of(has(FormatFault.CHECK_OCTET_NOT_INVERTED) ? check ^ 0xFF : check));
    }

    private LinkFrame withChosenType(LinkFrame frame) {
        Octets tpdu = frame.tpdu().encode();
        int length = tpdu.length() - 1;
        if (length > LinkFrame.STANDARD_LENGTH) {
            return has(FormatFault.LONG_MESSAGE_CUT_TO_STANDARD)
                    ? retyped(frame, false, new Tpdu.Malformed(tpdu.slice(0, LinkFrame.STANDARD_LENGTH + 1)))
                    : frame;
        }
        if (frame.format() != 0) {
            return has(FormatFault.LTE_SENT_AS_STANDARD) ? retyped(frame, false, frame.tpdu()) : frame;
        }
        return length == LinkFrame.STANDARD_LENGTH && has(FormatFault.EXTENDED_FROM_LENGTH_15)
                ? retyped(frame, true, frame.tpdu())
                : frame;
    }

    private static LinkFrame retyped(LinkFrame frame, boolean extended, Tpdu tpdu) {
        return new LinkFrame(
                extended, frame.priority(), frame.source(), frame.destination(), frame.hopCount(), 0, tpdu);
    }

    /** Control field, source, destination, the octet of address type, hop count and length, and the TPDU. */
    private Octets standard(Octets frame) {
        int routing = frame.u8(5);
        if (has(FormatFault.CONTROL_KEEPS_ACK_REQUEST)) {
            return frame.with(0, frame.u8(0) | ACK_REQUEST_FLAG);
        }
        if (has(FormatFault.ADDRESSES_LOW_OCTET_FIRST)) {
            return lowOctetFirst(lowOctetFirst(frame, 1), 3);
        }
        if (has(FormatFault.SOURCE_IS_FACTORY_ADDRESS)) {
            return withAddress(frame, 1, FACTORY_ADDRESS);
        }
        if (has(FormatFault.ROUTING_OCTET_HALVES_SWAPPED)) {
            return frame.with(5, (routing << 4 | routing >> 4) & 0xFF);
        }
        if (routing >= GROUP_FLAG && has(FormatFault.GROUP_FLAG_NOT_SET)) {
            return frame.with(5, routing - GROUP_FLAG);
        }
        return has(FormatFault.LENGTH_COUNTS_TPCI) ? frame.with(5, (routing & 0xF0) | ((routing + 1) & 0x0F)) : frame;
    }

    /** Control field, extended control field, source, destination, length, and the TPDU. */
    private Octets extended(Octets frame) {
        if (has(FormatFault.EXTENDED_FRAME_FLAGGED_STANDARD)) {
            return frame.with(0, frame.u8(0) | STANDARD_FLAG);
        }
        if (has(FormatFault.EXTENDED_CONTROL_BEHIND_ADDRESSES)) {
            return frame.slice(0, 1)
                    .plus(frame.slice(2, 6))
                    .plus(frame.slice(1, 2))
                    .plus(frame.from(6));
        }
        if (has(FormatFault.EXTENDED_FORMAT_HOLDS_LENGTH)) {
            return frame.with(1, frame.u8(1) | (frame.u8(6) & 0x0F));
        }
        if (has(FormatFault.EXTENDED_SOURCE_NOT_FILLED_IN)) {
            return withAddress(frame, 2, 0);
        }
        return has(FormatFault.EXTENDED_LENGTH_COUNTS_TPCI) ? frame.with(6, frame.u8(6) + 1) : frame;
    }

    @Override
    public Octets pollRequest(IndividualAddress source, int group, int slots) {
        Octets body = poll(withoutCheckOctet(super.pollRequest(source, group, slots)));
        return body.plus(
                Octets.of(Tp1.checkOctet(has(FormatFault.POLL_CHECK_OCTET_OMITS_COUNT) ? body.slice(0, 5) : body)));
    }

    /** Control field, source, poll group, and the count of slots. */
    private Octets poll(Octets request) {
        if (has(FormatFault.POLL_SOURCE_NOT_FILLED_IN)) {
            return withAddress(request, 1, 0);
        }
        if (has(FormatFault.POLL_GROUP_LOW_OCTET_FIRST)) {
            return lowOctetFirst(request, 3);
        }
        if (has(FormatFault.POLL_COUNT_IS_LAST_SLOT)) {
            return request.with(5, request.u8(5) - 1);
        }
        return has(FormatFault.POLL_REQUEST_HAS_TPCI) ? request.plus(Octets.of(0)) : request;
    }

    @Override
    public int pollAnswer(int value) {
        return value == FILL && has(FormatFault.POLL_ANSWER_MAY_BE_FILL) ? value : super.pollAnswer(value);
    }

    @Override
    public int acknowledgement(Tp1Acknowledgement answer) {
        if (answer != Tp1Acknowledgement.ACK && has(FormatFault.NAK_AND_BUSY_CODES_SWAPPED)) {
            return super.acknowledgement(
                    answer == Tp1Acknowledgement.NAK ? Tp1Acknowledgement.BUSY : Tp1Acknowledgement.NAK);
        }
        return super.acknowledgement(answer);
    }

    @Override
    public Optional<Tp1Acknowledgement> meaningOf(int octet) {
        return octet == 0 && has(FormatFault.NAK_AND_BUSY_TAKEN_FOR_NAK)
                ? Optional.of(Tp1Acknowledgement.NAK)
                : super.meaningOf(octet);
    }

    private boolean has(FormatFault fault) {
        return seeded.test(fault);
    }

    private static Octets withoutCheckOctet(Octets frame) {
        return frame.slice(0, frame.length() - 1);
    }

    private static Octets lowOctetFirst(Octets frame, int offset) {
        return frame.with(offset, frame.u8(offset + 1)).with(offset + 1, frame.u8(offset));
    }

    private static Octets withAddress(Octets frame, int offset, int address) {
        return frame.with(offset, address >> 8).with(offset + 1, address & 0xFF);
    }
}
