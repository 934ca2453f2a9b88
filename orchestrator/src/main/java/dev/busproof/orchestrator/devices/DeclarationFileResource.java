package dev.busproof.orchestrator.devices;

import dev.busproof.catalog.Catalog;
import dev.busproof.engine.settings.DeclarationFile;
import dev.busproof.orchestrator.accounts.Role;
import dev.busproof.orchestrator.web.Api;
import dev.busproof.orchestrator.web.ProblemException;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import java.util.Objects;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.enums.SchemaType;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

@Path(Api.V1 + "/declaration-files")
@Tag(name = "Devices")
public class DeclarationFileResource {
    @POST
    @Consumes(MediaType.APPLICATION_OCTET_STREAM)
    @RolesAllowed(Role.OPERATES)
    @RequestBody(
            required = true,
            content =
                    @Content(
                            mediaType = MediaType.APPLICATION_OCTET_STREAM,
                            schema = @Schema(type = SchemaType.STRING, format = "binary")))
    @Operation(operationId = "readDeclarationFile", summary = "Read and check a declaration file; nothing is stored")
    public DeclarationFileView read(byte @Nullable [] content) {
        Catalog catalog = Catalog.standard();
        try {
            return DeclarationFileView.of(DeclarationFile.read(
                    Objects.requireNonNullElse(content, new byte[0]), catalog.declaration(), catalog.parameters()));
        } catch (IllegalArgumentException e) {
            throw ProblemException.invalid("body", String.valueOf(e.getMessage()));
        }
    }
}
