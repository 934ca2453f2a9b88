package dev.busproof.orchestrator.compare.traces;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Pairs the telegrams of two traces lane by lane, and finds where they part. Its time grows in step with their length. */
final class Alignment {
    /** How many telegrams in a row may be extra on one side for the lane to be taken up again behind them. */
    private static final int LOOK_AHEAD = 8;

    /** A side is null where it has no counterpart. */
    record Mismatch(@Nullable Mark left, @Nullable Mark right) {}

    private final int most;
    private final List<Mismatch> mismatches = new ArrayList<>();
    /** The numbers of the telegrams that are alike, from left to right and back. */
    private final NavigableMap<Long, Long> toRight = new TreeMap<>();

    private final NavigableMap<Long, Long> toLeft = new TreeMap<>();

    /** @param most how many mismatches are sought in a lane */
    Alignment(Map<String, List<Mark>> left, Map<String, List<Mark>> right, int most) {
        this.most = most;
        var lanes = new TreeSet<>(left.keySet());
        lanes.addAll(right.keySet());
        lanes.forEach(lane -> align(left.getOrDefault(lane, List.of()), right.getOrDefault(lane, List.of())));
    }

    int alike() {
        return toRight.size();
    }

    /** The cause comes before its effects. */
    List<Mismatch> inOrder(int limit) {
        Map<Mismatch, Integer> ranks = new LinkedHashMap<>();
        mismatches.forEach(mismatch -> ranks.put(
                mismatch, Math.min(alikeBefore(mismatch.left(), toRight), alikeBefore(mismatch.right(), toLeft))));
        List<Mismatch> ordered = new ArrayList<>();
        // Two orders of recording may contradict each other, so this is no order that a sort could use.
        while (ordered.size() < limit && !ranks.isEmpty()) {
            int lowest = Collections.min(ranks.values());
            Mismatch first = ranks.keySet().stream()
                    .filter(mismatch -> ranks.getOrDefault(mismatch, -1) == lowest)
                    .reduce((best, other) -> precedes(other, best) ? other : best)
                    .orElseThrow();
            ordered.add(first);
            ranks.remove(first);
        }
        return ordered;
    }

    /** The last telegram of the right trace that both have before this one of the left. */
    Optional<Long> rightBefore(long left) {
        return Optional.ofNullable(toRight.lowerEntry(left)).map(Map.Entry::getValue);
    }

    Optional<Long> leftBefore(long right) {
        return Optional.ofNullable(toLeft.lowerEntry(right)).map(Map.Entry::getValue);
    }

    private void align(List<Mark> left, List<Mark> right) {
        int limit = mismatches.size() + most;
        int l = 0;
        int r = 0;
        while ((l < left.size() || r < right.size()) && mismatches.size() < limit) {
            List<Mark> restLeft = left.subList(l, left.size());
            List<Mark> restRight = right.subList(r, right.size());
            if (restRight.isEmpty() || (!restLeft.isEmpty() && isExtra(restLeft, restRight))) {
                mismatches.add(new Mismatch(left.get(l++), null));
            } else if (restLeft.isEmpty() || isExtra(restRight, restLeft)) {
                mismatches.add(new Mismatch(null, right.get(r++)));
            } else {
                pair(left.get(l++), right.get(r++));
            }
        }
    }

    private void pair(Mark left, Mark right) {
        if (left.equalsInContent(right) && left.faulted() == right.faulted()) {
            toRight.put(left.number(), right.number());
            toLeft.put(right.number(), left.number());
        } else {
            mismatches.add(new Mismatch(left, right));
        }
    }

    /** Whether the first of {@code own} has no counterpart among the {@code others}. */
    private static boolean isExtra(List<Mark> own, List<Mark> others) {
        Mark mine = own.get(0);
        Mark theirs = others.get(0);
        if (mine.equalsInContent(theirs)) {
            // An arrival may slip into the next step. It has not if a later one of ours is the true twin.
            return mine.step() < theirs.step()
                    && own.size() > others.size()
                    && ahead(own).anyMatch(later -> isTwin(later, theirs));
        }
        if (mine.step() != theirs.step()) {
            return mine.step() < theirs.step();
        }
        boolean changedInPlace = mine.kind() == theirs.kind()
                && (own.size() <= others.size() || ahead(others).anyMatch(later -> isTwin(later, mine)));
        return !changedInPlace && ahead(own).anyMatch(later -> isTwin(later, theirs));
    }

    private static Stream<Mark> ahead(List<Mark> lane) {
        return lane.subList(1, Math.min(lane.size(), 1 + LOOK_AHEAD)).stream();
    }

    private static boolean isTwin(Mark one, Mark other) {
        return one.equalsInContent(other) && one.step() == other.step();
    }

    private static int alikeBefore(@Nullable Mark mark, NavigableMap<Long, Long> alike) {
        return mark == null ? Integer.MAX_VALUE : alike.headMap(mark.number()).size();
    }

    private static boolean precedes(Mismatch one, Mismatch other) {
        if (one.left() != null && other.left() != null) {
            return one.left().number() < other.left().number();
        }
        if (one.right() != null && other.right() != null) {
            return one.right().number() < other.right().number();
        }
        // Within a step, the tester does otherwise because of what it did or did not receive.
        return Comparator.comparing(Mark::step).thenComparing(Mark::sent).compare(markOf(one), markOf(other)) < 0;
    }

    private static Mark markOf(Mismatch lone) {
        return Objects.requireNonNull(lone.left() == null ? lone.right() : lone.left());
    }
}
