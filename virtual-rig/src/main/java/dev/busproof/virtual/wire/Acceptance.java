package dev.busproof.virtual.wire;

import dev.busproof.codec.Octets;
import dev.busproof.codec.link.GroupAddress;
import dev.busproof.codec.link.IndividualAddress;
import dev.busproof.codec.link.KnxAddress;
import dev.busproof.codec.link.LinkFrame;
import dev.busproof.codec.link.Priority;
import dev.busproof.codec.tp1.Tp1;
import dev.busproof.codec.tp1.Tp1Acknowledgement;
import dev.busproof.codec.tp1.Tp1Data;
import dev.busproof.codec.tp1.Tp1Head;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Decides what a frame of somebody else gets as its answer, and whether the user gets it (KNX 3/2/2, 2.4.1 and 2.5.3). */
final class Acceptance {
    private static final int STANDARD_FLAG = 0x80;
    private static final int REPEAT_FLAG = 0x20;

    /** The characters of a standard frame with length 0. An extended frame has one more. */
    private static final int SHORTEST = 8;

    private static final int LONGEST_STANDARD = 23;
    private static final int LONGEST_EXTENDED = 263;

    private final Design design;
    private final LinkUser user;
    private @Nullable LinkFrame preceding;

    Acceptance(Design design, LinkUser user) {
        this.design = design;
        this.user = user;
    }

    Optional<Tp1Acknowledgement> judge(List<Symbol> symbols) {
        Octets octets = Symbol.octets(symbols);
        Tp1Head head = Tp1Head.of(octets).orElse(null);
        if (head == null || !(design.framing().startsDataFrame(octets.u8(0)) || ignoresControl(octets))) {
            return Optional.empty();
        }
        boolean correct =
                symbols.stream().allMatch(this::isSound) && hasRightCheckOctet(octets) && hasRightSize(octets);
        if (correct && head.source().equals(user.address())) {
            user.ownAddressSeen();
        }
        if (!isAddressed(head.destination(), octets)) {
            preceding = correct ? null : preceding;
            return Optional.of(Tp1Acknowledgement.NAK)
                    .filter(nak -> !correct && design.has(LinkFault.NAK_FOR_FRAMES_OF_OTHERS));
        }
        return correct ? accept(octets, head) : reject(octets);
    }

    private boolean ignoresControl(Octets octets) {
        return octets.u8(0) >= STANDARD_FLAG && design.has(LinkFault.CONTROL_FIELD_NOT_CHECKED);
    }

    private boolean isSound(Symbol symbol) {
        return switch (symbol.flaw()) {
            case NONE -> true;
            case PARITY -> design.has(LinkFault.PARITY_NOT_CHECKED);
            case FRAMING -> design.has(LinkFault.STOP_BIT_NOT_CHECKED);
            case BIT -> design.has(LinkFault.BIT_TIMING_NOT_CHECKED);
        };
    }

    private boolean hasRightCheckOctet(Octets octets) {
        int last = octets.length() - 1;
        int difference = Tp1.checkOctet(octets.slice(0, last)) ^ octets.u8(last);
        return difference == 0 || (difference == 0x80 && design.has(LinkFault.CHECK_OCTET_TOP_BIT_IGNORED));
    }

    private boolean hasRightSize(Octets octets) {
        int longest = isExtended(octets) ? LONGEST_EXTENDED : LONGEST_STANDARD;
        return (realLength(octets) >= 0 && octets.length() <= longest) || design.has(LinkFault.FRAME_SIZE_NOT_CHECKED);
    }

    private boolean isAddressed(KnxAddress destination, Octets octets) {
        int format = isExtended(octets) ? octets.u8(1) & 0x0F : 0;
        if (destination.equals(GroupAddress.BROADCAST) && format == 0) {
            return !design.has(LinkFault.BROADCAST_NOT_ADDRESSED);
        }
        return user.isAddressed(destination, format)
                || (destination instanceof IndividualAddress other
                        && other.device() == user.address().device()
                        && design.has(LinkFault.ONLY_DEVICE_NUMBER_COMPARED));
    }

    private Optional<Tp1Acknowledgement> reject(Octets octets) {
        if (design.has(LinkFault.INCORRECT_FRAME_PASSED_UP)) {
            passUp(octets);
        }
        return Optional.of(Tp1Acknowledgement.NAK).filter(nak -> !design.has(LinkFault.INCORRECT_FRAME_GETS_NO_NAK));
    }

    private Optional<Tp1Acknowledgement> accept(Octets octets, Tp1Head head) {
        if (realLength(octets) > user.longestFrame()) {
            if (design.has(LinkFault.OVERLONG_FRAME_PASSED_UP)) {
                passUp(octets);
            }
            return Optional.of(Tp1Acknowledgement.BUSY).filter(busy -> design.has(LinkFault.OVERLONG_FRAME_GETS_BUSY));
        }
        if (head.frameLength() != octets.length() && design.has(LinkFault.WRONG_LENGTH_FIELD_GETS_NAK)) {
            return Optional.of(Tp1Acknowledgement.NAK);
        }
        if ((octets.u8(0) & 0x0C) == Priority.URGENT.controlBits() && design.has(LinkFault.URGENT_FRAME_IGNORED)) {
            return Optional.empty();
        }
        if (!user.hasRoom()) {
            return Optional.of(Tp1Acknowledgement.BUSY);
        }
        passUp(octets);
        return Optional.of(Tp1Acknowledgement.ACK);
    }

    /** A frame that is shorter than its length field says is acknowledged, and of no use to anybody. */
    private void passUp(Octets octets) {
        if (Tp1.DECODER.decode(octets).frame().orElse(null) instanceof Tp1Data data) {
            boolean repeated = (octets.u8(0) & REPEAT_FLAG) == 0;
            if (!isDuplicate(data.frame(), repeated)) {
                user.indicate(data.frame(), repeated);
            }
            preceding = data.frame();
        }
    }

    private boolean isDuplicate(LinkFrame frame, boolean repeated) {
        if (!repeated) {
            return false;
        }
        return frame.equals(preceding)
                ? !design.has(LinkFault.DUPLICATE_PASSED_UP)
                : design.has(LinkFault.EVERY_REPETITION_DROPPED);
    }

    private static boolean isExtended(Octets octets) {
        return octets.u8(0) < STANDARD_FLAG;
    }

    /** What the length field should say. */
    private static int realLength(Octets octets) {
        return octets.length() - SHORTEST - (isExtended(octets) ? 1 : 0);
    }
}
