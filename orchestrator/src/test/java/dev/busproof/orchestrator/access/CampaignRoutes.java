package dev.busproof.orchestrator.access;

import static dev.busproof.orchestrator.access.Call.to;
import static dev.busproof.orchestrator.access.Route.ADMINS;
import static dev.busproof.orchestrator.access.Route.EVERYONE;
import static dev.busproof.orchestrator.access.Route.OPERATORS;
import static dev.busproof.orchestrator.access.Route.OVERSEERS;
import static dev.busproof.orchestrator.access.Route.REVIEWERS;
import static dev.busproof.orchestrator.access.Route.STAFF;
import static dev.busproof.orchestrator.access.Route.list;
import static dev.busproof.orchestrator.access.Route.record;

import dev.busproof.orchestrator.campaigns.CampaignView;
import dev.busproof.orchestrator.support.Campaigning;
import dev.busproof.orchestrator.support.Client;
import dev.busproof.orchestrator.support.ScriptedAgent;
import dev.busproof.orchestrator.support.ScriptedRun;
import java.util.List;
import java.util.Map;
import java.util.UUID;

/** The part of {@link KnownRoutes} that is about campaigns and their review. */
final class CampaignRoutes {
    private static final Map<String, String> REASON = Map.of("reason", "For a reason.");

    private final World world;
    private UUID approved;
    private int queued;

    CampaignRoutes(World world) {
        this.world = world;
    }

    List<Route> all() {
        return List.of(
                list("GET /campaigns", EVERYONE, ""),
                list("GET /campaigns", EVERYONE, "lab=" + world.lab + "&state=open&q=" + world.product),
                list("GET /campaigns/waiting", STAFF, ""),
                record(
                        "POST /campaigns",
                        OPERATORS,
                        () -> to().json(Map.of("device", world.device(), "scope", List.of(ScriptedRun.SECOND)))),
                record("GET /campaigns/{id}", EVERYONE, () -> to(approved())),
                record("GET /campaigns/{id}/approvals", EVERYONE, () -> to(approved())),
                record("GET /campaigns/{id}/plan", OPERATORS, () -> to(approved())),
                record(
                        "PUT /campaigns/{id}/particulars",
                        OPERATORS,
                        () -> toOpen().json(Map.of("customerName", "Changed"))),
                record("POST /campaigns/{id}/labs", ADMINS, this::addingALab),
                record("POST /campaigns/{id}/runs", OPERATORS, this::queueing),
                record("POST /campaigns/{id}/submit", OPERATORS, () -> toOpen().json(Map.of())),
                record("POST /campaigns/{id}/withdraw", OPERATORS, () -> toOpen().json(REASON)),
                record(
                        "POST /campaigns/{id}/reopen",
                        OVERSEERS,
                        () -> to(world.newApprovedCampaign()).json(REASON)),
                record(
                        "POST /campaigns/{id}/return",
                        REVIEWERS,
                        () -> to(world.newSubmittedCampaign().id()).json(REASON)),
                record("POST /campaigns/{id}/approve", REVIEWERS, this::approving),
                record("POST /campaigns/{id}/decisions", REVIEWERS, this::deciding));
    }

    private UUID approved() {
        if (approved == null) {
            approved = world.newApprovedCampaign();
        }
        return approved;
    }

    private Call toOpen() {
        return to(world.newCampaign().id());
    }

    private Call addingALab() {
        Client.ensureLab(ScriptedAgent.LAB);
        return toOpen().json(Map.of("lab", ScriptedAgent.LAB, "address", "Up north"));
    }

    /** Each for another case, since none is queued twice. */
    private Call queueing() {
        Client engineer = world.person(Who.ENGINEER).client();
        return to(Campaigning.open(engineer, world.busyDevice(), "knxip/4.2." + ++queued)
                        .id())
                .json(Map.of());
    }

    private Call approving() {
        CampaignView seen = world.newSubmittedCampaign();
        return to(seen.id()).json(Map.of("evidence", seen.evidence()));
    }

    private Call deciding() {
        CampaignView seen = world.newSubmittedCampaign();
        return to(seen.id())
                .json(Map.of(
                        "evidence",
                        seen.evidence(),
                        "cases",
                        List.of(ScriptedRun.SECOND),
                        "ruling",
                        "fail",
                        "reason",
                        "Wrong."));
    }
}
