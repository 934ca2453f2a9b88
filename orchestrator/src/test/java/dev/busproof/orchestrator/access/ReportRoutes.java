package dev.busproof.orchestrator.access;

import static dev.busproof.orchestrator.access.Call.to;
import static dev.busproof.orchestrator.access.Route.ADMINS;
import static dev.busproof.orchestrator.access.Route.EVERYONE;
import static dev.busproof.orchestrator.access.Route.REVIEWERS;
import static dev.busproof.orchestrator.access.Route.list;
import static dev.busproof.orchestrator.access.Route.personal;
import static dev.busproof.orchestrator.access.Route.record;

import java.util.List;
import java.util.Map;

/** The part of {@link KnownRoutes} that is about reports, their keys, and exports. */
final class ReportRoutes {
    private ReportRoutes() {}

    static List<Route> of(World world) {
        return List.of(
                list("GET /reports", EVERYONE, ""),
                list("GET /reports", EVERYONE, "lab=" + world.lab + "&q=" + world.product),
                record("POST /reports", REVIEWERS, () -> to().json(Map.of("campaign", world.newApprovedCampaign()))),
                record("GET /reports/{id}", EVERYONE, () -> to(world.report().id())),
                record(
                        "GET /reports/{id}/files",
                        EVERYONE,
                        () -> to(world.report().id())),
                record(
                        "GET /reports/{id}/bundle",
                        EVERYONE,
                        () -> to(world.report().id())),
                record(
                        "GET /reports/{id}/pdf",
                        EVERYONE,
                        () -> to(world.report().id())),
                record("GET /runs/{id}/export", EVERYONE, () -> to(world.run()).query("format=json")),
                record(
                        "GET /campaigns/{id}/export",
                        EVERYONE,
                        () -> to(world.report().campaign()).query("format=html")),
                personal("GET /signing-key", EVERYONE, who -> to()),
                personal("GET /signing-keys", EVERYONE, who -> to()),
                personal("POST /signing-keys", ADMINS, who -> to()));
    }
}
