package dev.busproof.readings.wave;

/** The limits on the size of a capture, which together keep it within a heap of 384 MB. */
final class Budget {
    static final int MAX_CHANNELS = 64;

    private static final int MAX_ROWS = 50_000_000;
    private static final int MAX_VALUES = 20_000_000;
    private static final int MAX_EDGES = 2_000_000;

    private int rows;
    private long values;
    private int edges;

    void row() {
        refuseAbove(++rows, MAX_ROWS, "rows");
    }

    void values(int count) {
        values += count;
        refuseAbove(values, MAX_VALUES, "analogue samples");
    }

    void edge() {
        refuseAbove(++edges, MAX_EDGES, "changes of a logic level");
    }

    private static void refuseAbove(long count, int limit, String what) {
        if (count > limit) {
            throw new IllegalArgumentException("The capture has more than " + limit / 1_000_000 + " million " + what
                    + ", which is the limit. Export a shorter stretch, or fewer channels.");
        }
    }
}
