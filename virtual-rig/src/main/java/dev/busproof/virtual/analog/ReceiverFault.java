package dev.busproof.virtual.analog;

import dev.busproof.virtual.Fault;

/** The mistakes in what a TP1 device takes for a zero. */
public enum ReceiverFault implements Fault {
    RECEIVER_DEAF("Turns its receiver on only at a drop of 0.9 V."),
    RECEIVER_OVERSENSITIVE("Turns its receiver on at a drop of 0.35 V."),
    RECEIVER_RELEASES_EARLY("Turns its receiver off at a drop of 0.52 V."),
    RECEIVER_RELEASES_LATE("Keeps its receiver on down to a drop of 0.04 V."),
    RECEIVER_WITHOUT_HYSTERESIS("Has a comparator without feedback, which switches both ways at 0.45 V."),
    NARROW_PULSES_FILTERED("Has a spike filter that takes pulses of less than 30 µs away."),
    WIDE_PULSES_REFUSED("Takes a pulse of more than 42 µs for a bit error."),
    EARLY_EDGES_REFUSED("Opens its window for a bit only 2 µs ahead of the grid."),
    LATE_EDGES_REFUSED("Closes its window for a bit 7 µs after the grid, as it opens it 7 µs before."),
    GAP_TAKEN_FOR_EDGE("Takes the second part of two overlapping zeros for a misplaced bit.");

    private final String description;

    ReceiverFault(String description) {
        this.description = description;
    }

    @Override
    public String description() {
        return description;
    }
}
