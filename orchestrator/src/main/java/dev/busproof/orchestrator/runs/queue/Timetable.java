package dev.busproof.orchestrator.runs.queue;

import dev.busproof.orchestrator.bookings.RigHold;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.UUID;
import java.util.stream.Stream;

/**
 * Plays one rig's queue forward. Its first start is the dispatcher's decision and the others are the forecast, so the
 * two cannot follow different rules. A run that may not start yet lets those behind it pass.
 */
final class Timetable {
    private final NavigableMap<Instant, RigHold> holdsByEnd = new TreeMap<>();
    private final Map<UUID, Long> oldestRuns = new HashMap<>();
    private final List<Waiting> waiting;
    private final Map<UUID, Instant> lastTurns;
    private final Map<UUID, Instant> knownStarts = new HashMap<>();
    private Instant idleFrom;

    record Start(Waiting run, Instant at) {}

    /** @param lastTurns when each user's latest run started on the rig */
    Timetable(List<Waiting> waiting, Map<UUID, Instant> lastTurns, List<RigHold> holds, Instant idleFrom) {
        this.waiting = new ArrayList<>(waiting);
        this.lastTurns = new HashMap<>(lastTurns);
        this.idleFrom = idleFrom;
        holds.forEach(hold -> holdsByEnd.put(hold.until(), hold));
        waiting.forEach(run -> oldestRuns.merge(run.owner(), run.number(), Math::min));
    }

    Optional<Start> next() {
        Optional<Start> next = waiting.stream()
                .map(run -> new Start(run, earliestStart(run)))
                .min(Comparator.comparing(Start::at).thenComparing(Start::run, precedence()));
        next.ifPresent(start -> {
            waiting.removeIf(run -> run.id().equals(start.run().id()));
            lastTurns.put(start.run().owner(), start.at());
            idleFrom = start.at().plus(start.run().ticket().expected());
        });
        return next;
    }

    List<Start> all() {
        return Stream.generate(this::next)
                .takeWhile(Optional::isPresent)
                .map(Optional::orElseThrow)
                .toList();
    }

    /** The first booking of another user, or block, that the run would touch if it started then. */
    Optional<RigHold> inTheWay(Waiting run, Instant start) {
        Instant end = start.plus(run.ticket().expected());
        for (RigHold hold : holdsByEnd.tailMap(start, false).values()) {
            if (!hold.covers(start) && !hold.overlaps(start, end)) {
                break;
            }
            if (!hold.admits(run.owner())) {
                return Optional.of(hold);
            }
        }
        return Optional.empty();
    }

    /** Moving up comes after the turns, so it reorders only the user's own runs. */
    private Comparator<Waiting> precedence() {
        return Comparator.comparing((Waiting run) -> run.ticket().putFirstAt(), Comparator.reverseOrder())
                .thenComparing(run -> run.ticket().priority(), Comparator.reverseOrder())
                .thenComparing(run -> lastTurns.getOrDefault(run.owner(), Instant.MIN))
                .thenComparingLong(run -> oldestRuns.getOrDefault(run.owner(), 0L))
                .thenComparing(run -> run.ticket().movedUpAt(), Comparator.reverseOrder())
                .thenComparingLong(Waiting::number);
    }

    /** A start that was found before holds until the rig's time has passed it. */
    private Instant earliestStart(Waiting run) {
        Instant known = knownStarts.get(run.id());
        if (known != null && !known.isBefore(idleFrom)) {
            return known;
        }
        Instant start = run.ticket().earliestStart(idleFrom);
        for (var hold = inTheWay(run, start); hold.isPresent(); hold = inTheWay(run, start)) {
            start = hold.get().until();
        }
        knownStarts.put(run.id(), start);
        return start;
    }
}
