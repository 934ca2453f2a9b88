package dev.busproof.orchestrator.sequences;

import dev.busproof.orchestrator.accounts.CurrentCaller;
import dev.busproof.orchestrator.accounts.Role;
import dev.busproof.orchestrator.web.Api;
import jakarta.annotation.security.RolesAllowed;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotNull;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.enums.SchemaType;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

@Path(Api.V1 + "/sequences")
@Tag(name = "Sequences")
public class SequenceResource {
    private final FileVersions versions;
    private final Librarian librarian;
    private final CurrentCaller caller;

    SequenceResource(FileVersions versions, Librarian librarian, CurrentCaller caller) {
        this.versions = versions;
        this.librarian = librarian;
        this.caller = caller;
    }

    @GET
    @RolesAllowed(Role.STAFF)
    @Operation(
            operationId = "listSequenceFiles",
            summary = "The labs' own files: those in use by name, then the retired")
    public SequenceFilePage list(
            @QueryParam("lab") @Nullable String lab,
            @QueryParam("offset") @DefaultValue("0") @Min(0) @Max(10_000_000) int offset,
            @QueryParam("limit") @DefaultValue("50") @Min(1) @Max(200) int limit) {
        return versions.page(caller.scope(), lab, offset, limit);
    }

    @POST
    @RolesAllowed(Role.MANAGES)
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(operationId = "uploadSequenceFiles", summary = "Check files, and keep each as its name's newest version")
    public SequenceUploadView upload(@NotNull @Valid SequenceUploadRequest request) {
        return librarian.upload(caller.get(), request);
    }

    @GET
    @Path("{id}")
    @RolesAllowed(Role.STAFF)
    @Operation(operationId = "getSequenceFile", summary = "One file with its newest version")
    public SequenceFileView get(@PathParam("id") UUID id) {
        return versions.newest(caller.scope(), id).fileView();
    }

    @GET
    @Path("{id}/versions")
    @RolesAllowed(Role.STAFF)
    @Operation(operationId = "listSequenceVersions", summary = "The versions of a file, newest first")
    public SequenceVersionPage history(
            @PathParam("id") UUID id,
            @QueryParam("offset") @DefaultValue("0") @Min(0) @Max(10_000_000) int offset,
            @QueryParam("limit") @DefaultValue("50") @Min(1) @Max(200) int limit) {
        return versions.history(caller.scope(), id, offset, limit);
    }

    @GET
    @Path("{id}/versions/{number}")
    @RolesAllowed(Role.STAFF)
    @Operation(operationId = "getSequenceVersion", summary = "One version with its text")
    public SequenceTextView version(@PathParam("id") UUID id, @PathParam("number") @Min(1) int number) {
        return versions.text(caller.scope(), id, number);
    }

    @GET
    @Path("{id}/versions/{number}/file")
    @RolesAllowed(Role.STAFF)
    @APIResponse(
            responseCode = "200",
            description = "The file",
            content =
                    @Content(
                            mediaType = MediaType.APPLICATION_OCTET_STREAM,
                            schema = @Schema(type = SchemaType.STRING, format = "binary")))
    @Operation(operationId = "downloadSequenceVersion", summary = "One version as it was uploaded")
    public Response file(@PathParam("id") UUID id, @PathParam("number") @Min(1) int number) {
        return versions.download(caller.scope(), id, number);
    }

    @POST
    @Path("{id}/retire")
    @RolesAllowed(Role.MANAGES)
    @Operation(operationId = "retireSequenceFile", summary = "Take a file out of use; its versions and runs stay")
    public SequenceFileView retire(@PathParam("id") UUID id) {
        return librarian.retire(caller.get(), id);
    }

    @POST
    @Path("{id}/restore")
    @RolesAllowed(Role.MANAGES)
    @Operation(operationId = "restoreSequenceFile", summary = "Put a retired file back in use")
    public SequenceFileView restore(@PathParam("id") UUID id) {
        return librarian.restore(caller.get(), id);
    }
}
