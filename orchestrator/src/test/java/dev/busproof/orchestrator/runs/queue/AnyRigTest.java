package dev.busproof.orchestrator.runs.queue;

import static dev.busproof.orchestrator.support.Client.ADMIN;
import static dev.busproof.orchestrator.support.Client.body;
import static dev.busproof.orchestrator.support.Client.problem;
import static dev.busproof.orchestrator.support.ScriptedRun.FIRST;
import static dev.busproof.orchestrator.support.ScriptedRun.SECOND;
import static dev.busproof.orchestrator.support.ScriptedRun.THIRD;
import static org.assertj.core.api.Assertions.assertThat;

import dev.busproof.catalog.Catalog;
import dev.busproof.orchestrator.accounts.Role;
import dev.busproof.orchestrator.bookings.BookingView;
import dev.busproof.orchestrator.devices.DeviceView;
import dev.busproof.orchestrator.overview.Overview;
import dev.busproof.orchestrator.runs.RunState;
import dev.busproof.orchestrator.runs.view.RunView;
import dev.busproof.orchestrator.support.Calendar;
import dev.busproof.orchestrator.support.Client;
import dev.busproof.orchestrator.support.ScriptedAgent;
import dev.busproof.orchestrator.support.ScriptedRun;
import dev.busproof.orchestrator.support.Specimens;
import dev.busproof.orchestrator.web.Api;
import dev.busproof.protocol.Command;
import dev.busproof.protocol.Verdict;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class AnyRigTest {
    private final Map<String, Object> declared = Specimens.declared();
    private ScriptedAgent agent;

    @BeforeEach
    void startAgent() {
        agent = ScriptedAgent.online();
    }

    @AfterEach
    void stopAgent() {
        agent.close();
    }

    @Test
    void aRunWithoutARigFollowsItsDeviceAndOneWithARigDoesNot() {
        try (var other = ScriptedAgent.online()) {
            new Calendar(ADMIN, agent.rig()).block(Instant.now(), Calendar.in(Duration.ofHours(1)));
            UUID device = register(null);
            UUID following = body(queue(Map.of("device", device, "cases", List.of(FIRST))), 201, RunView.class)
                    .id();
            place(device, agent);
            UUID pinned = ADMIN.queue(agent.rig(), FIRST).id();
            assertThat(ADMIN.run(following).reason()).contains("maintenance");

            place(device, null);
            assertThat(ADMIN.run(following).reason()).isEqualTo("No rig holds the device.");
            assertThat(ADMIN.run(following).schedule().expectedStart()).isNull();

            place(device, other);
            assertThat(other.accept(following).finish().rig()).isEqualTo(other.rig());
            assertThat(ADMIN.run(pinned).reason()).isEqualTo("The device is not on " + agent.rig() + ".");
        }
    }

    @Test
    void aRunThatNoRigCouldTakeIsRefused() {
        UUID device = register(null);

        assertThat(problem(queue(Map.of("device", device)), 400)).contains("No rig of the lab has all", "lacks");
        assertThat(problem(queue(Map.of()), 400)).contains("Name a rig, or a device");
        assertThat(problem(Client.engineerOf("elsewhere").post("/runs", Map.of("device", device)), 400))
                .contains("no device");
    }

    @Test
    void aWaitingRunDoesNotStartOnOtherFirmwareButItsRepeatDoes() {
        UUID device = register(agent.rigView().id());
        var calendar = new Calendar(ADMIN, agent.rig());
        BookingView block = calendar.block(Instant.now(), Calendar.in(Duration.ofHours(1)));
        RunView run = ADMIN.queue(agent.rig(), FIRST);
        declared.put("firmwareVersion", "2.0");
        assertThat(ADMIN.post("/devices/" + device + "/declarations", Map.of("basedOn", 1, "declared", declared))
                        .statusCode())
                .isLessThan(300);
        assertThat(calendar.cancel(block).statusCode()).isEqualTo(204);

        agent.run(SECOND).finish();
        assertThat(ADMIN.run(run.id()).reason()).contains("firmware 1.0", "firmware 2.0");
        ADMIN.cancel(run.id());
        assertThat(body(repeat(run.id(), Map.of()), 201, RunView.class).state()).isEqualTo(RunState.RUNNING);
    }

    @Test
    void aRunIsRepeatedWholeOrForItsFailedCases() {
        var parameter = Catalog.standard().parameters().descriptions().get(0);
        var parameters = Map.of(parameter.name(), parameter.defaultValue());
        RunView queued = body(
                queue(Map.of("rig", agent.rig(), "cases", List.of(FIRST, SECOND, THIRD), "parameters", parameters)),
                201,
                RunView.class);
        ScriptedRun run = agent.accept(queued.id());
        run.runCase(FIRST, Verdict.PASS);
        run.runCase(SECOND, Verdict.FAIL);
        run.runCase(THIRD, Verdict.INCONCLUSIVE);
        problem(repeat(run.id(), Map.of()), 409);
        run.finish();

        Command.StartRun whole = started(repeat(run.id(), Map.of("sameSeed", true)));
        assertThat(whole.cases()).containsExactly(FIRST, SECOND, THIRD);
        assertThat(whole.seed()).isEqualTo(queued.seed());
        assertThat(whole.parameters()).isEqualTo(parameters);
        assertThat(started(repeat(run.id(), Map.of("cases", "failed"))).cases()).containsExactly(SECOND);
        assertThat(started(repeat(run.id(), Map.of("cases", "not-passed"))).cases())
                .containsExactly(SECOND, THIRD);
        assertThat(problem(repeat(whole.run(), Map.of("cases", "failed")), 409)).contains("No case");
    }

    @Test
    void aCustomerLearnsWhenTheirRunShouldStartButNothingOfTheBooking() {
        Client customer = Client.as(Role.CUSTOMER, ScriptedAgent.LAB);
        String name = customer.get("/session").path("user");
        UUID account = UUID.fromString(ADMIN.get("/devices/customers?lab=" + ScriptedAgent.LAB)
                .path("items.find { it.name == '" + name + "' }.id"));
        Specimens.register(
                Client.as(Role.MANAGER, ScriptedAgent.LAB),
                declared,
                agent.rigView().id(),
                account);
        BookingView block = new Calendar(ADMIN, agent.rig()).block(Instant.now(), Calendar.in(Duration.ofHours(1)));

        RunView run = customer.run(ADMIN.queue(agent.rig(), FIRST).id());

        assertThat(run.reason()).isEqualTo("The run waits for its turn.");
        assertThat(run.schedule().expectedStart()).isEqualTo(block.to());
        assertThat(run.schedule().place()).isNull();
        assertThat(customer.get("/overview", Overview.class).bookings()).isEmpty();
    }

    private UUID register(UUID rig) {
        var request = new HashMap<String, Object>(Map.of("lab", ScriptedAgent.LAB, "declared", declared));
        request.put("rig", rig);
        return body(ADMIN.post("/devices", request), 201, DeviceView.class).id();
    }

    private static void place(UUID device, ScriptedAgent on) {
        Map<String, UUID> request =
                on == null ? Map.of() : Map.of("rig", on.rigView().id());
        body(
                ADMIN.request()
                        .contentType("application/json")
                        .body(request)
                        .put(Api.V1 + "/devices/" + device + "/rig"),
                200,
                DeviceView.class);
    }

    private static Response queue(Map<String, Object> request) {
        return ADMIN.post("/runs", request);
    }

    private static Response repeat(UUID run, Map<String, Object> request) {
        return ADMIN.post("/runs/" + run + "/repeat", request);
    }

    private Command.StartRun started(Response queued) {
        ScriptedRun run = agent.accept(body(queued, 201, RunView.class).id());
        run.finish();
        return run.command();
    }
}
