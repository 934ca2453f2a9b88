package dev.busproof.orchestrator.compare.traces;

import dev.busproof.orchestrator.compare.traces.TraceComparison.TelegramDifference;
import dev.busproof.orchestrator.compare.traces.TraceComparison.TracePlace;
import dev.busproof.orchestrator.compare.traces.TraceComparison.TraceSide;
import dev.busproof.orchestrator.runs.evidence.StoredTelegram;
import dev.busproof.protocol.Direction;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Compares what two runs recorded of one case. It reads each trace once to keep a {@link Mark} of each telegram, and
 * once more, as far as needed, for the fields of the few that differ.
 */
public final class TraceDiff {
    /** The engine ends a case at this many. */
    static final int MOST_TELEGRAMS = 100_000;

    private static final int MOST_DIFFERENCES = 20;

    /** A case has a handful of ports. Any beyond these share a lane. */
    private static final int MOST_LANES = 32;

    private record Marked(Map<String, List<Mark>> lanes, TraceSide side, Set<Allowance> allowances) {}

    private final CaseTrace left;
    private final CaseTrace right;
    private final boolean exact;
    private final Marked markedLeft;
    private final Marked markedRight;
    private final Alignment alignment;

    public TraceDiff(CaseTrace left, CaseTrace right, boolean exact) {
        this.left = left;
        this.right = right;
        this.exact = exact;
        markedLeft = mark(left);
        markedRight = mark(right);
        alignment = new Alignment(markedLeft.lanes(), markedRight.lanes(), MOST_DIFFERENCES + 1);
    }

    public boolean differs() {
        return !alignment.inOrder(1).isEmpty();
    }

    public TraceComparison describe() {
        List<Alignment.Mismatch> found = alignment.inOrder(MOST_DIFFERENCES + 1);
        List<Alignment.Mismatch> shown = found.stream().limit(MOST_DIFFERENCES).toList();
        List<Alignment.Mismatch> pairs = shown.stream()
                .filter(each -> each.left() != null && each.right() != null)
                .toList();
        Map<Long, Gist> lefts = gists(left, pairs.stream().map(Alignment.Mismatch::left));
        Map<Long, Gist> rights = gists(right, pairs.stream().map(Alignment.Mismatch::right));
        return new TraceComparison(
                markedLeft.side(),
                markedRight.side(),
                alignment.alike(),
                Stream.concat(markedLeft.allowances().stream(), markedRight.allowances().stream())
                        .distinct()
                        .sorted()
                        .toList(),
                shown.stream()
                        .map(mismatch -> describe(mismatch, lefts, rights))
                        .toList(),
                found.size() > shown.size());
    }

    private TelegramDifference describe(Alignment.Mismatch mismatch, Map<Long, Gist> lefts, Map<Long, Gist> rights) {
        Mark ofLeft = mismatch.left();
        Mark ofRight = mismatch.right();
        if (ofLeft == null) {
            long lone = Objects.requireNonNull(ofRight).number();
            return new TelegramDifference(
                    new TracePlace(null, alignment.leftBefore(lone).orElse(null)), at(lone), List.of());
        }
        if (ofRight == null) {
            long lone = ofLeft.number();
            return new TelegramDifference(
                    at(lone), new TracePlace(null, alignment.rightBefore(lone).orElse(null)), List.of());
        }
        return new TelegramDifference(
                at(ofLeft.number()),
                at(ofRight.number()),
                FieldDifferences.between(
                        Objects.requireNonNull(lefts.get(ofLeft.number())),
                        Objects.requireNonNull(rights.get(ofRight.number()))));
    }

    private static TracePlace at(long telegram) {
        return new TracePlace(telegram, null);
    }

    private Marked mark(CaseTrace trace) {
        TraceReader reader = readerOf(trace);
        Map<String, List<Mark>> lanes = new HashMap<>();
        Iterator<StoredTelegram> telegrams = trace.telegrams().iterator();
        int read = 0;
        for (; read < MOST_TELEGRAMS && telegrams.hasNext(); read++) {
            StoredTelegram telegram = telegrams.next();
            boolean sent = telegram.direction() == Direction.SENT;
            boolean faulted = !sent && trace.faulted().contains(telegram.number());
            reader.read(Opened.of(telegram)).ifPresent(gist -> {
                String lane = lanes.size() < MOST_LANES || lanes.containsKey(gist.lane()) ? gist.lane() : "";
                lanes.computeIfAbsent(lane, unused -> new ArrayList<>())
                        .add(new Mark(
                                telegram.number(),
                                telegram.step(),
                                sent,
                                gist.kind().hashCode(),
                                gist.fingerprint(),
                                faulted));
            });
        }
        int kept = lanes.values().stream().mapToInt(List::size).sum();
        return new Marked(lanes, new TraceSide(read, read - kept, telegrams.hasNext()), reader.allowances());
    }

    /** Roles depend on all that went before, so the trace is read from its start. */
    private Map<Long, Gist> gists(CaseTrace trace, Stream<@Nullable Mark> marks) {
        Set<Long> wanted = marks.flatMap(Stream::ofNullable).map(Mark::number).collect(Collectors.toSet());
        TraceReader reader = readerOf(trace);
        Map<Long, Gist> gists = new HashMap<>();
        Iterator<StoredTelegram> telegrams = trace.telegrams().iterator();
        while (gists.size() < wanted.size()) {
            StoredTelegram telegram = telegrams.next();
            reader.read(Opened.of(telegram))
                    .filter(gist -> wanted.contains(telegram.number()))
                    .ifPresent(gist -> gists.put(telegram.number(), gist));
        }
        return gists;
    }

    private TraceReader readerOf(CaseTrace trace) {
        return exact ? new ExactReader() : new TolerantReader(trace, left.seed() != right.seed());
    }
}
