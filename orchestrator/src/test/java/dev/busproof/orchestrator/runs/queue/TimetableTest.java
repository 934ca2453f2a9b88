package dev.busproof.orchestrator.runs.queue;

import static dev.busproof.orchestrator.runs.queue.Priority.HIGH;
import static dev.busproof.orchestrator.runs.queue.Priority.LOW;
import static dev.busproof.orchestrator.runs.queue.Priority.NORMAL;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.busproof.orchestrator.bookings.BookingKind;
import dev.busproof.orchestrator.bookings.RigHold;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.UUID;
import org.junit.jupiter.api.Test;

class TimetableTest {
    private static final Instant NOW = Instant.parse("2031-01-10T12:00:00Z");
    private static final UUID A = new UUID(0, 1);
    private static final UUID B = new UUID(0, 2);
    private static final UUID C = new UUID(0, 3);

    private final List<Waiting> waiting = new ArrayList<>();
    private final List<RigHold> holds = new ArrayList<>();
    private final Map<UUID, Instant> lastTurns = new HashMap<>();

    @Test
    void usersOfOnePriorityTakeTurnsBeginningWithWhoHasWaitedLongest() {
        List.of(A, A, A, B, B, C).forEach(user -> queue(user, NORMAL, 10));
        assertThat(starts()).containsExactly("1 at 0", "4 at 10", "6 at 20", "2 at 30", "5 at 40", "3 at 50");

        lastTurns.putAll(Map.of(A, minute(-5), B, minute(-50)));
        assertThat(starts()).containsExactly("6 at 0", "4 at 10", "1 at 20", "5 at 30", "2 at 40", "3 at 50");
    }

    @Test
    void priorityGoesBeforeTurnsAndPuttingFirstBeforePriority() {
        queue(B, LOW, 10);
        queue(B, NORMAL, 10);
        queue(A, HIGH, 10);
        queue(A, HIGH, 10);
        queue(C, LOW, 10).ticket().putFirst(NOW);

        assertThat(starts()).containsExactly("5 at 0", "3 at 10", "4 at 20", "2 at 30", "1 at 40");
    }

    @Test
    void movingUpCostsNoOtherUserTheirPlace() {
        queue(B, NORMAL, 10);
        queue(A, NORMAL, 10);
        queue(B, NORMAL, 10);
        queue(A, NORMAL, 10).ticket().moveUp(NOW);

        assertThat(starts()).containsExactly("1 at 0", "4 at 10", "3 at 20", "2 at 30");
    }

    @Test
    void aRunMayEndAsABookingBeginsButNotReachIntoIt() {
        hold(BookingKind.BOOKING, B, 30, 60);
        queue(A, HIGH, 31);
        queue(A, NORMAL, 30);
        queue(B, LOW, 20);

        assertThat(starts()).containsExactly("2 at 0", "3 at 30", "1 at 60");
    }

    @Test
    void aHolderMayOverstayOnlyIntoFreeTimeAndNobodyRunsDuringMaintenance() {
        hold(BookingKind.BOOKING, A, 0, 30);
        hold(BookingKind.MAINTENANCE, A, 40, 50);
        queue(A, NORMAL, 45);
        queue(A, NORMAL, 40);

        assertThat(starts()).containsExactly("2 at 0", "1 at 50");
    }

    @Test
    void aRunSetForLaterLetsOthersPassAndMeetsTheBookingsOfItsTime() {
        hold(BookingKind.BOOKING, B, 100, 120);
        queue(A, HIGH, 10).ticket().reschedule(HIGH, minute(95));
        queue(A, LOW, 10);

        assertThat(starts()).containsExactly("2 at 0", "1 at 120");
    }

    @Test
    void inRandomQueuesEachRunStartsOnceAndAsEarlyAsTheRulesAllow() {
        var random = new Random(20_310_110);
        for (int round = 0; round < 200; round++) {
            fillAtRandom(random);
            List<Waiting> left = new ArrayList<>(waiting);
            Instant idle = NOW;
            for (Timetable.Start start : new Timetable(waiting, lastTurns, holds, NOW).all()) {
                while (!anyMayStart(left, idle)) {
                    idle = idle.plusSeconds(60);
                }
                assertThat(start.at()).isEqualTo(idle);
                assertThat(mayStart(start.run(), idle)).isTrue();
                assertThat(left.remove(start.run())).isTrue();
                assertThat(left)
                        .filteredOn(run -> mayStart(run, start.at()))
                        .allMatch(run -> run.ticket()
                                        .priority()
                                        .compareTo(start.run().ticket().priority())
                                <= 0);
                idle = idle.plus(start.run().ticket().expected());
            }
            assertThat(left).isEmpty();
        }
    }

    private void fillAtRandom(Random random) {
        waiting.clear();
        holds.clear();
        List<UUID> users = List.of(A, B, C);
        for (int from = -20; from < 400; from += 20 * random.nextInt(3)) {
            int until = from + 21 + random.nextInt(60);
            hold(
                    random.nextInt(4) == 0 ? BookingKind.MAINTENANCE : BookingKind.BOOKING,
                    users.get(random.nextInt(3)),
                    from,
                    until);
            from = until;
        }
        for (int i = 0; i < 12; i++) {
            Priority priority = List.of(LOW, NORMAL, HIGH).get(random.nextInt(3));
            queue(users.get(random.nextInt(3)), priority, 1 + random.nextInt(60))
                    .ticket()
                    .reschedule(priority, random.nextBoolean() ? null : minute(random.nextInt(300)));
        }
    }

    private boolean anyMayStart(List<Waiting> runs, Instant time) {
        return runs.stream().anyMatch(run -> mayStart(run, time));
    }

    private boolean mayStart(Waiting run, Instant time) {
        Instant end = time.plus(run.ticket().expected());
        return (run.ticket().notBefore() == null || !run.ticket().notBefore().isAfter(time))
                && holds.stream()
                        .filter(hold ->
                                hold.from().isBefore(end) && hold.until().isAfter(time))
                        .allMatch(hold -> hold.kind() == BookingKind.BOOKING
                                && hold.holderId().equals(run.owner()));
    }

    @CanIgnoreReturnValue
    private Waiting queue(UUID user, Priority priority, int minutes) {
        int number = waiting.size() + 1;
        var ticket = new Ticket(priority, null, Duration.ofMinutes(minutes), null);
        waiting.add(new Waiting(new UUID(1, number), number, user, ticket, "", null, null));
        return waiting.get(number - 1);
    }

    private void hold(BookingKind kind, UUID holder, int from, int until) {
        holds.add(new RigHold(
                new UUID(2, holds.size()), new UUID(3, 0), kind, holder, "", minute(from), minute(until), ""));
    }

    private List<String> starts() {
        return new Timetable(waiting, lastTurns, holds, NOW)
                .all().stream()
                        .map(start -> start.run().number() + " at "
                                + Duration.between(NOW, start.at()).toMinutes())
                        .toList();
    }

    private static Instant minute(int count) {
        return NOW.plus(Duration.ofMinutes(count));
    }
}
