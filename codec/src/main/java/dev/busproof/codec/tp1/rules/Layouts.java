package dev.busproof.codec.tp1.rules;

import dev.busproof.codec.Hex;
import dev.busproof.codec.Octets;
import dev.busproof.codec.link.LinkFrame;
import dev.busproof.codec.tp1.Tp1;
import dev.busproof.codec.tp1.Tp1Acknowledgement;
import dev.busproof.codec.tp1.Tp1Head;
import java.util.Optional;

/** The rules of KNX 3/2/2, 2.2 on what frames hold. Each is empty where it does not apply. */
final class Layouts {
    static final int POLL_CONTROL = 0xF0;
    static final int POLL_SLOTS = 5;
    static final int POLL_LENGTH = 7;

    private static final int REPEATED_POLL_CONTROL = 0xD0;
    private static final int MAX_SLOTS = 15;
    private static final int EXTENDED_CONTROL = 1;
    private static final int EXTENDED_LENGTH = 6;
    private static final int ESCAPE = 255;

    private Layouts() {}

    static boolean isIntact(Tp1Head head, Octets frame) {
        int last = frame.length() - 1;
        return head.frameLength() == frame.length() && frame.u8(last) == Tp1.checkOctet(frame.slice(0, last));
    }

    /** A lone acknowledgement may answer a frame that the source did not hear. */
    static Optional<Judgement> control(Turn turn) {
        boolean stray = turn.octets().length() == 1 && isAcknowledgementCode(turn.control());
        if (!turn.role().isRequest() && (turn.role() != Role.NOISE || stray)) {
            return Optional.empty();
        }
        return Optional.of(Judgement.of(
                turn.role().isRequest(),
                "Control",
                () -> "the bits x0x1xx00 of a data frame, or 0xF0 of a poll",
                () -> Hex.u8(turn.control())));
    }

    /** A frame with the flag of a first transmission is never wrong: its sender may have been asked twice. */
    static Optional<Judgement> repeatFlag(Turn turn) {
        if (!turn.role().isData() || turn.origin() == Turn.Origin.UNKNOWN) {
            return Optional.empty();
        }
        boolean marked = Turn.isMarkedRepeated(turn.octets());
        boolean sentBefore = turn.origin() == Turn.Origin.HEARD;
        if (sentBefore && !marked) {
            return Optional.empty();
        }
        return Optional.of(Judgement.of(
                marked == sentBefore,
                "Repeat flag",
                () -> sentBefore ? "repeated" : "not repeated, as its sender's last frame was not this one",
                () -> marked ? "repeated" : "not repeated"));
    }

    static Optional<Judgement> standardLength(Turn turn) {
        return turn.role() == Role.STANDARD_FRAME ? Optional.of(length(turn.octets(), 8)) : Optional.empty();
    }

    static Optional<Judgement> extendedLength(Turn turn) {
        if (turn.role() != Role.EXTENDED_FRAME) {
            return Optional.empty();
        }
        Octets frame = turn.octets();
        if (frame.length() > EXTENDED_LENGTH && frame.u8(EXTENDED_LENGTH) == ESCAPE) {
            return Optional.of(Judgement.of(false, "Length", () -> "0 to 254", () -> "255"));
        }
        return Optional.of(length(frame, 9));
    }

    private static Judgement length(Octets frame, int shortest) {
        Optional<Tp1Head> head = Tp1Head.of(frame);
        return Judgement.of(
                head.isPresent() && head.get().frameLength() == frame.length(),
                "Length",
                () -> head.map(Tp1Head::frameLength)
                        .map(all -> all + " characters for a length of " + (all - shortest))
                        .orElse("at least " + shortest + " characters"),
                () -> frame.length() + (frame.length() == 1 ? " character" : " characters"));
    }

    /** Where the length is wrong, nobody can tell which character was meant as the check octet. */
    static Optional<Judgement> checkOctet(Turn turn) {
        return isWholeData(turn)
                ? Optional.of(checkOctetAt(turn.octets(), turn.octets().length() - 1))
                : Optional.empty();
    }

    private static Judgement checkOctetAt(Octets frame, int offset) {
        int computed = Tp1.checkOctet(frame.slice(0, offset));
        int received = frame.u8(offset);
        return Judgement.of(computed == received, "Check octet", () -> Hex.u8(computed), () -> Hex.u8(received));
    }

