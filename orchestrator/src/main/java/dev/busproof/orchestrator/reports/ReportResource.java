package dev.busproof.orchestrator.reports;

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
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.StreamingOutput;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.enums.SchemaType;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestResponse;

@Path(Api.V1 + "/reports")
@Tag(name = "Reports")
public class ReportResource {
    private final Issuing issuing;
    private final Reports reports;
    private final Chunks chunks;
    private final CurrentCaller caller;

    ReportResource(Issuing issuing, Reports reports, Chunks chunks, CurrentCaller caller) {
        this.issuing = issuing;
        this.reports = reports;
        this.chunks = chunks;
        this.caller = caller;
    }

    @POST
    @RolesAllowed(Role.REVIEWS)
    @Consumes(MediaType.APPLICATION_JSON)
    @APIResponse(
            responseCode = "201",
            description = "Issued",
            content =
                    @Content(
                            mediaType = MediaType.APPLICATION_JSON,
                            schema = @Schema(implementation = ReportView.class)))
    @APIResponse(
            responseCode = "200",
            description = "This approval had its report already",
            content =
                    @Content(
                            mediaType = MediaType.APPLICATION_JSON,
                            schema = @Schema(implementation = ReportView.class)))
    @Operation(
            operationId = "issueReport",
            summary = "Issue the report of an approved campaign; it replaces the campaign's last one")
    public RestResponse<ReportView> issue(@NotNull @Valid ReportRequest request) throws InterruptedException {
        Issuing.Issued issued = issuing.issue(caller.get(), request.campaign());
        return RestResponse.ResponseBuilder.create(
                        issued.fresh() ? RestResponse.Status.CREATED : RestResponse.Status.OK, get(issued.report()))
                .header(HttpHeaders.LOCATION, Api.V1 + "/reports/" + issued.report())
                .build();
    }

    @GET
    @Operation(operationId = "listReports", summary = "The issued reports, newest first")
    public ReportPage list(
            @BeanParam ReportFilter filter,
            @QueryParam("offset") @DefaultValue("0") @Min(0) @Max(10_000_000) int offset,
            @QueryParam("limit") @DefaultValue("50") @Min(1) @Max(200) int limit) {
        return reports.page(caller.scope(), filter, offset, limit);
    }

    @GET
    @Path("{id}")
    @Operation(operationId = "getReport", summary = "One report")
    public ReportView get(@PathParam("id") UUID id) {
        return reports.view(caller.scope(), id);
    }

    @GET
    @Path("{id}/files")
    @Operation(operationId = "listReportFiles", summary = "The files that the bundle's manifest lists")
    public ReportFileList files(@PathParam("id") UUID id) {
        return new ReportFileList(reports.files(caller.scope(), id));
    }

    @GET
    @Path("{id}/bundle")
    @Produces(MediaType.WILDCARD)
    @APIResponse(
            responseCode = "200",
            description = "The bundle",
            content =
                    @Content(
                            mediaType = "application/zip",
                            schema = @Schema(type = SchemaType.STRING, format = "binary")))
    @Operation(operationId = "getReportBundle", summary = "The signed zip, as it was issued")
    public Response bundle(@PathParam("id") UUID id) {
        return download(id, Download.BUNDLE);
    }

    @GET
    @Path("{id}/pdf")
    @Produces(MediaType.WILDCARD)
    @APIResponse(
            responseCode = "200",
            description = "The PDF",
            content =
                    @Content(
                            mediaType = "application/pdf",
                            schema = @Schema(type = SchemaType.STRING, format = "binary")))
    @Operation(operationId = "getReportPdf", summary = "The PDF of the bundle")
    public Response pdf(@PathParam("id") UUID id) {
        return download(id, Download.PDF);
    }

    private Response download(UUID id, Download download) {
        Reports.Stored stored = reports.stored(caller.scope(), id, download);
        StreamingOutput octets = out -> chunks.copy(id, download, stored.size(), out);
        return Response.ok(octets, download.mediaType())
                .header(HttpHeaders.CONTENT_LENGTH, stored.size())
                .header(HttpHeaders.CONTENT_DISPOSITION, "attachment; filename=\"" + stored.fileName() + "\"")
                .build();
    }
}
