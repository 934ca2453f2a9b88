package dev.busproof.orchestrator.devices;

import dev.busproof.orchestrator.accounts.CurrentCaller;
import dev.busproof.orchestrator.accounts.Role;
import dev.busproof.orchestrator.web.Api;
import jakarta.annotation.security.RolesAllowed;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotNull;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;

@Path(Api.V1 + "/devices")
@Tag(name = "Devices")
public class DeviceResource {
    private final Register register;
    private final DeviceLists lists;
    private final CurrentCaller caller;

    DeviceResource(Register register, DeviceLists lists, CurrentCaller caller) {
        this.register = register;
        this.lists = lists;
        this.caller = caller;
    }

    @GET
    @Operation(operationId = "listDevices", summary = "The devices, by manufacturer, model and serial")
    public DevicePage list(
            @BeanParam @Valid DeviceFilter filter,
            @QueryParam("offset") @DefaultValue("0") @Min(0) @Max(10_000_000) int offset,
            @QueryParam("limit") @DefaultValue("50") @Min(1) @Max(500) int limit) {
        return lists.page(caller.scope(), filter, offset, limit);
    }

    @POST
    @Consumes(MediaType.APPLICATION_JSON)
    @RolesAllowed(Role.OPERATES)
    @APIResponse(
            responseCode = "201",
            description = "Registered",
            content =
                    @Content(
                            mediaType = MediaType.APPLICATION_JSON,
                            schema = @Schema(implementation = DeviceView.class)))
    @Operation(operationId = "registerDevice", summary = "Register a device with its first declaration")
    public RestResponse<DeviceView> add(@NotNull @Valid DeviceRequest request) {
        UUID id = register.add(caller.get(), request);
        return RestResponse.ResponseBuilder.create(RestResponse.Status.CREATED, get(id))
                .header(HttpHeaders.LOCATION, Api.V1 + "/devices/" + id)
                .build();
    }

    @GET
    @Path("customers")
    @RolesAllowed(Role.OPERATES)
    @Operation(operationId = "listCustomers", summary = "The customers to whom a lab's device can belong")
    public CustomerList customers(@QueryParam("lab") @Nullable String lab) {
        return lists.customersOf(register.labOf(caller.get(), lab));
    }

    @GET
    @Path("{id}")
    @Operation(operationId = "getDevice", summary = "One device")
    public DeviceView get(@PathParam("id") UUID id) {
        return lists.get(caller.scope(), id);
    }

    @GET
    @Path("{id}/declarations")
    @Operation(operationId = "listDeclarations", summary = "Every version of the device's declaration, newest first")
    public DeclarationList history(@PathParam("id") UUID id) {
        return lists.history(caller.scope(), id);
    }

    @POST
    @Path("{id}/declarations")
    @Consumes(MediaType.APPLICATION_JSON)
    @RolesAllowed(Role.OPERATES)
    @Operation(operationId = "reviseDevice", summary = "Add a version, unless it equals the newest")
    public DeviceView revise(@PathParam("id") UUID id, @NotNull @Valid RevisionRequest request) {
        register.revise(caller.get(), id, request);
        return get(id);
    }

    @PUT
    @Path("{id}/rig")
    @Consumes(MediaType.APPLICATION_JSON)
    @RolesAllowed(Role.OPERATES)
    @Operation(operationId = "placeDevice", summary = "Say which rig holds the device")
    public DeviceView place(@PathParam("id") UUID id, @NotNull @Valid PlacementRequest request) {
        register.place(caller.get(), id, request.rig());
        return get(id);
    }

    @PUT
    @Path("{id}/customer")
    @Consumes(MediaType.APPLICATION_JSON)
    @RolesAllowed(Role.MANAGES)
    @Operation(operationId = "assignDevice", summary = "Change which customer sees the device and all of its runs")
    public DeviceView give(@PathParam("id") UUID id, @NotNull @Valid OwnerRequest request) {
        register.give(caller.get(), id, request.customer());
        return get(id);
    }
}