    static Optional<Judgement> shortIsStandard(Turn turn) {
        if (!isIntactData(turn)) {
            return Optional.empty();
        }
        Octets frame = turn.octets();
        boolean extended = turn.role() == Role.EXTENDED_FRAME;
        if (extended && (formatOf(frame) != 0 || frame.u8(EXTENDED_LENGTH) > LinkFrame.STANDARD_LENGTH)) {
            return Optional.empty();
        }
        return Optional.of(Judgement.of(
                !extended,
                "Frame type",
                () -> "standard, which can hold this message",
                () -> extended ? "extended" : "standard"));
    }

    static Optional<Judgement> extendedControl(Turn turn) {
        if (turn.role() != Role.EXTENDED_FRAME || !isIntactData(turn)) {
            return Optional.empty();
        }
        boolean toGroup = turn.octets().u8(EXTENDED_CONTROL) >= 0x80;
        int format = formatOf(turn.octets());
        return Optional.of(Judgement.of(
                format == 0 || (toGroup && format >= 4 && format <= 7),
                "Extended format",
                () -> toGroup ? "0, or 4 to 7 for LTE" : "0 with an individual address",
                () -> Integer.toString(format)));
    }

    static Optional<Judgement> pollLength(Turn turn) {
        if (turn.role() != Role.POLL_REQUEST) {
            return Optional.empty();
        }
        Octets frame = turn.octets();
        int slots = frame.length() - POLL_LENGTH;
        // A source that times each character shows the slots apart from the request.
        boolean alone = turn.heard().timesEveryCharacter();
        return Optional.of(Judgement.of(
                slots == 0 || (slots > 0 && !alone && slots <= frame.u8(POLL_SLOTS)),
                "Slots",
                () -> "a request of 7 characters, and then at most one for each slot",
                () -> frame.length() + " characters"));
    }

    static Optional<Judgement> pollSlots(Turn turn) {
        if (!isWholePoll(turn)) {
            return Optional.empty();
        }
        int slots = turn.octets().u8(POLL_SLOTS);
        return Optional.of(Judgement.of(
                slots >= 1 && slots <= MAX_SLOTS, "Slots", () -> "1 to 15", () -> Integer.toString(slots)));
    }

    static Optional<Judgement> pollCheckOctet(Turn turn) {
        return isWholePoll(turn) ? Optional.of(checkOctetAt(turn.octets(), POLL_LENGTH - 1)) : Optional.empty();
    }

    static Optional<Judgement> pollNotRepeated(Turn turn) {
        boolean repeated =
                turn.control() == REPEATED_POLL_CONTROL && turn.octets().length() >= POLL_LENGTH;
        if (turn.role() != Role.POLL_REQUEST && !repeated) {
            return Optional.empty();
        }
        return Optional.of(Judgement.of(!repeated, "Control", () -> "0xF0", () -> Hex.u8(turn.control())));
    }

    static Optional<Judgement> acknowledgementCode(Turn turn) {
        if (turn.role() != Role.ACKNOWLEDGEMENT) {
            return Optional.empty();
        }
        return Optional.of(Judgement.of(
                isAcknowledgementCode(turn.control()),
                "Control",
                () -> "0xCC ACK, 0x0C NAK, 0xC0 BUSY, or 0x00 where NAK meets BUSY",
                () -> Hex.u8(turn.control())));
    }

    private static boolean isAcknowledgementCode(int octet) {
        return Tp1Acknowledgement.of(octet).isPresent();
    }

    private static boolean isWholeData(Turn turn) {
        return headOf(turn)
                .filter(head -> head.frameLength() == turn.octets().length())
                .isPresent();
    }

    /** Fields of a damaged frame say nothing of what its sender meant. */
    private static boolean isIntactData(Turn turn) {
        return headOf(turn).filter(head -> isIntact(head, turn.octets())).isPresent();
    }

    private static Optional<Tp1Head> headOf(Turn turn) {
        return turn.role().isData() ? Tp1Head.of(turn.octets()) : Optional.empty();
    }

    private static boolean isWholePoll(Turn turn) {
        return turn.role() == Role.POLL_REQUEST && turn.octets().length() >= POLL_LENGTH;
    }

    private static int formatOf(Octets extendedFrame) {
        return extendedFrame.u8(EXTENDED_CONTROL) & 0x0F;
    }
}
