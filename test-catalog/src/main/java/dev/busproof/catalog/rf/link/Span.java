package dev.busproof.catalog.rf.link;

import dev.busproof.catalog.rf.bench.RfBench;
import dev.busproof.engine.measure.Proviso;
import dev.busproof.engine.measure.Quantity;
import java.util.stream.IntStream;

/** A count that must lie within limits in every frame, read as its least and its greatest value. */
record Span(Quantity shortest, Quantity longest) {
    static Span of(String id, String what, int least, int most) {
        return new Span(
                within(id + "-least", "Least " + what, least, most),
                within(id + "-most", "Greatest " + what, least, most));
    }

    /** A count of frames that are wrong in some way. */
    static Quantity none(String id, String title) {
        return within(id, title, 0, 0);
    }

    static Quantity within(String id, String title, int least, int most) {
        return Quantity.demanded(id, title, "").atLeast(Integer.toString(least)).atMost(Integer.toString(most));
    }

    Span onlyIf(Proviso devices) {
        return new Span(shortest.onlyIf(devices), longest.onlyIf(devices));
    }

    void note(RfBench bench, IntStream values, String source) {
        var all = values.summaryStatistics();
        bench.instruments().count(shortest, all.getMin(), source);
        bench.instruments().count(longest, all.getMax(), source);
    }
}
