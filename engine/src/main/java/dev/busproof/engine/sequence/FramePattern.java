package dev.busproof.engine.sequence;

import dev.busproof.codec.Octets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Octets as a sequence writes them: hex, addresses, wildcards ({@code ??}, {@code 8?}), masks ({@code B0&F3}), captures
 * ({@code <name:2>}), captured values ({@code <name>}), and {@code *} for any rest.
 *
 * @param openEnd whether any octets may follow
 */
record FramePattern(List<Cell> cells, boolean openEnd) {
    static final int MAX_OCTETS = 262;

    /**
     * One octet, of which the bits in the mask must have the value.
     *
     * @param name the capture that this octet belongs to, or that it is taken from; empty for none
     * @param index its place in that capture, or -1 where it is being captured
     */
    record Cell(int value, int mask, String name, int index) {
        static Cell of(int value, int mask) {
            return new Cell(value & mask, mask, "", -1);
        }

        boolean isRecalled() {
            return index >= 0;
        }

        @Override
        public String toString() {
            if (mask == 0xFF || mask == 0) {
                return mask == 0 ? "??" : "%02X".formatted(value);
            }
            return "%02X&%02X".formatted(value, mask);
        }
    }

    FramePattern {
        cells = List.copyOf(cells);
    }

    /** Whether it stands for exactly one string of octets, once the captures are known. */
    boolean isExact() {
        return !openEnd && cells.stream().allMatch(cell -> cell.mask() == 0xFF);
    }

    /** @throws IllegalArgumentException naming a capture that was not made */
    FramePattern recalling(Map<String, Octets> captures) {
        return new FramePattern(
                cells.stream().map(cell -> recall(cell, captures)).toList(), openEnd);
    }

    private static Cell recall(Cell cell, Map<String, Octets> captures) {
        if (!cell.isRecalled()) {
            return cell;
        }
        Octets captured = captures.get(cell.name());
        if (captured == null || cell.index() >= captured.length()) {
            throw new IllegalArgumentException("The step that captures <" + cell.name() + "> was left out.");
        }
        return Cell.of(captured.u8(cell.index()), 0xFF);
    }

    /** With 0 in every bit that is left open. */
    Octets octets() {
        return Octets.of(cells.stream().mapToInt(Cell::value).toArray());
    }

    boolean matches(Octets received) {
        return nearest(received).equals(received);
    }

    /** The octets that fit the pattern and differ least from those received. */
    Octets nearest(Octets received) {
        int[] octets = new int[cells.size()];
        for (int i = 0; i < octets.length; i++) {
            Cell cell = cells.get(i);
            octets[i] = cell.value() | (i < received.length() ? received.u8(i) & ~cell.mask() : 0);
        }
        Octets fixed = Octets.of(octets);
        return openEnd && received.length() > octets.length ? fixed.plus(received.from(octets.length)) : fixed;
    }

    /** How many bits of the octets are not as the pattern wants them, with 8 for each octet too many or too few. */
    int distanceTo(Octets received) {
        Octets wanted = nearest(received);
        int shared = Math.min(wanted.length(), received.length());
        return 8 * Math.abs(wanted.length() - received.length())
                + IntStream.range(0, shared)
                        .map(i -> Integer.bitCount(wanted.u8(i) ^ received.u8(i)))
                        .sum();
    }

    /** What the captures take from octets that match. */
    Map<String, Octets> capture(Octets received) {
        var captures = new HashMap<String, Octets>();
        for (int i = 0; i < cells.size(); i++) {
            if (!cells.get(i).name().isEmpty() && !cells.get(i).isRecalled()) {
                captures.merge(cells.get(i).name(), received.slice(i, i + 1), Octets::plus);
            }
        }
        return captures;
    }

    FramePattern with(int index, Cell cell) {
        var changed = new ArrayList<>(cells);
        changed.set(index, cell);
        return new FramePattern(changed, openEnd);
    }

    @Override
    public String toString() {
        return cells.stream().map(Cell::toString).collect(Collectors.joining(" ")) + (openEnd ? " *" : "");
    }
}
