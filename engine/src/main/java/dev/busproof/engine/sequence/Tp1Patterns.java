package dev.busproof.engine.sequence;

import dev.busproof.codec.Octets;
import dev.busproof.codec.link.IndividualAddress;
import dev.busproof.codec.link.LinkFrame;
import dev.busproof.codec.tp1.Tp1;
import dev.busproof.codec.tp1.Tp1Data;
import dev.busproof.engine.sequence.FramePattern.Cell;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Patterns as TP1 data frames without their check octet (KNX 3/2/2, 2.2.4 and 2.2.5). */
final class Tp1Patterns {
    private static final int STANDARD = 0x80;
    private static final int NOT_REPEATED = 0x20;
    /** Where a standard frame has its address type, hop count and length. */
    private static final int ROUTING = 5;

    private Tp1Patterns() {}

    /** The frame as sequences write it: as first sent, and without the check octet. */
    static Octets written(LinkFrame frame) {
        Octets onLine = new Tp1Data(frame, false).encode();
        return onLine.slice(0, onLine.length() - 1);
    }

    /** Empty unless the octets are one whole data frame. Its payload may be malformed. */
    static Optional<LinkFrame> frameOf(Octets octets) {
        return Tp1.DECODER.decode(octets.plus(Octets.of(0))).frame().orElse(null) instanceof Tp1Data data
                        && written(data.frame()).equals(octets)
                ? Optional.of(data.frame())
                : Optional.empty();
    }

    /** @throws IllegalArgumentException saying why the octets are no frame that can be sent */
    static LinkFrame requireFrame(Octets octets) {
        return frameOf(octets).orElseThrow(() -> new IllegalArgumentException(complaint(octets)));
    }

    private static String complaint(Octets octets) {
        if (octets.isEmpty() || (octets.u8(0) & 0x73) != 0x30) {
            return "A data frame starts with B0, B4, B8 or BC, or if it is extended with 30, 34, 38 or 3C.";
        }
        boolean extended = (octets.u8(0) & STANDARD) == 0;
        int head = extended ? 7 : 6;
        if (octets.length() <= head) {
            return "A frame of this kind has at least " + (head + 1) + " octets, and this has " + octets.length() + ".";
        }
        int announced = (extended ? octets.u8(6) : octets.u8(ROUTING) & 0x0F) + 1;
        int present = octets.length() - head;
        if (announced == present) {
            return "The payload is not one that can be sent as it stands.";
        }
        return "The length announces " + announced + " octets after it, and " + present + " follow."
                + (present == announced + 1 ? " Leave the check octet out." : "");
    }

    /** A receiver cannot help it if its frame had to be repeated, so that flag is never compared. */
    static FramePattern anyTransmission(FramePattern pattern) {
        if (pattern.cells().isEmpty()) {
            return pattern;
        }
        Cell control = pattern.cells().get(0);
        return pattern.with(
                0,
                new Cell(
                        control.value() & ~NOT_REPEATED,
                        control.mask() & ~NOT_REPEATED,
                        control.name(),
                        control.index()));
    }

    /** For messages, which show a frame as it is written. */
    static FramePattern firstTransmission(FramePattern pattern) {
        if (pattern.cells().isEmpty() || pattern.cells().get(0).mask() != (0xFF & ~NOT_REPEATED)) {
            return pattern;
        }
        return pattern.with(0, Cell.of(pattern.cells().get(0).value() | NOT_REPEATED, 0xFF));
    }

    static boolean isExtended(FramePattern pattern) {
        return !pattern.cells().isEmpty()
                && (pattern.cells().get(0).mask() & ~pattern.cells().get(0).value() & STANDARD) != 0;
    }

    /** @throws IllegalArgumentException if the control field or the length rule out every frame */
    static void requirePossible(FramePattern pattern) {
        Octets best = pattern.nearest(Octets.of(STANDARD | 0x30));
        if (pattern.cells().isEmpty() || pattern.cells().get(0).isRecalled()) {
            return;
        }
        int at = isExtended(pattern) ? 6 : ROUTING;
        int bits = isExtended(pattern) ? 0xFF : 0x0F;
        boolean typeKnown = (pattern.cells().get(0).mask() & STANDARD) != 0;
        boolean lengthKnown = typeKnown
                && best.length() > at
                && (pattern.cells().get(at).mask() & bits) == bits
                && !pattern.cells().get(at).isRecalled();
        int surplus = lengthKnown ? best.length() - (at + 2 + (best.u8(at) & bits)) : 0;
        if ((best.u8(0) & 0x73) != 0x30
                || surplus > 0
                || (!pattern.openEnd() && (surplus < 0 || best.length() <= at + 1))) {
            throw new IllegalArgumentException("No frame can fit this. " + complaint(best));
        }
    }

    /** The same frame in the extended format 0. One that is extended already stays as it is. */
    static FramePattern extended(FramePattern pattern) {
        List<Cell> cells = pattern.cells();
        if (cells.size() <= ROUTING
                || (cells.get(0).mask() & STANDARD) == 0
                || !cells.get(0).name().isEmpty()
                || !cells.get(ROUTING).name().isEmpty()) {
            throw new IllegalArgumentException(
                    "To be made extended, a frame needs its first six octets, with its type given and no capture in the first or the sixth.");
        }
        Cell control = cells.get(0);
        if ((control.value() & STANDARD) == 0) {
            return pattern;
        }
        Cell routing = cells.get(ROUTING);
        var result = new ArrayList<Cell>();
        result.add(Cell.of(control.value() & ~STANDARD, control.mask()));
        result.add(Cell.of(routing.value() & 0xF0, routing.mask() | 0x0F));
        result.addAll(cells.subList(1, ROUTING));
        result.add(Cell.of(routing.value() & 0x0F, (routing.mask() & 0x0F) == 0 ? 0 : routing.mask() | 0xF0));
        result.addAll(cells.subList(ROUTING + 1, cells.size()));
        return new FramePattern(result, pattern.openEnd());
    }

    /** Whether only frames to groups fit, which any bus interface hears. */
    static boolean onlyGroups(FramePattern pattern) {
        List<Cell> cells = pattern.cells();
        if (cells.size() <= ROUTING || (cells.get(0).mask() & STANDARD) == 0) {
            return false;
        }
        return (cells.get((cells.get(0).value() & STANDARD) == 0 ? 1 : ROUTING).value() & 0x80) != 0;
    }

    /** Whether only frames to this address fit. */
    static boolean onlyTo(FramePattern pattern, IndividualAddress address) {
        List<Cell> cells = pattern.cells();
        if (cells.size() <= ROUTING || (cells.get(0).mask() & STANDARD) == 0) {
            return false;
        }
        int at = (cells.get(0).value() & STANDARD) == 0 ? 4 : 3;
        return cells.subList(at, at + 2)
                .equals(List.of(Cell.of(address.subnet(), 0xFF), Cell.of(address.device(), 0xFF)));
    }
}
