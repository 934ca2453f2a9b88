package dev.busproof.orchestrator.exports;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.busproof.orchestrator.accounts.CurrentCaller;
import dev.busproof.orchestrator.campaigns.CampaignViews;
import dev.busproof.orchestrator.runs.view.RunDetails;
import dev.busproof.orchestrator.runs.view.RunView;
import dev.busproof.orchestrator.web.Api;
import jakarta.validation.constraints.NotNull;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.enums.SchemaType;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

@Path(Api.V1)
@Tag(name = "Exports")
public class ExportResource {
    private final RunDetails runs;
    private final CampaignViews campaigns;
    private final ObjectMapper json;
    private final CurrentCaller caller;

    ExportResource(RunDetails runs, CampaignViews campaigns, ObjectMapper json, CurrentCaller caller) {
        this.campaigns = campaigns;
        this.runs = runs;
        this.json = json;
        this.caller = caller;
    }

    @GET
    @Path("runs/{id}/export")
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
        return download(RunExport.of(run, runs.cases(caller.scope(), id)).export(), format);
    }

    @GET
    @Path("campaigns/{id}/export")
    @Produces(MediaType.WILDCARD)
    @APIResponse(
            responseCode = "200",
            description = "The file",
            content =
                    @Content(
                            mediaType = MediaType.WILDCARD,
                            schema = @Schema(type = SchemaType.STRING, format = "binary")))
    @Operation(
            operationId = "exportCampaign",
            summary = "How each case stands, as JUnit XML, JSON, CSV or one HTML file")
    public Response campaign(@PathParam("id") UUID id, @QueryParam("format") @NotNull ExportFormat format)
            throws IOException {
        return download(CampaignExport.of(campaigns.get(caller.scope(), id)), format);
    }

    private Response download(Export export, ExportFormat format) throws IOException {
        var out = new ByteArrayOutputStream();
        switch (format) {
            case JUNIT -> JunitExport.write(export, out);
            case JSON -> json.writerWithDefaultPrettyPrinter().writeValue(out, export.source());
            case CSV -> CsvExport.write(export, out);
            case HTML -> HtmlExport.write(export, out);
        }
        String name = export.name() + (export.simulated() ? "-simulated" : "") + format.extension();
        return Response.ok(out.toByteArray(), format.mediaType())
                .header(HttpHeaders.CONTENT_DISPOSITION, "attachment; filename=\"" + name + "\"")
                .build();
    }
}
