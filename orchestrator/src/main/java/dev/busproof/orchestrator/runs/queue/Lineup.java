package dev.busproof.orchestrator.runs.queue;

import dev.busproof.orchestrator.bookings.RigHold;
import dev.busproof.orchestrator.bookings.RigHolds;
import dev.busproof.orchestrator.bookings.Times;
import dev.busproof.orchestrator.database.LabScope;
import dev.busproof.orchestrator.labs.Labs;
import dev.busproof.orchestrator.rigs.Rig;
import dev.busproof.orchestrator.rigs.Rigs;
import dev.busproof.orchestrator.runs.Run;
import dev.busproof.orchestrator.runs.RunState;
import dev.busproof.orchestrator.runs.Runs;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;

/** Decides which run a rig takes next, and tells the others why they wait and until when. */
@Singleton
public class Lineup {
    private final WaitingRuns waitingRuns;
    private final Obstacles obstacles;
    private final RigHolds holds;
    private final Runs runs;
    private final Rigs rigs;
    private final Labs labs;

    Lineup(WaitingRuns waitingRuns, Obstacles obstacles, RigHolds holds, Runs runs, Rigs rigs, Labs labs) {
        this.waitingRuns = waitingRuns;
        this.obstacles = obstacles;
        this.holds = holds;
        this.runs = runs;
        this.rigs = rigs;
        this.labs = labs;
    }

    /** The run that may start now on an idle rig. The caller holds the rig's lock. */
    public Optional<UUID> dueOn(Rig rig, Instant now) {
        List<Waiting> waiting = waitingRuns.on(rig);
        if (waiting.isEmpty()) {
            return Optional.empty();
        }
        return timetable(rig, waiting, obstacles.on(rig, waiting), now, now)
                .next()
                .filter(start -> !start.at().isAfter(now))
                .map(start -> start.run().id());
    }

    /** By run, for those that still wait. */
    public Map<UUID, Outlook> outlooks(LabScope scope, List<Run> of) {
        Map<UUID, Outlook> found = new HashMap<>();
        of.stream()
                .filter(run -> run.state() == RunState.QUEUED)
                .map(waitingRuns::rigOf)
                .distinct()
                .forEach(rig -> found.putAll(outlooksOn(rigs.findById(rig))));
        if (scope.isCustomer()) {
            found.replaceAll((run, outlook) -> outlook.forCustomer());
        }
        return found;
    }

    private Map<UUID, Outlook> outlooksOn(Rig rig) {
        Instant now = Instant.now();
        List<Waiting> waiting = waitingRuns.on(rig);
        Map<UUID, String> stuck = obstacles.on(rig, waiting);
        Map<UUID, Outlook> found = new HashMap<>();
        stuck.forEach((run, reason) -> found.put(run, new Outlook(rig.id(), reason, null, null)));

        Instant idleFrom = runs.expectedEndOn(rig).filter(now::isBefore).orElse(now);
        Timetable timetable = timetable(rig, waiting, stuck, now, idleFrom);
        Optional<String> trouble = rig.whyNoWork(now);
        ZoneId zone = labs.zoneOf(rig.lab());
        int place = 0;
        for (Timetable.Start start : timetable.all()) {
            place++;
            String reason = trouble.or(() -> delay(start.run(), timetable, now, idleFrom, zone))
                    .orElse(turn(rig, place));
            Instant at = trouble.isPresent() ? null : start.at().truncatedTo(ChronoUnit.SECONDS);
            found.put(start.run().id(), new Outlook(rig.id(), reason, at, place));
        }
        return found;
    }

    private Timetable timetable(
            Rig rig, List<Waiting> waiting, Map<UUID, String> stuck, Instant now, Instant idleFrom) {
        List<Waiting> ready =
                waiting.stream().filter(run -> !stuck.containsKey(run.id())).toList();
        return new Timetable(ready, waitingRuns.lastTurns(rig, ready), holds.from(List.of(rig.id()), now), idleFrom);
    }

    /** What would hold the run back even if no other waited. */
    private static Optional<String> delay(
            Waiting run, Timetable timetable, Instant now, Instant idleFrom, ZoneId zone) {
        Instant wanted = run.ticket().earliestStart(now);
        Instant possible = run.ticket().earliestStart(idleFrom);
        Optional<String> later = Optional.of(wanted)
                .filter(now::isBefore)
                .map(time -> "The run is set for " + Times.format(time, zone) + ".");
        Optional<RigHold> first = timetable.inTheWay(run, possible);
        Optional<String> held = first.map(hold -> hold.covers(possible)
                ? "The rig is " + hold.describe() + " until " + Times.format(hold.until(), zone) + "."
                : "The run takes about " + Times.roughly(run.ticket().expected())
                        + ", and would not end before the rig is " + hold.describe() + " "
                        + Times.format(hold.from(), hold.until(), zone) + ".");
        Optional<String> further =
                first.flatMap(hold -> timetable.inTheWay(run, hold.until())).map(hold -> "Further bookings follow.");
        return Stream.of(later, held, further).flatMap(Optional::stream).reduce((one, other) -> one + " " + other);
    }

    private static String turn(Rig rig, int place) {
        String state = rig.run() != null
                ? "The rig is busy with another run."
                : place == 1 ? "The rig is about to take work." : "Other runs go first.";
        return state + (place == 1 ? " This one is next." : " This one is number " + place + " in the queue.");
    }
}
