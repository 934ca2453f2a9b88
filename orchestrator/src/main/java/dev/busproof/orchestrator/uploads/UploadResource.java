package dev.busproof.orchestrator.uploads;

import dev.busproof.codec.Layer;
import dev.busproof.engine.Ids;
import dev.busproof.orchestrator.accounts.CurrentCaller;
import dev.busproof.orchestrator.accounts.Role;
import dev.busproof.orchestrator.files.Upload;
import dev.busproof.orchestrator.web.Api;
import dev.busproof.orchestrator.web.ProblemException;
import jakarta.annotation.security.RolesAllowed;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Size;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.enums.SchemaType;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;

@Path(Api.V1 + "/traces")
@Tag(name = "Traces")
public class UploadResource {
    private final UploadedTraces traces;
    private final Uploading uploading;
    private final CurrentCaller caller;

    UploadResource(UploadedTraces traces, Uploading uploading, CurrentCaller caller) {
        this.traces = traces;
        this.uploading = uploading;
        this.caller = caller;
    }

    @GET
    @RolesAllowed(Role.STAFF)
    @Operation(operationId = "listUploadedTraces", summary = "The traces that were uploaded, newest first")
    public UploadedTracePage list(
            @QueryParam("lab") @Nullable String lab,
            @QueryParam("offset") @DefaultValue("0") @Min(0) @Max(10_000_000) int offset,
            @QueryParam("limit") @DefaultValue("50") @Min(1) @Max(200) int limit) {
        return traces.page(caller.scope(), lab, offset, limit);
    }

    @POST
    @Consumes(MediaType.APPLICATION_OCTET_STREAM)
    @RolesAllowed(Role.OPERATES)
    @RequestBody(
            required = true,
            content =
                    @Content(
                            mediaType = MediaType.APPLICATION_OCTET_STREAM,
                            schema = @Schema(type = SchemaType.STRING, format = "binary")))
    @APIResponse(
            responseCode = "201",
            description = "Analysed",
            content =
                    @Content(
                            mediaType = MediaType.APPLICATION_JSON,
                            schema = @Schema(implementation = UploadedTraceView.class)))
    @Operation(operationId = "uploadTrace", summary = "Analyse and keep a capture, a monitor export or lines of hex")
    public RestResponse<UploadedTraceView> upload(
            @QueryParam("name") @NotBlank @Size(max = 200) String name,
            @Parameter(description = "Only an admin has to name it.") @QueryParam("lab") @Nullable String lab,
            @Parameter(description = "For lines of hex, such as `tp1`. By default it is recognised.")
                    @QueryParam("layer")
                    @Nullable
                    String layer,
            byte @Nullable [] content) {
        UploadedTraceView trace = uploading.add(caller.get(), lab, new Upload(name, content), layerOf(layer));
        return RestResponse.ResponseBuilder.create(RestResponse.Status.CREATED, trace)
                .header(HttpHeaders.LOCATION, Api.V1 + "/traces/" + trace.id())
                .build();
    }

    @GET
    @Path("{id}")
    @RolesAllowed(Role.STAFF)
    @Operation(operationId = "getUploadedTrace", summary = "One uploaded trace")
    public UploadedTraceView get(@PathParam("id") UUID id) {
        return traces.visible(caller.scope(), id).view();
    }

    @DELETE
    @Path("{id}")
    @RolesAllowed(Role.OPERATES)
    @Operation(operationId = "deleteUploadedTrace", summary = "Delete an uploaded trace with its file")
    public void delete(@PathParam("id") UUID id) {
        uploading.delete(caller.get(), id);
    }

    @GET
    @Path("{id}/findings")
    @RolesAllowed(Role.STAFF)
    @Operation(operationId = "listTraceFindings", summary = "What is wrong in an uploaded trace")
    public TraceFindingList findings(@PathParam("id") UUID id) {
        return traces.findings(caller.scope(), id);
    }

    @GET
    @Path("{id}/telegrams")
    @RolesAllowed(Role.STAFF)
    @Operation(operationId = "listUploadedTelegrams", summary = "The telegrams whose number is above `after`, in order")
    public UploadedTelegramPage telegrams(
            @PathParam("id") UUID id,
            @QueryParam("after") @DefaultValue("0") @Min(0) long after,
            @QueryParam("limit") @DefaultValue("500") @Min(1) @Max(5000) int limit) {
        return traces.telegrams(caller.scope(), id, after, limit);
    }

    @GET
    @Path("{id}/telegrams/{number}")
    @RolesAllowed(Role.STAFF)
    @Operation(operationId = "getUploadedTelegram", summary = "One telegram with its field tree")
    public UploadedTelegramDetail telegram(@PathParam("id") UUID id, @PathParam("number") @Min(1) long number) {
        return traces.telegram(caller.scope(), id, number);
    }

    @GET
    @Path("{id}/file")
    @RolesAllowed(Role.STAFF)
    @APIResponse(
            responseCode = "200",
            description = "The file",
            content =
                    @Content(
                            mediaType = MediaType.APPLICATION_OCTET_STREAM,
                            schema = @Schema(type = SchemaType.STRING, format = "binary")))
    @Operation(operationId = "getUploadedFile", summary = "The file as it was uploaded")
    public Response file(@PathParam("id") UUID id) {
        return traces.file(caller.scope(), id);
    }

    private static @Nullable Layer layerOf(@Nullable String id) {
        try {
            return id == null ? null : Ids.parse(Layer.class, id);
        } catch (IllegalArgumentException e) {
            throw ProblemException.invalid("layer", String.valueOf(e.getMessage()));
        }
    }
}
