package dev.busproof.orchestrator.access;

import static dev.busproof.orchestrator.access.Call.to;
import static dev.busproof.orchestrator.access.Route.EVERYONE;
import static dev.busproof.orchestrator.access.Route.OPERATORS;
import static dev.busproof.orchestrator.access.Route.STAFF;
import static dev.busproof.orchestrator.access.Route.list;
import static dev.busproof.orchestrator.access.Route.personal;
import static dev.busproof.orchestrator.access.Route.record;

import java.util.List;

/** The part of {@link KnownRoutes} that is about the files that users bring. */
final class TraceRoutes {
    static final String FILE = "application/octet-stream";
    static final String TRACE = "bc1012143de3008000c8c4\n";

    private TraceRoutes() {}

    static List<Route> all(World world) {
        return List.of(
                record("GET /runs/{id}/trace.xml", EVERYONE, () -> to(world.run())),
                list("GET /traces", STAFF, ""),
                list("GET /traces", STAFF, "lab=" + world.lab),
                record(
                        "POST /traces",
                        OPERATORS,
                        () -> to().query("name=a.txt&lab=" + world.lab).content(FILE, TRACE)),
                record("GET /traces/{id}", STAFF, () -> to(world.trace())),
                record("GET /traces/{id}/findings", STAFF, () -> to(world.trace())),
                record("GET /traces/{id}/telegrams", STAFF, () -> to(world.trace())),
                record("GET /traces/{id}/telegrams/{number}", STAFF, () -> to(world.trace(), 1)),
                record("GET /traces/{id}/file", STAFF, () -> to(world.trace())),
                record("DELETE /traces/{id}", OPERATORS, () -> to(world.newTrace())),
                personal("POST /declaration-files", OPERATORS, who -> to().content(FILE, "knxip.routing = no"))
                        .changingNothing());
    }
}
