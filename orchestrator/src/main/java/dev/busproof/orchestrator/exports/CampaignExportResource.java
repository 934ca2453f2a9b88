package dev.busproof.orchestrator.exports;

import dev.busproof.orchestrator.accounts.CurrentCaller;
import dev.busproof.orchestrator.campaigns.CampaignViews;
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

@Path(Api.V1 + "/campaigns")
@Tag(name = "Exports")
public class CampaignExportResource {
    private final CampaignViews campaigns;
    private final ExportFiles files;
    private final CurrentCaller caller;

    CampaignExportResource(CampaignViews campaigns, ExportFiles files, CurrentCaller caller) {
        this.campaigns = campaigns;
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
    @Operation(
            operationId = "exportCampaign",
            summary = "How each case stands, as JUnit XML, JSON, CSV or one HTML file")
    public Response campaign(@PathParam("id") UUID id, @QueryParam("format") @NotNull ExportFormat format)
            throws IOException {
        return files.download(CampaignExport.of(campaigns.get(caller.scope(), id)), format);
    }
}
