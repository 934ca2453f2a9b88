package dev.busproof.orchestrator.runs.queue;

import static dev.busproof.orchestrator.support.Calendar.in;
import static dev.busproof.orchestrator.support.Client.ADMIN;
import static dev.busproof.orchestrator.support.Client.body;
import static dev.busproof.orchestrator.support.Client.problem;
import static dev.busproof.orchestrator.support.ScriptedAgent.LAB;
import static dev.busproof.orchestrator.support.ScriptedRun.FIRST;
import static dev.busproof.orchestrator.support.ScriptedRun.SECOND;
import static java.time.Duration.ZERO;
import static java.time.Duration.ofHours;
import static java.time.Duration.ofMinutes;
import static org.assertj.core.api.Assertions.assertThat;

import dev.busproof.orchestrator.bookings.BookingView;
import dev.busproof.orchestrator.rigs.RigState;
import dev.busproof.orchestrator.runs.RunState;
import dev.busproof.orchestrator.runs.view.RunPage;
import dev.busproof.orchestrator.runs.view.RunSummary;
import dev.busproof.orchestrator.runs.view.RunView;
import dev.busproof.orchestrator.support.Calendar;
import dev.busproof.orchestrator.support.Client;
import dev.busproof.orchestrator.support.ScriptedAgent;
import dev.busproof.orchestrator.support.ScriptedRun;
import dev.busproof.orchestrator.web.Api;
import dev.busproof.protocol.Command;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class FairQueueTest {
    private Client engineer;
    private ScriptedAgent agent;

    @BeforeEach
    void startAgent() {
        agent = ScriptedAgent.online();
        engineer = Client.engineerOf(LAB);
    }

    @AfterEach
    void stopAgent() {
        agent.close();
    }

    @Test
    void duringABookingOnlyItsHoldersRunsStart() {
        var calendar = new Calendar(engineer, agent.rig());
        BookingView booking = calendar.book(in(ZERO), in(ofHours(1)));

        RunView other = body(queue(ADMIN, "priority", "high"), 201, RunView.class);
        assertThat(other.reason()).startsWith("The rig is booked by " + booking.holder() + " until ");
        assertThat(other.schedule().expectedStart()).isEqualTo(booking.to());
        BookingView block = calendar.block(booking.to(), in(ofHours(2)));
        assertThat(ADMIN.run(other.id()).reason()).endsWith("Further bookings follow.");
        assertThat(ADMIN.run(other.id()).schedule().expectedStart()).isEqualTo(block.to());

        agent.accept(engineer.queue(agent.rig(), FIRST).id()).finish();
        assertThat(ADMIN.run(other.id()).state()).isEqualTo(RunState.QUEUED);
        assertThat(calendar.cancel(booking).statusCode()).isEqualTo(204);
        agent.awaitCommand(Command.StartRun.class, other.id());
    }

    @Test
    void aRunThatWouldReachIntoABookingWaitsAndAShorterOnePasses() {
        ScriptedRun history = agent.run(FIRST);
        history.passCaseIn(FIRST, ofMinutes(90));
        history.finish();
        BookingView booking = new Calendar(engineer, agent.rig()).book(in(ofHours(1)), in(ofHours(2)));

        RunView tooLong = ADMIN.queue(agent.rig(), FIRST);
        assertThat(tooLong.reason()).contains("takes about 1 h 30 min", "booked by " + booking.holder());
        assertThat(tooLong.schedule().expectedStart()).isEqualTo(booking.to());

        agent.run(SECOND).finish();
        assertThat(engineer.queue(agent.rig(), FIRST).state()).isEqualTo(RunState.RUNNING);
        assertThat(ADMIN.run(tooLong.id()).state()).isEqualTo(RunState.QUEUED);
    }

    @Test
    void duringMaintenanceNothingStartsUntilTheBlockRunsOut() {
        var calendar = new Calendar(engineer, agent.rig());
        BookingView block = calendar.block(in(ZERO), in(ofHours(1)));

        RunView run = engineer.queue(agent.rig(), FIRST);
        assertThat(run.reason()).contains("blocked for maintenance");

        // On a busy machine the new end may have passed before the request is read.
        Client.eventually(() -> assertThat(calendar.change(block, Map.of("to", in(Duration.ofSeconds(2))))
                        .statusCode())
                .isEqualTo(200));
        assertThat(ADMIN.awaitState(run.id(), RunState.RUNNING).startedAt())
                .isAfterOrEqualTo(calendar.all().get(0).to());
    }

    @Test
    void runsStartInTheOrderThatTheQueueShows() {
        ScriptedRun running = agent.run(FIRST);
        UUID low = body(queue(engineer, "priority", "low"), 201, RunView.class).id();
        UUID admins = ADMIN.queue(agent.rig(), FIRST).id();
        UUID second = engineer.queue(agent.rig(), FIRST).id();
        UUID first = engineer.queue(agent.rig(), FIRST).id();
        assertThat(shown()).containsExactly(running.id(), second, admins, first, low);

        assertThat(act(engineer, first, "move-up").statusCode()).isEqualTo(200);
        problem(act(engineer, admins, "move-up"), 403);
        problem(act(engineer, low, "put-first"), 403);
        assertThat(act(ADMIN, low, "put-first").statusCode()).isEqualTo(200);
        problem(act(ADMIN, running.id(), "put-first"), 409);

        List<UUID> order = List.of(low, admins, first, second);
        assertThat(shown().subList(1, 5)).isEqualTo(order);
        assertThat(order).map(run -> ADMIN.run(run).schedule().place()).containsExactly(1, 2, 3, 4);
        running.finish();
        order.forEach(run -> agent.accept(run).finish());
    }

    @Test
    void aRunIsSetForLaterAndBroughtForward() {
        Instant tonight = in(ofHours(8));
        RunView run = body(queue(engineer, "notBefore", tonight.toString()), 201, RunView.class);
        assertThat(run.reason()).startsWith("The run is set for ");
        assertThat(run.schedule().expectedStart()).isEqualTo(tonight);

        assertThat(problem(queue(engineer, "priority", "high"), 403)).contains("manager");
        assertThat(problem(queue(engineer, "notBefore", "tonight"), 400)).contains("ISO 8601");
        assertThat(problem(queue(engineer, "notBefore", "2999-01-01T00:00Z"), 400))
                .contains("a year");
        problem(reschedule(engineer, run, new ScheduleRequest(Priority.HIGH, null)), 403);
        assertThat(reschedule(ADMIN, run, new ScheduleRequest(Priority.HIGH, tonight.toString()))
                        .statusCode())
                .isEqualTo(200);

        RunView started = body(reschedule(engineer, run, new ScheduleRequest(Priority.HIGH, null)), 200, RunView.class);
        assertThat(started.state()).isEqualTo(RunState.RUNNING);
        assertThat(started.schedule().priority()).isEqualTo(Priority.HIGH);
    }

    @Test
    void noStartIsPromisedOnAnOfflineRig() {
        agent.stop();
        agent.awaitRig(RigState.OFFLINE);

        RunView run = engineer.queue(agent.rig(), FIRST);

        assertThat(run.reason()).contains("offline");
        assertThat(run.schedule().expectedStart()).isNull();
    }

    private Response queue(Client client, String property, String value) {
        return client.post("/runs", Map.of("rig", agent.rig(), "cases", List.of(FIRST), property, value));
    }

    private static Response act(Client client, UUID run, String action) {
        return client.request().post(Api.V1 + "/queue/" + run + "/" + action);
    }

    private static Response reschedule(Client client, RunView run, ScheduleRequest request) {
        return client.request().contentType("application/json").body(request).put(Api.V1 + "/queue/" + run.id());
    }

    private List<UUID> shown() {
        return engineer.get("/queue", RunPage.class).items().stream()
                .filter(run -> run.rig().equals(agent.rig()))
                .map(RunSummary::id)
                .toList();
    }
}
