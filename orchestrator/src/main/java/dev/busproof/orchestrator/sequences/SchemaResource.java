package dev.busproof.orchestrator.sequences;

import dev.busproof.catalog.sequences.Sequences;
import dev.busproof.orchestrator.web.Api;
import jakarta.annotation.security.PermitAll;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.nio.charset.StandardCharsets;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.enums.SchemaType;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.security.SecurityRequirements;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

/** An editor fetches the schema without signing in. It is the same for all labs, and holds nothing of theirs. */
@Path(Api.V1 + "/sequence-schema.json")
@Tag(name = "Sequences")
public class SchemaResource {
    @GET
    @PermitAll
    @SecurityRequirements
    @Produces("application/json;charset=UTF-8")
    @APIResponse(
            responseCode = "200",
            description = "The schema",
            content = @Content(mediaType = MediaType.APPLICATION_JSON, schema = @Schema(type = SchemaType.OBJECT)))
    @Operation(operationId = "getSequenceSchema", summary = "The JSON Schema of sequence files, without signing in")
    public byte[] get() {
        return Sequences.schema().getBytes(StandardCharsets.UTF_8);
    }
}
