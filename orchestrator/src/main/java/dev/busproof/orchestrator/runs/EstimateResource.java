package dev.busproof.orchestrator.runs;

import dev.busproof.orchestrator.accounts.CurrentCaller;
import dev.busproof.orchestrator.accounts.Role;
import dev.busproof.orchestrator.catalog.Catalogs;
import dev.busproof.orchestrator.catalog.StoredCatalog;
import dev.busproof.orchestrator.rigs.Rig;
import dev.busproof.orchestrator.web.Api;
import jakarta.annotation.security.RolesAllowed;
import jakarta.transaction.Transactional;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotNull;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

@Path(Api.V1 + "/estimates")
@Tag(name = "Runs")
public class EstimateResource {
    private final RunPlanner planner;
    private final Placing placing;
    private final Catalogs catalogs;
    private final CaseDurations durations;
    private final CurrentCaller caller;

    EstimateResource(
            RunPlanner planner, Placing placing, Catalogs catalogs, CaseDurations durations, CurrentCaller caller) {
        this.planner = planner;
        this.placing = placing;
        this.catalogs = catalogs;
        this.durations = durations;
        this.caller = caller;
    }

    @POST
    @Consumes(MediaType.APPLICATION_JSON)
    @RolesAllowed(Role.OPERATES)
    @Transactional
    @Operation(operationId = "estimateRun", summary = "Check a request for a run and tell its length; queues nothing")
    public EstimateView estimate(@NotNull @Valid RunRequest request) {
        Placing.Placement placement = placing.place(caller.scope(), request);
        Rig rig = placement.rig();
        RunPlan plan = placement.plan();
        StoredCatalog catalog = plan.described(catalogs);
        List<String> applicable = planner.applicable(plan, rig);
        List<String> runnable = applicable.stream()
                .filter(id -> RigNeeds.of(List.of(catalog.entry(id))).areMetBy(rig.setup()))
                .toList();
        return new EstimateView(
                plan.cases().size(),
                applicable.size(),
                runnable.size(),
                durations
                        .estimate(rig, plan.catalogVersion(), plan.own(), runnable)
                        .toSeconds());
    }
}
