package dev.busproof.orchestrator.statistics;

import dev.busproof.orchestrator.accounts.CurrentCaller;
import dev.busproof.orchestrator.accounts.Role;
import dev.busproof.orchestrator.web.Api;
import jakarta.annotation.security.RolesAllowed;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

@Path(Api.V1 + "/statistics")
@Tag(name = "Statistics")
public class StatisticsResource {
    private final VerdictStatistics verdicts;
    private final CaseStatistics cases;
    private final QueueStatistics queue;
    private final CurrentCaller caller;

    StatisticsResource(VerdictStatistics verdicts, CaseStatistics cases, QueueStatistics queue, CurrentCaller caller) {
        this.verdicts = verdicts;
        this.cases = cases;
        this.queue = queue;
        this.caller = caller;
    }

    @GET
    @Operation(operationId = "getStatisticsSummary", summary = "How many real and simulated runs ended in a period")
    public StatisticsSummary summary(@BeanParam @Valid StatisticsFilter filter) {
        return verdicts.summary(selection(filter));
    }

    @GET
    @Path("verdicts")
    @Operation(operationId = "getVerdictHistory", summary = "The verdicts by day, week or month")
    public VerdictHistory verdicts(@BeanParam @Valid StatisticsFilter filter) {
        return verdicts.history(selection(filter));
    }

    @GET
    @Path("failing-cases")
    @Operation(operationId = "listFailingCases", summary = "The cases that fail most")
    public FailingCases failing(
            @BeanParam @Valid StatisticsFilter filter,
            @QueryParam("limit") @DefaultValue("10") @Min(1) @Max(200) int limit) {
        return cases.failing(selection(filter), limit);
    }

    @GET
    @Path("flipping-cases")
    @Operation(operationId = "listFlippingCases", summary = "The cases that both passed and failed on one firmware")
    public FlippingCases flipping(
            @BeanParam @Valid StatisticsFilter filter,
            @QueryParam("limit") @DefaultValue("10") @Min(1) @Max(200) int limit) {
        return cases.flipping(selection(filter), limit);
    }

    @GET
    @Path("rigs")
    @RolesAllowed(Role.STAFF)
    @Operation(operationId = "getRigUse", summary = "For how long runs held each rig")
    public RigUse rigs(@BeanParam @Valid StatisticsFilter filter) {
        return queue.rigs(selection(filter).withOwnCases());
    }

    @GET
    @Path("waits")
    @Operation(operationId = "getQueueWaits", summary = "How long runs waited in the queue")
    public QueueWaits waits(@BeanParam @Valid StatisticsFilter filter) {
        return queue.waits(selection(filter).withOwnCases());
    }

    private Selection selection(StatisticsFilter filter) {
        return Selection.of(caller.scope(), filter);
    }
}
