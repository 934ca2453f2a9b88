package dev.busproof.orchestrator.access;

import static org.assertj.core.api.Assertions.assertThat;

import dev.busproof.orchestrator.accounts.Role;
import dev.busproof.orchestrator.campaigns.CampaignView;
import dev.busproof.orchestrator.reports.ReportView;
import dev.busproof.orchestrator.runs.RunState;
import dev.busproof.orchestrator.support.Campaigning;
import dev.busproof.orchestrator.support.Client;
import dev.busproof.orchestrator.support.Person;
import dev.busproof.orchestrator.support.ScriptedAgent;
import dev.busproof.orchestrator.support.ScriptedRun;
import dev.busproof.orchestrator.support.Sql;
import dev.busproof.orchestrator.web.Api;
import dev.busproof.protocol.Ending;
import dev.busproof.protocol.Event;
import dev.busproof.protocol.RigInfo;
import dev.busproof.protocol.Verdict;
import io.restassured.response.Response;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;

/**
 * A lab with two customers, and its rival. Each name in the lab ends in {@link #tag}, and each record's id is noted, so
 * that any of them is recognised in an answer.
 */
final class World implements AutoCloseable {
    final String tag = UUID.randomUUID().toString().substring(0, 8);
    final String lab = "lab-" + tag;
    final String rig = "rig-" + tag;

    /** In what belongs to {@link Who#CUSTOMER}. */
    final String product = "product-" + tag;

    /** In what belongs to {@link Who#OTHER_CUSTOMER}. */
    final String otherProduct = "prototype-" + tag;

    /** In what no customer may see. */
    final String internal = "internal-" + tag;

    final SheetRoutes sheets = new SheetRoutes(this);
    final SequenceRoutes sequences = new SequenceRoutes(this);

    private final Map<Who, Person> people = new EnumMap<>(Who.class);
    private final Map<Who, Set<String>> ids = new EnumMap<>(Who.class);
    private final Instant later = Instant.now().plus(Duration.ofDays(30));
    private int slots;
    private ScriptedAgent agent;
    private AskingRun asking;
    private UUID rigId;
    private UUID device;
    private UUID busyDevice;
    private ReportView report;
    private UUID run;
    private UUID interrupted;
    private UUID trace;

    World() {
        String rival = Client.unique("rival");
        for (Who who : Who.values()) {
            people.put(
                    who,
                    Person.of(who.role(), who.isRival() ? rival : who.role().belongsToALab() ? lab : null));
            ids.put(who, new HashSet<>(Set.of(person(who).id().toString())));
        }
    }

    void addRigAndOtherCustomer() {
        agent = ScriptedAgent.online(lab, rig);
        rigId = agent.rigView().id();
        UUID other = newDevice(Who.OTHER_CUSTOMER, otherProduct);
        place(other, rigId);
        finishedRun(Who.OTHER_CUSTOMER);
        queue(Who.OTHER_CUSTOMER, Map.of("notBefore", later.toString()));
        place(other, null);
    }

    void addTheRest() {
        device = newDevice(Who.CUSTOMER, product);
        place(device, rigId);
        run = finishedRun(Who.CUSTOMER);
        ScriptedRun passing = agent.accept(queue(Who.CUSTOMER, Map.of("cases", List.of(ScriptedRun.SECOND))));
        passing.runCase(ScriptedRun.SECOND, Verdict.PASS);
        passing.finish();
        person(Who.REVIEWER)
                .client()
                .post("/campaigns/" + newSubmittedCampaign().id() + "/return", Map.of("reason", "Look again."));
        report = Client.body(
                person(Who.REVIEWER).client().post("/reports", Map.of("campaign", newApprovedCampaign())),
                201,
                ReportView.class);
        newWaitingRun();
        ScriptedAgent manual = ScriptedAgent.online(lab, "manual-" + tag);
        busyDevice = newDevice();
        place(busyDevice, manual.rigView().id());
        asking = new AskingRun(manual, engineer());
        asking.newPrompt();
        sheets.addRecords();
        sequences.addRecords(agent);
        newBooking();
        trace = newTrace();
        newAgent();
        agent.send(internal.getBytes(StandardCharsets.UTF_8));
        agent.awaitIngested();
    }

