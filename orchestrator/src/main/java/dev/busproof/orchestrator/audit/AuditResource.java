package dev.busproof.orchestrator.audit;

import dev.busproof.orchestrator.accounts.CurrentCaller;
import dev.busproof.orchestrator.accounts.Role;
import dev.busproof.orchestrator.web.Api;
import jakarta.annotation.security.RolesAllowed;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

@Path(Api.V1 + "/audit")
@Tag(name = "People")
public class AuditResource {
    private final AuditEntries entries;
    private final CurrentCaller caller;

    AuditResource(AuditEntries entries, CurrentCaller caller) {
        this.entries = entries;
        this.caller = caller;
    }

    @GET
    @RolesAllowed(Role.OVERSEES)
    @Operation(operationId = "listAuditEntries", summary = "Who did what, newest first")
    public AuditPage list(
            @BeanParam AuditFilter filter,
            @QueryParam("offset") @DefaultValue("0") @Min(0) @Max(10_000_000) int offset,
            @QueryParam("limit") @DefaultValue("50") @Min(1) @Max(200) int limit) {
        return entries.page(caller.scope(), filter, offset, limit);
    }
}
