package dev.busproof.orchestrator.exports;

import dev.busproof.orchestrator.accounts.CurrentCaller;
import dev.busproof.orchestrator.runs.view.RunDetails;
import dev.busproof.orchestrator.runs.view.RunView;
import dev.busproof.orchestrator.web.Api;
import jakarta.validation.constraints.NotNull;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.enums.SchemaType;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

@Path(Api.V1 + "/runs")
@Tag(name = "Exports")
public class RunExportResource {
    private final RunDetails runs;
    private final ExportFiles files;
    private final CurrentCaller caller;

    RunExportResource(RunDetails runs, ExportFiles files, CurrentCaller caller) {
        this.runs = runs;
        this.files = files;
        this.caller = caller;
    }

    @GET
    @Path("{id}/export")
    @Produces(MediaType.WILDCARD)
    @APIResponse(
            responseCode = "200",
            description = "The file",
            content =
                    @Content(
                            mediaType = MediaType.WILDCARD,
                            schema = @Schema(type = SchemaType.STRING, format = "binary")))
    @Operation(operationId = "exportRun", summary = "The results so far as JUnit XML, JSON, CSV or one HTML file")
    public Response run(@PathParam("id") UUID id, @QueryParam("format") @NotNull ExportFormat format)
            throws IOException {
        // The run first: one that is read as over then has all of its results.
        RunView run = runs.get(caller.scope(), id);
        return files.download(RunExport.of(run, runs.cases(caller.scope(), id)).export(), format);
    }
}
