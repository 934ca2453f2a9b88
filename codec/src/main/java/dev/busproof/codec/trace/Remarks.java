package dev.busproof.codec.trace;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** Counts remarks, so that a million alike are one sentence. */
final class Remarks {
    private static final class Tally {
        private final long firstPlace;
        private final String detail;
        private long count;

        Tally(long firstPlace, String detail) {
            this.firstPlace = firstPlace;
            this.detail = detail;
        }
    }

    private final Map<Remark, Tally> tallies = new EnumMap<>(Remark.class);
    private final Set<String> sentences = new LinkedHashSet<>();

    void add(Remark remark, long place, String detail) {
        tallies.computeIfAbsent(remark, first -> new Tally(place, detail)).count++;
    }

    void add(String sentence) {
        sentences.add(sentence);
    }

    List<String> sentences(String unit) {
        var all = new ArrayList<>(sentences);
        tallies.forEach((remark, tally) -> {
            String where = unit + " " + tally.firstPlace;
            String amount =
                    tally.count == 1 ? where : String.format(Locale.ROOT, "%,d, from %s on", tally.count, where);
            all.add((remark.text() + " (" + amount + "). " + tally.detail).strip());
        });
        return all;
    }
}
