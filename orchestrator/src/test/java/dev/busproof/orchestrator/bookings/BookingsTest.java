package dev.busproof.orchestrator.bookings;

import static dev.busproof.orchestrator.support.Client.ADMIN;
import static dev.busproof.orchestrator.support.Client.body;
import static dev.busproof.orchestrator.support.Client.problem;
import static dev.busproof.orchestrator.support.ScriptedAgent.LAB;
import static java.time.temporal.ChronoUnit.HOURS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.busproof.orchestrator.accounts.Role;
import dev.busproof.orchestrator.calendar.FreeSlotList;
import dev.busproof.orchestrator.calendar.FreeSlotView;
import dev.busproof.orchestrator.support.Calendar;
import dev.busproof.orchestrator.support.Client;
import dev.busproof.orchestrator.support.ScriptedAgent;
import dev.busproof.orchestrator.support.ScriptedRun;
import dev.busproof.orchestrator.support.Sql;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class BookingsTest {
    private static final Instant NOON = Instant.parse("2131-01-10T12:00:00Z");

    private ScriptedAgent agent;
    private Calendar admin;

    @BeforeEach
    void startAgent() {
        agent = ScriptedAgent.online();
        admin = new Calendar(ADMIN, agent.rig());
    }

    @AfterEach
    void stopAgent() {
        agent.close();
    }

    @Test
    void ofFiftyRacingRequestsOneWinsAndTheOthersLearnWho() throws Exception {
        ExecutorService users = Executors.newFixedThreadPool(50);
        var ready = new CountDownLatch(50);
        Callable<Response> request = () -> {
            ready.countDown();
            ready.await();
            return admin.ask(at(0), at(1));
        };
        List<Response> answers = new ArrayList<>();
        for (var answer : users.invokeAll(Collections.nCopies(50, request))) {
            answers.add(answer.get());
        }
        users.shutdown();

        assertThat(answers)
                .filteredOn(answer -> answer.statusCode() != 201)
                .hasSize(49)
                .allSatisfy(answer -> assertThat(problem(answer, 409))
                        .isEqualTo(agent.rig() + " is booked by admin from 2131-01-10 12:00 UTC to 13:00 UTC."
                                + " The next free slot of this length starts at 2131-01-10 13:00 UTC."));
        assertThat(admin.all()).hasSize(1);
    }

    @Test
    void adjacentSlotsDoNotClashAndTheDatabaseItselfAllowsNoOverlap() {
        BookingView middle = admin.book(at(1), at(2));
        admin.book(at(0), at(1));
        admin.block(at(2), at(3));

        problem(admin.ask(at(-1), at(0).plusSeconds(1)), 409);
        problem(admin.ask(at(-1), at(4)), 409);
        assertThat(problem(admin.ask(at(3).minusSeconds(1), at(4)), 409)).contains("blocked for maintenance by admin");
        assertThatThrownBy(() ->
                        Sql.run("update booking set ends_at = ends_at + interval '1 s' where id = ?", middle.id()))
                .hasMessageContaining("one_booking_at_a_time");
    }

    @Test
    void aBadSlotIsRefusedWithItsCause() {
        assertThat(problem(admin.ask(at(1), at(0)), 400)).contains("end after it starts");
        assertThat(problem(admin.ask(at(0), at(0).plusMillis(999)), 400)).contains("end after it starts");
        assertThat(problem(admin.ask("2020-01-01T09:00Z", "2020-01-01T10:00Z"), 400))
                .contains("in the past");
        assertThat(problem(admin.ask(at(0), at(31 * 24).plusSeconds(1)), 400)).contains("31 days");
        assertThat(problem(admin.ask(at(0), "+999999999-01-01T00:00Z"), 400)).contains("2999");
        for (String time :
                List.of("2131-01-10T12:00:00", "2131-01-10", "2131-02-30T12:00Z", "tomorrow", "", "1700000000")) {
            assertThat(problem(admin.ask(time, at(1)), 400))
                    .startsWith("from must be an ISO 8601 time with its offset");
        }
        assertThat(problem(ADMIN.post("/bookings", Map.of("rig", agent.rig())), 400))
                .contains("from", "to");
        assertThat(problem(new Calendar(ADMIN, "nowhere").ask(at(0), at(1)), 400))
                .contains("no rig named");
        assertThat(admin.all()).isEmpty();
    }

    @Test
    void aBookingIsMovedExtendedAndCancelledByItsHolderOrAManager() throws SQLException {
        var holder = new Calendar(Client.engineerOf(LAB), agent.rig());
        var colleague = new Calendar(Client.engineerOf(LAB), agent.rig());
        var manager = new Calendar(Client.as(Role.MANAGER, LAB), agent.rig());
        BookingView booking = holder.book(at(0), at(2));
        colleague.book(at(4), at(5));

        BookingView moved = body(
                holder.change(booking, Map.of("from", at(1), "to", at(3), "note", "Retest")), 200, BookingView.class);
        assertThat(moved).extracting(BookingView::from, BookingView::to).containsExactly(at(1), at(3));
        assertThat(problem(holder.change(booking, Map.of("to", at(5))), 409)).contains("from 2131-01-10 16:00 UTC");
        assertThat(problem(colleague.change(booking, Map.of("to", at(2))), 403)).contains(booking.holder());
        problem(colleague.cancel(booking), 403);
        assertThat(colleague.all()).extracting(BookingView::changeable).containsExactly(false, true);
        assertThat(body(manager.change(booking, Map.of("to", at(4))), 200, BookingView.class))
                .extracting(BookingView::from, BookingView::to, BookingView::note, BookingView::holder)
                .containsExactly(at(1), at(4), "Retest", booking.holder());

        assertThat(holder.cancel(booking).statusCode()).isEqualTo(204);
        problem(holder.cancel(booking), 404);
        colleague.book(at(1), at(4));
        assertThat(Sql.run(
                        "select action from audit_entry where summary like ? order by position",
                        "% of " + booking.holder() + " %"))
                .containsExactly("booking.create", "booking.change", "booking.change", "booking.cancel");
    }

    @Test
    void aBookingMovesToAnotherRigOfItsLabOnly() {
        try (var neighbour = ScriptedAgent.online();
                var foreign = ScriptedAgent.online("elsewhere", Client.unique("rig"))) {
            BookingView booking = admin.book(at(0), at(1));
            new Calendar(ADMIN, neighbour.rig()).book(at(0), at(1));

            problem(admin.change(booking, Map.of("rig", "elsewhere/" + foreign.rig())), 400);
            problem(admin.change(booking, Map.of("rig", neighbour.rig())), 409);
            BookingView moved = body(
                    admin.change(booking, Map.of("rig", neighbour.rig(), "from", at(1), "to", at(2))),
                    200,
                    BookingView.class);

            assertThat(moved.rig()).isEqualTo(neighbour.rig());
            assertThat(admin.all()).isEmpty();

            var stranger = new Calendar(Client.as(Role.MANAGER, "elsewhere"), neighbour.rig());
            assertThat(stranger.all()).isEmpty();
            problem(stranger.ask(at(1), at(2)), 400);
            problem(stranger.change(booking, Map.of("note", "Mine")), 404);
            problem(stranger.cancel(booking), 404);
        }
    }

    @Test
    void whatHasPassedOfABookingStays() throws SQLException {
        Instant before = Times.now();
        BookingView booking = admin.book(before.minus(5, HOURS), before.plus(1, HOURS));
        assertThat(booking.from()).isAfterOrEqualTo(before);
        Sql.run("update booking set starts_at = starts_at - interval '1 h' where id = ?", booking.id());

        assertThat(problem(admin.change(booking, Map.of("from", before.plusSeconds(1800))), 409))
                .contains("only its end");
        assertThat(admin.change(booking, Map.of("to", before.plus(2, HOURS))).statusCode())
                .isEqualTo(200);
        assertThat(admin.cancel(booking).statusCode()).isEqualTo(204);

        assertThat(admin.all()).singleElement().satisfies(ended -> {
            assertThat(ended.from()).isEqualTo(booking.from().minus(1, HOURS));
            assertThat(ended.to()).isBetween(before, Instant.now());
        });
        assertThat(problem(admin.change(booking, Map.of("to", before.plus(3, HOURS))), 409))
                .contains("is over");
        admin.book(before, before.plus(1, HOURS));
    }

    /** In Berlin the clocks go from 03:00 back to 02:00 on 2131-10-28, and from 02:00 on to 03:00 on 2131-03-25. */
    @Test
    void slotsAndSentencesAreRightAcrossAChangeOfTheClocks() {
        ADMIN.post("/labs", Map.of("id", "berlin", "name", "Berlin", "timeZone", "Europe/Berlin"));
        try (var berlin = ScriptedAgent.online("berlin", Client.unique("rig"))) {
            var calendar = new Calendar(ADMIN, berlin.rig());
            calendar.book("2131-10-28T02:00+02:00", "2131-10-28T02:30+02:00");
            calendar.book("2131-10-28T02:00+01:00", "2131-10-28T02:30+01:00");
            BookingView spring = calendar.book("2131-03-25T01:00+01:00", "2131-03-25T04:00+02:00");

            assertThat(Duration.between(spring.from(), spring.to())).hasHours(2);
            assertThat(problem(calendar.ask("2131-03-24T20:00-04:00", "2131-03-24T21:00-04:00"), 409))
                    .contains("from 2131-03-25 01:00 CET to 04:00 CEST");
            assertThat(problem(calendar.ask("2131-10-28T00:15Z", "2131-10-28T00:45Z"), 409))
                    .contains("from 2131-10-28 02:00 CEST to 02:30 CEST", "starts at 2131-10-28 02:30 CEST");
        }
    }

    @Test
    void theNextFreeSlotIsLongEnoughForTheCases() {
        ScriptedRun history = agent.run(ScriptedRun.FIRST);
        history.passCaseIn(ScriptedRun.FIRST, Duration.ofMinutes(60));
        history.finish();
        admin.book(at(0), at(1));
        admin.block(at(2), at(3));
        admin.book(at(5), at(6));
        String search = "/free-slots?rig=" + agent.rig() + "&from=" + at(0) + "&case=";

        FreeSlotView slot = ADMIN.get(search + ScriptedRun.FIRST, FreeSlotList.class)
                .items()
                .get(0);
        FreeSlotView brief = ADMIN.get(search + ScriptedRun.SECOND, FreeSlotList.class)
                .items()
                .get(0);
        FreeSlotView wide = ADMIN.get(search + ScriptedRun.SECOND + "&minutes=180", FreeSlotList.class)
                .items()
                .get(0);

        assertThat(slot.expectedSeconds()).isEqualTo(3600);
        assertThat(List.of(slot.from(), slot.to())).containsExactly(at(3), at(4).plusSeconds(900));
        assertThat(List.of(brief.from(), brief.to())).containsExactly(at(1), at(1).plusSeconds(900));
        assertThat(List.of(wide.from(), wide.to())).containsExactly(at(6), at(9));
        admin.book(slot.from(), slot.to());
        FreeSlotList suite = ADMIN.get("/free-slots?suite=knxip&rig=" + agent.rig(), FreeSlotList.class);
        assertThat(suite.items().get(0).runnableCases()).isBetween(1, suite.cases() - 1);
        assertThat(problem(ADMIN.get("/free-slots?suite=none"), 400)).contains("none");
    }

    private static Instant at(int hours) {
        return NOON.plus(hours, HOURS);
    }
}
