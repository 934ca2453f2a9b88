package dev.busproof.orchestrator.devices;

import static dev.busproof.orchestrator.support.Client.ADMIN;
import static dev.busproof.orchestrator.support.Client.body;
import static dev.busproof.orchestrator.support.Client.problem;
import static dev.busproof.orchestrator.support.ScriptedAgent.LAB;
import static dev.busproof.orchestrator.support.ScriptedRun.FIRST;
import static dev.busproof.orchestrator.support.Specimens.declared;
import static dev.busproof.orchestrator.support.Specimens.register;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.busproof.catalog.Catalog;
import dev.busproof.orchestrator.accounts.Role;
import dev.busproof.orchestrator.runs.EstimateView;
import dev.busproof.orchestrator.runs.view.RunPage;
import dev.busproof.orchestrator.runs.view.RunView;
import dev.busproof.orchestrator.support.Client;
import dev.busproof.orchestrator.support.ScriptedAgent;
import dev.busproof.orchestrator.support.ScriptedRun;
import dev.busproof.orchestrator.support.Sql;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class DevicesTest {
    private static final String TWISTED_PAIR = "knxip.twisted-pair";

    private static Client shared;

    private Client engineer;

    @BeforeEach
    void signInOnce() {
        shared = shared == null ? Client.engineerOf(LAB) : shared;
        engineer = shared;
    }

    @Test
    void aDeclarationIsStoredCompleteAndInOneSpelling() {
        var declared = declared();
        declared.putAll(Map.of(
                "model", " Router\u00A0 1\t",
                "declaration", Map.of(TWISTED_PAIR, " No "),
                "parameters", Map.of("answer-timeout", " 5s")));

        DeclarationView stored = register(engineer, declared, null, null).declared();

        assertThat(stored.version()).isEqualTo(1);
        assertThat(stored.model()).isEqualTo("Router 1");
        assertThat(stored.declaration())
                .containsEntry(TWISTED_PAIR, "false")
                .containsOnlyKeys(
                        Catalog.standard().declaration().defaults().values().keySet());
        assertThat(stored.parameters()).isEqualTo(Map.of("answer-timeout", "5s"));
    }

    @Test
    void everyMistakeInADeclarationIsNamedAtOnce() {
        var declared = declared();
        declared.putAll(Map.of(
                "serial",
                "12\u200B34",
                "model",
                "\u00A0",
                "declaration",
                Map.of(TWISTED_PAIR, "maybe"),
                "parameters",
                Map.of("answer-timeout", "1h")));

        Response refusal = engineer.post("/devices", Map.of("declared", declared));

        problem(refusal, 400);
        assertThat(refusal.jsonPath().getList("errors.field", String.class))
                .containsExactlyInAnyOrder(
                        "serial", "model", "declaration." + TWISTED_PAIR, "parameters.answer-timeout");
        assertThat(problem(ADMIN.post("/devices", Map.of("declared", declared())), 400))
                .contains("Name the lab");
    }

    @Test
    void aChangeAddsAVersionAndAnEditOfAnOldOneIsRefused() {
        var declared = declared();
        UUID id = register(engineer, declared, null, null).id();
        assertThat(body(revise(id, 1, declared), 200, DeviceView.class)
                        .declared()
                        .version())
                .isEqualTo(1);

        declared.put("firmwareVersion", "1.1");
        body(revise(id, 1, declared), 200, DeviceView.class);
        declared.put("firmwareVersion", "1.2");

        assertThat(problem(revise(id, 1, declared), 409)).contains("newest version is 2");
        assertThat(engineer.get("/devices/" + id + "/declarations", DeclarationList.class)
                        .items())
                .extracting(DeclarationView::firmwareVersion)
                .containsExactly("1.1", "1.0");
        assertThatThrownBy(() -> Sql.run("update device_declaration set note = 'x' where device_id = ?", id))
                .hasMessageContaining("append-only");
    }

    @Test
    void ofRacingRegistrationsOfOneSpecimenOneWins() {
        var declared = declared();

        List<Integer> statuses = IntStream.range(0, 6)
                .mapToObj(turn -> CompletableFuture.supplyAsync(
                        () -> engineer.post("/devices", Map.of("declared", declared))
                                .statusCode(),
                        work -> new Thread(work).start()))
                .toList()
                .stream()
                .map(CompletableFuture::join)
                .toList();

        assertThat(statuses).containsOnlyOnce(201).containsOnly(201, 409);
    }

    @Test
    void aRunTakesTheDeclarationOfItsRigsDeviceAndKeepsThatVersion() {
        try (var agent = ScriptedAgent.online()) {
            var declared = declared();
            declared.put("parameters", Map.of("answer-timeout", "5s", "presence-timeout", "2s"));
            declared.put("declaration", Map.of(TWISTED_PAIR, "false"));
            UUID id = register(engineer, declared, agent.rigView().id(), null).id();
            var request =
                    Map.of("rig", agent.rig(), "cases", List.of(FIRST), "parameters", Map.of("answer-timeout", "7s"));

            ScriptedRun run = agent.accept(
                    body(engineer.post("/runs", request), 201, RunView.class).id());

            assertThat(run.command().parameters()).isEqualTo(Map.of("answer-timeout", "7s", "presence-timeout", "2s"));
            assertThat(run.command().declaration()).containsEntry(TWISTED_PAIR, "false");
            declared.put("firmwareVersion", "2.0");
            declared.remove("declaration");
            assertThat(problem(revise(id, 1, declared), 409)).contains("is testing the device");
            assertThat(problem(put(engineer, id + "/rig", Map.of()), 409)).contains("is testing the device");

            run.finish();
            assertThat(body(revise(id, 1, declared), 200, DeviceView.class)
                            .declared()
                            .declaration())
                    .containsEntry(TWISTED_PAIR, "false");

            DeclarationView tested = engineer.run(run.id()).declared();
            assertThat(tested.device()).isEqualTo(id);
            assertThat(tested.version()).isEqualTo(1);
            assertThat(tested.firmwareVersion()).isEqualTo("1.0");
            assertThat(engineer.get("/runs?device=" + id, RunPage.class).total())
                    .isEqualTo(1);
        }
    }

    @Test
    void aRigHoldsOneDeviceOfItsOwnLab() {
        try (var agent = ScriptedAgent.online()) {
            UUID rig = agent.rigView().id();
            DeviceView first = register(engineer, declared(), rig, null);
            UUID second = register(engineer, declared(), null, null).id();
            Client stranger = Client.engineerOf("south");
            UUID foreign = register(stranger, declared(), null, null).id();

            assertThat(problem(put(engineer, second + "/rig", Map.of("rig", rig)), 409))
                    .contains(first.declared().serial());
            assertThat(problem(put(stranger, foreign + "/rig", Map.of("rig", rig)), 400))
                    .contains("no rig");
            assertThat(problem(ADMIN.post("/runs", Map.of("rig", agent.rig(), "device", foreign)), 400))
                    .contains("no device");
            problem(stranger.get("/devices/" + second), 404);
            problem(stranger.get("/devices/customers?lab=" + LAB), 400);

            body(put(engineer, first.id() + "/rig", Map.of()), 200, DeviceView.class);
            assertThat(body(put(engineer, second + "/rig", Map.of("rig", rig)), 200, DeviceView.class)
                            .rig())
                    .isEqualTo(new NamedView(rig, agent.rig()));
        }
    }

    @Test
    void aCustomerSeesTheirOwnDevicesAndOnlyAManagerChangesWhoseOneIs() {
        String lab = Client.unique("lab");
        Client customer = Client.as(Role.CUSTOMER, lab);
        Client manager = Client.as(Role.MANAGER, lab);
        UUID account = manager.get("/devices/customers", CustomerList.class)
                .items()
                .get(0)
                .id();
        UUID own = register(manager, declared(), null, account).id();
        UUID other = register(manager, declared(), null, null).id();

        assertThat(customer.get("/devices", DevicePage.class).items())
                .extracting(DeviceView::id)
                .containsExactly(own);
        assertThat(customer.get("/devices?q=example", DevicePage.class).total()).isEqualTo(1);
        problem(customer.get("/devices/" + other + "/declarations"), 404);
        problem(put(Client.engineerOf(lab), other + "/customer", Map.of("customer", account)), 403);
        problem(engineer.post("/devices", Map.of("declared", declared(), "customer", account)), 400);

        body(put(manager, own + "/customer", Map.of()), 200, DeviceView.class);
        problem(customer.get("/devices/" + own), 404);
    }

    @Test
    void aSearchTakesItsWordsLiterally() {
        DeviceView device = register(engineer, declared(), null, null);
        String serial = device.declared().serial().toUpperCase(Locale.ROOT);

        assertThat(engineer.get("/devices?q=router%20" + serial, DevicePage.class)
                        .items())
                .containsExactly(device);
        assertThat(engineer.get("/devices?placed=true&q=" + serial, DevicePage.class)
                        .items())
                .isEmpty();
        assertThat(engineer.get("/devices?q=%25", DevicePage.class).items()).isEmpty();
    }

    @Test
    void anEstimateLeavesOutWhatDoesNotApplyAndWhatTheRigCannotRun() {
        try (var agent = ScriptedAgent.online()) {
            var request = Map.of("rig", agent.rig(), "cases", List.of(FIRST, "knxip/3.5.3", "knxip/3.5.4"));
            EstimateView before = body(engineer.post("/estimates", request), 200, EstimateView.class);
            var declared = declared();
            declared.put("declaration", Map.of(TWISTED_PAIR, "false"));
            register(engineer, declared, agent.rigView().id(), null);

            assertThat(before)
                    .extracting(EstimateView::cases, EstimateView::applicable, EstimateView::runnable)
                    .containsExactly(3, 3, 2);
            assertThat(before.seconds())
                    .as("3.5.3 waits for the device's time-out")
                    .isGreaterThan(120);
            assertThat(body(engineer.post("/estimates", request), 200, EstimateView.class)
                            .applicable())
                    .isEqualTo(2);
            assertThat(engineer.get("/runs?rig=" + agent.rig(), RunPage.class).total())
                    .isZero();
        }
    }

    private Response revise(UUID id, int basedOn, Map<String, Object> declared) {
        return engineer.post("/devices/" + id + "/declarations", Map.of("basedOn", basedOn, "declared", declared));
    }

    private static Response put(Client client, String path, Object body) {
        return client.request().contentType("application/json").body(body).put("/api/v1/devices/" + path);
    }
}
