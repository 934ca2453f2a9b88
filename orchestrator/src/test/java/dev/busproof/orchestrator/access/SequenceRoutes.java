package dev.busproof.orchestrator.access;

import static dev.busproof.orchestrator.access.Call.to;
import static dev.busproof.orchestrator.access.Route.MANAGERS;
import static dev.busproof.orchestrator.access.Route.STAFF;
import static dev.busproof.orchestrator.access.Route.list;
import static dev.busproof.orchestrator.access.Route.open;
import static dev.busproof.orchestrator.access.Route.record;

import dev.busproof.orchestrator.sequences.SequenceFileView;
import dev.busproof.orchestrator.sequences.SequenceUploadView;
import dev.busproof.orchestrator.support.Client;
import dev.busproof.orchestrator.support.ScriptedAgent;
import dev.busproof.orchestrator.support.ScriptedRun;
import dev.busproof.orchestrator.support.SequenceSamples;
import dev.busproof.protocol.Verdict;
import java.util.List;
import java.util.Map;
import java.util.UUID;

/** The part of {@link KnownRoutes} that is about a lab's own sequences. */
final class SequenceRoutes {
    private final World world;
    private UUID file;

    SequenceRoutes(World world) {
        this.world = world;
    }

    /** The run is on the customer's device, and must show in none of their lists. */
    void addRecords(ScriptedAgent agent) {
        agent.offerVirtualDevice("coupler");
        file = newFile(world.internal);
        ScriptedRun run = agent.run("own/" + world.internal);
        run.runCase("own/" + world.internal, Verdict.FAIL);
        world.keepFromCustomers(run.finish().id());
        world.keepFromCustomers(file);
    }

    List<Route> all() {
        return List.of(
                open("GET /sequence-schema.json", to()),
                list("GET /sequences", STAFF, ""),
                list("GET /sequences", STAFF, "lab=" + world.lab),
                list("GET /sequence-catalog", STAFF, "lab=" + world.lab),
                list("GET /virtual-devices", STAFF, ""),
                list("GET /virtual-devices", STAFF, "lab=" + world.lab),
                record("POST /sequences", MANAGERS, () -> to().json(upload(Client.unique("new")))),
                record("GET /sequences/{id}", STAFF, () -> to(file)),
                record("GET /sequences/{id}/versions", STAFF, () -> to(file)),
                record("GET /sequences/{id}/versions/{number}", STAFF, () -> to(file, 1)),
                record("GET /sequences/{id}/versions/{number}/file", STAFF, () -> to(file, 1)),
                record("POST /sequences/{id}/retire", MANAGERS, () -> to(newFile(Client.unique("old")))),
                record("POST /sequences/{id}/restore", MANAGERS, () -> to(newRetiredFile())));
    }

    private Map<String, Object> upload(String clause) {
        return Map.of(
                "lab",
                world.lab,
                "files",
                List.of(SequenceSamples.file(clause + ".yaml", SequenceSamples.sequence(clause, world.internal))));
    }

    private UUID newFile(String clause) {
        return Client.body(Client.ADMIN.post("/sequences", upload(clause)), 200, SequenceUploadView.class)
                .items()
                .get(0)
                .file()
                .id();
    }

    private UUID newRetiredFile() {
        return Client.body(
                        Client.ADMIN.post("/sequences/" + newFile(Client.unique("retired")) + "/retire", Map.of()),
                        200,
                        SequenceFileView.class)
                .id();
    }
}
