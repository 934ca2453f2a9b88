package dev.busproof.orchestrator.prompts;

import dev.busproof.orchestrator.accounts.CurrentCaller;
import dev.busproof.orchestrator.accounts.Role;
import dev.busproof.orchestrator.files.Download;
import dev.busproof.orchestrator.files.Upload;
import dev.busproof.orchestrator.web.Api;
import jakarta.annotation.security.RolesAllowed;
import jakarta.transaction.Transactional;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.enums.SchemaType;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

@Path(Api.V1 + "/prompts")
@Tag(name = "Prompts")
public class PromptResource {

    private final Prompts prompts;
    private final PromptFiles files;
    private final Answering answering;
    private final CurrentCaller caller;

    PromptResource(Prompts prompts, PromptFiles files, Answering answering, CurrentCaller caller) {
        this.prompts = prompts;
        this.files = files;
        this.answering = answering;
        this.caller = caller;
    }

    @GET
    @RolesAllowed(Role.OPERATES)
    @Operation(operationId = "listPrompts", summary = "The prompts that wait for an answer, the most urgent first")
    public WaitingPromptList waiting() {
        return prompts.waiting(caller.scope());
    }

    @POST
    @Path("{id}/answer")
    @Consumes(MediaType.APPLICATION_JSON)
    @RolesAllowed(Role.OPERATES)
    @Operation(operationId = "answerPrompt", summary = "Answer a prompt; the first answer stands")
    public PromptView answer(@PathParam("id") UUID id, @NotNull @Valid AnswerRequest request) {
        return answering.answer(caller.get(), id, request.choice());
    }

    @POST
    @Path("{id}/files")
    @Consumes(MediaType.APPLICATION_OCTET_STREAM)
    @RolesAllowed(Role.OPERATES)
    @RequestBody(
            required = true,
            content =
                    @Content(
                            mediaType = MediaType.APPLICATION_OCTET_STREAM,
                            schema = @Schema(type = SchemaType.STRING, format = "binary")))
    @Operation(operationId = "attachPromptFile", summary = "Attach a photo or file to a prompt that waits")
    public PromptView attach(
            @PathParam("id") UUID id,
            @QueryParam("name") @NotBlank @Size(max = 200) String name,
            byte @Nullable [] content) {
        return answering.attach(caller.get(), id, new Upload(name, content));
    }

    @DELETE
    @Path("{id}/files/{file}")
    @RolesAllowed(Role.OPERATES)
    @Operation(operationId = "removePromptFile", summary = "Take a file back, while the prompt still waits")
    public PromptView detach(@PathParam("id") UUID id, @PathParam("file") UUID file) {
        return answering.detach(caller.get(), id, file);
    }

    @GET
    @Path("{id}/files/{file}")
    @Produces(MediaType.WILDCARD)
    @Transactional
    @APIResponse(
            responseCode = "200",
            description = "The file",
            content =
                    @Content(
                            mediaType = MediaType.WILDCARD,
                            schema = @Schema(type = SchemaType.STRING, format = "binary")))
    @Operation(operationId = "getPromptFile", summary = "A file of a prompt; all but pictures come as downloads")
    public Response file(@PathParam("id") UUID id, @PathParam("file") UUID fileId) {
        PromptFileView file = files.one(prompts.visible(caller.scope(), id), fileId);
        return Download.of(file.name(), file.mediaType(), files.content(file));
    }
}
