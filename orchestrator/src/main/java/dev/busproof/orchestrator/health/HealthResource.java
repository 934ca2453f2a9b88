package dev.busproof.orchestrator.health;

import dev.busproof.orchestrator.accounts.CurrentCaller;
import dev.busproof.orchestrator.accounts.Role;
import dev.busproof.orchestrator.audit.Audit;
import dev.busproof.orchestrator.rigs.CheckCause;
import dev.busproof.orchestrator.rigs.Rig;
import dev.busproof.orchestrator.rigs.RigView;
import dev.busproof.orchestrator.rigs.Rigs;
import dev.busproof.orchestrator.web.Api;
import dev.busproof.orchestrator.web.ProblemException;
import jakarta.annotation.security.RolesAllowed;
import jakarta.persistence.LockModeType;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

@Path(Api.V1 + "/rigs/{id}/health-checks")
@Tag(name = "Rigs")
public class HealthResource {
    private final Rigs rigs;
    private final HealthChecks checks;
    private final HealthRecords records;
    private final Audit audit;
    private final CurrentCaller caller;

    HealthResource(Rigs rigs, HealthChecks checks, HealthRecords records, Audit audit, CurrentCaller caller) {
        this.rigs = rigs;
        this.checks = checks;
        this.records = records;
        this.audit = audit;
        this.caller = caller;
    }

    @GET
    @RolesAllowed(Role.STAFF)
    @Transactional
    @Operation(operationId = "listHealthChecks", summary = "The rig's last 100 health checks, newest first")
    public HealthCheckList list(@PathParam("id") UUID id) {
        return new HealthCheckList(records.of(rigs.one(caller.scope(), id, LockModeType.NONE)));
    }

    @POST
    @RolesAllowed(Role.OPERATES)
    @Transactional
    @Operation(operationId = "checkRig", summary = "Have the rig's health checked as soon as it is online and idle")
    public RigView request(@PathParam("id") UUID id) {
        Rig rig = rigs.one(caller.scope(), id, LockModeType.PESSIMISTIC_WRITE);
        if (!rig.health().isCheckable()) {
            throw ProblemException.conflict("The agent " + rig.agent() + " is of a release without health checks.");
        }
        rig.health().require(CheckCause.REQUEST);
        checks.askIfDue(rig);
        audit.record(caller.get(), rig.lab(), "rig.check", "Asked for a health check of " + rig.name() + ".");
        return rigs.get(caller.scope(), id);
    }
}