    /** What must show in no answer to this caller. */
    List<String> hiddenFrom(Who who) {
        if (who.isRival()) {
            return hidden(
                    List.of(tag, String.valueOf(rigId)), Who.MANAGER, Who.ENGINEER, Who.CUSTOMER, Who.OTHER_CUSTOMER);
        }
        return switch (who) {
            case CUSTOMER ->
                hidden(
                        List.of(
                                internal,
                                agent.rigInfo().description(),
                                otherProduct,
                                person(Who.OTHER_CUSTOMER).user()),
                        Who.ENGINEER,
                        Who.OTHER_CUSTOMER);
            case OTHER_CUSTOMER ->
                hidden(
                        List.of(
                                internal,
                                agent.rigInfo().description(),
                                product,
                                person(Who.CUSTOMER).user()),
                        Who.ENGINEER,
                        Who.CUSTOMER);
            case MANAGER, ENGINEER ->
                hidden(List.of("rival-"), Who.RIVAL_MANAGER, Who.RIVAL_ENGINEER, Who.RIVAL_CUSTOMER);
            default -> List.of();
        };
    }

    private List<String> hidden(List<String> names, Who... owners) {
        return Stream.concat(names.stream(), Stream.of(owners).flatMap(owner -> ids.get(owner).stream()))
                .toList();
    }

    void keepFromCustomers(UUID id) {
        ids.get(Who.ENGINEER).add(id.toString());
    }

    Person person(Who who) {
        return people.get(who);
    }

    UUID rigId() {
        return rigId;
    }

    /** The customer's device, which is on the rig. */
    UUID device() {
        return device;
    }

    /** A finished run on that device, with a failure and telegrams. */
    UUID run() {
        return run;
    }

    /** On another device of the customer. */
    AskingRun asking() {
        return asking;
    }

    /** Another device of the customer, on the rig that the asking run keeps busy. */
    UUID busyDevice() {
        return busyDevice;
    }

    /** On the customer's device, for one case that has passed. */
    CampaignView newCampaign() {
        return Campaigning.open(engineer(), device, ScriptedRun.SECOND);
    }

    CampaignView newSubmittedCampaign() {
        return Campaigning.submit(engineer(), newCampaign().id());
    }

    ReportView report() {
        return report;
    }

    UUID newApprovedCampaign() {
        return Campaigning.approved(engineer(), person(Who.REVIEWER).client(), device, ScriptedRun.SECOND);
    }

    UUID newWaitingRun() {
        return queue(Who.CUSTOMER, Map.of("notBefore", later.toString()));
    }

    Map<String, Object> runRequest() {
        return Map.of("rig", lab + "/" + rig, "cases", List.of(ScriptedRun.FIRST), "notBefore", later.toString());
    }

    UUID newDevice() {
        return newDevice(Who.CUSTOMER, product);
    }

    /** A rig that can be checked and needs attention. It has gone offline. */
    UUID newRig() {
        var spare = new RigInfo(Client.unique(internal), "", "", true, false, List.of(), Map.of(), Map.of());
        agent.send(new Event.AgentStatus(
                spare.name(), Instant.now(), "test", "none", true, List.of(spare), List.of(), List.of()));
        List<String> found = new ArrayList<>();
        Client.eventually(() -> {
            found.addAll(Sql.run("update rig set attention = name where name = ? returning id", spare.name()));
            assertThat(found).isNotEmpty();
        });
        return UUID.fromString(found.get(0));
    }

    UUID newPlacedDevice() {
        UUID id = newDevice();
        place(id, newRig());
        return id;
    }

