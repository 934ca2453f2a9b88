package dev.busproof.orchestrator.equipment;

import dev.busproof.orchestrator.accounts.CurrentCaller;
import dev.busproof.orchestrator.accounts.Role;
import dev.busproof.orchestrator.web.Api;
import jakarta.annotation.security.RolesAllowed;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jspecify.annotations.Nullable;

@Path(Api.V1 + "/equipment")
@Tag(name = "Equipment")
public class EquipmentResource {
    private final EquipmentEntries entries;
    private final EquipmentRegister register;
    private final CurrentCaller caller;

    EquipmentResource(EquipmentEntries entries, EquipmentRegister register, CurrentCaller caller) {
        this.entries = entries;
        this.register = register;
        this.caller = caller;
    }

    @GET
    @RolesAllowed(Role.STAFF)
    @Operation(operationId = "listEquipment", summary = "The register of equipment, by lab and tag")
    public EquipmentItemList list(@QueryParam("lab") @Size(max = 40) @Nullable String lab) {
        return entries.newest(caller.scope(), lab);
    }

    @POST
    @Consumes(MediaType.APPLICATION_JSON)
    @RolesAllowed(Role.OPERATES)
    @ResponseStatus(201)
    @APIResponse(
            responseCode = "201",
            description = "Registered",
            content =
                    @Content(
                            mediaType = MediaType.APPLICATION_JSON,
                            schema = @Schema(implementation = EquipmentItemView.class)))
    @Operation(operationId = "registerEquipment", summary = "Register a piece of equipment")
    public EquipmentItemView add(@NotNull @Valid NewEquipmentRequest request) {
        return register.add(caller.get(), request);
    }

    @GET
    @Path("{id}/versions")
    @RolesAllowed(Role.STAFF)
    @Operation(operationId = "listEquipmentVersions", summary = "Every version of a piece of equipment, newest first")
    public EquipmentItemList history(@PathParam("id") UUID id) {
        return entries.history(caller.scope(), id);
    }

    @POST
    @Path("{id}/versions")
    @Consumes(MediaType.APPLICATION_JSON)
    @RolesAllowed(Role.OPERATES)
    @Operation(operationId = "reviseEquipment", summary = "Add a version, as after a calibration")
    public EquipmentItemView revise(@PathParam("id") UUID id, @NotNull @Valid EquipmentRevisionRequest request) {
        return register.revise(caller.get(), id, request);
    }
}