    /** First frees the rig of the one before, if that was resumed. */
    UUID newInterruptedRun() {
        if (interrupted != null && engineer().run(interrupted).state() != RunState.INTERRUPTED) {
            finish(agent.accept(interrupted, 2));
        }
        interrupted = queue(Who.CUSTOMER, Map.of());
        agent.accept(interrupted).end(Ending.INTERRUPTED);
        return engineer().awaitState(interrupted, RunState.INTERRUPTED).id();
    }

    Object refusedMessage() {
        return person(Who.MANAGER).client().get("/refused-messages").path("items[0].id");
    }

    UUID newFeed(Who who) {
        return idOf(who, person(who).client().post("/calendar-feeds", Map.of()));
    }

    String newFeedSecret(Who who) {
        return person(who)
                .client()
                .post("/calendar-feeds", Map.of())
                .<String>path("path")
                .split("/")[4];
    }

    Map<String, String> declared(String model) {
        return Map.of(
                "manufacturer",
                "Maker",
                "model",
                model,
                "serial",
                Client.unique("serial"),
                "hardwareVersion",
                "A",
                "firmwareVersion",
                "1.0");
    }

    UUID trace() {
        return trace;
    }

    UUID newTrace() {
        return idOf(
                Who.ENGINEER,
                engineer()
                        .request()
                        .contentType(TraceRoutes.FILE)
                        .body(TraceRoutes.TRACE.getBytes(StandardCharsets.UTF_8))
                        .post(Api.V1 + "/traces?name=" + internal));
    }

    UUID newBooking() {
        return idOf(Who.ENGINEER, engineer().post("/bookings", bookingRequest()));
    }

    Map<String, String> bookingRequest() {
        Instant from = later.plus(Duration.ofDays(++slots));
        return Map.of(
                "rig",
                lab + "/" + rig,
                "from",
                from.toString(),
                "to",
                from.plusSeconds(600).toString(),
                "note",
                internal);
    }

    UUID newAgent() {
        return idOf(
                Who.ENGINEER, person(Who.MANAGER).client().post("/agents", Map.of("name", Client.unique(internal))));
    }

    UUID newPerson() {
        return Person.invitedBy(person(Who.MANAGER).client(), Role.ENGINEER, lab)
                .person()
                .id();
    }

    UUID newDisabledPerson() {
        UUID id = newPerson();
        return idOf(Who.ENGINEER, Client.ADMIN.post("/people/" + id + "/disable", Map.of()));
    }

    UUID newToken(Who who) {
        return idOf(who, person(who).client().post("/tokens", Map.of("name", "script")));
    }

    private UUID newDevice(Who owner, String model) {
        return idOf(
                owner,
                engineer().post("/devices", Map.of("customer", person(owner).id(), "declared", declared(model))));
    }

    private void place(UUID id, UUID holder) {
        succeeded(engineer().put("/devices/" + id + "/rig", Collections.singletonMap("rig", holder)));
    }

    private UUID finishedRun(Who owner) {
        return finish(agent.accept(queue(owner, Map.of())));
    }

    private static UUID finish(ScriptedRun scripted) {
        scripted.runCase(ScriptedRun.FIRST, Verdict.FAIL);
        return scripted.finish().id();
    }

    private UUID queue(Who owner, Map<String, ?> options) {
        Map<String, Object> request = new HashMap<>(Map.of("rig", rig, "cases", List.of(ScriptedRun.FIRST)));
        request.putAll(options);
        return idOf(owner, engineer().post("/runs", request));
    }

    private Client engineer() {
        return person(Who.ENGINEER).client();
    }

    private UUID idOf(Who owner, Response response) {
        succeeded(response);
        String id = response.path("id");
        ids.get(owner).add(id);
        return UUID.fromString(id);
    }

    private static void succeeded(Response response) {
        assertThat(response.statusCode()).as(response.asString()).isBetween(200, 299);
    }

    @Override
    public void close() {
        if (asking != null) {
            asking.close();
        }
        if (agent != null) {
            agent.close();
        }
    }
}
