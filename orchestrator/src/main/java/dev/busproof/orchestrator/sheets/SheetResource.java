package dev.busproof.orchestrator.sheets;

import dev.busproof.orchestrator.accounts.CurrentCaller;
import dev.busproof.orchestrator.accounts.Role;
import dev.busproof.orchestrator.catalog.Catalogs;
import dev.busproof.orchestrator.catalog.StoredCase;
import dev.busproof.orchestrator.files.Download;
import dev.busproof.orchestrator.web.Api;
import dev.busproof.orchestrator.web.ProblemException;
import dev.busproof.readings.ReadingsTemplate;
import jakarta.annotation.security.RolesAllowed;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.nio.charset.StandardCharsets;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.enums.SchemaType;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jspecify.annotations.Nullable;

@Path(Api.V1 + "/sheets")
@Tag(name = "Sheets")
public class SheetResource {
    private static final String CSV = "text/csv; charset=utf-8";

    private final Sheets sheets;
    private final Drafting drafting;
    private final SheetFiles files;
    private final Captures captures;
    private final Catalogs catalogs;
    private final CurrentCaller caller;

    SheetResource(
            Sheets sheets,
            Drafting drafting,
            SheetFiles files,
            Captures captures,
            Catalogs catalogs,
            CurrentCaller caller) {
        this.sheets = sheets;
        this.drafting = drafting;
        this.files = files;
        this.captures = captures;
        this.catalogs = catalogs;
        this.caller = caller;
    }

    @GET
    @Operation(operationId = "listSheets", summary = "The sheets, newest first")
    public SheetPage list(
            @QueryParam("device") @Nullable UUID device,
            @QueryParam("case") @Size(max = 100) @Nullable String caseId,
            @QueryParam("offset") @DefaultValue("0") @Min(0) @Max(10_000_000) int offset,
            @QueryParam("limit") @DefaultValue("50") @Min(1) @Max(200) int limit) {
        return sheets.page(caller.scope(), device, caseId, offset, limit);
    }

    @POST
    @Consumes(MediaType.APPLICATION_JSON)
    @RolesAllowed(Role.OPERATES)
    @ResponseStatus(201)
    @APIResponse(
            responseCode = "201",
            description = "Stored",
            content =
                    @Content(
                            mediaType = MediaType.APPLICATION_JSON,
                            schema = @Schema(implementation = SheetView.class)))
    @Operation(operationId = "submitSheet", summary = "Judge readings or a checklist, and store them for good")
    public SheetView submit(@NotNull @Valid SheetRequest request) {
        return sheets.submit(caller.get(), request);
    }

    @POST
    @Path("preview")
    @Consumes(MediaType.APPLICATION_JSON)
    @RolesAllowed(Role.OPERATES)
    @Operation(operationId = "previewSheet", summary = "Judge a sheet, and store nothing")
    public SheetPreview preview(@NotNull @Valid SheetRequest request) {
        return drafting.draft(caller.scope(), request).preview();
    }

    @GET
    @Path("template")
    @Produces(MediaType.WILDCARD)
    @APIResponse(
            responseCode = "200",
            description = "The template",
            content = @Content(mediaType = "text/csv", schema = @Schema(type = SchemaType.STRING)))
    @Operation(operationId = "getReadingsTemplate", summary = "A CSV file for the readings of a case")
    public Response template(
            @QueryParam("case") @NotBlank @Size(max = 100) String caseId,
            @QueryParam("version") @Nullable String version) {
        StoredCase entry = SheetCases.find(catalogs.versionOrCurrent(version), caseId);
        String text = ReadingsTemplate.of(entry.id(), SheetCases.quantities(entry));
        return Download.of(entry.id().replace('/', '-') + ".csv", CSV, text.getBytes(StandardCharsets.UTF_8));
    }

    @GET
    @Path("{id}")
    @Operation(operationId = "getSheet", summary = "One sheet")
    public SheetView get(@PathParam("id") UUID id) {
        return sheets.visible(caller.scope(), id);
    }

    @GET
    @Path("{id}/files/{file}")
    @Produces(MediaType.WILDCARD)
    @APIResponse(
            responseCode = "200",
            description = "The file",
            content =
                    @Content(
                            mediaType = MediaType.WILDCARD,
                            schema = @Schema(type = SchemaType.STRING, format = "binary")))
    @Operation(operationId = "getSheetEvidence", summary = "A file of a sheet; all but pictures come as downloads")
    public Response file(@PathParam("id") UUID id, @PathParam("file") UUID fileId) {
        SheetFileView file = evidence(id, fileId);
        return Download.of(file.name(), file.mediaType(), files.content(file.id()));
    }

    @GET
    @Path("{id}/files/{file}/waveform")
    @Operation(operationId = "plotSheetEvidence", summary = "A stretch of a waveform of a sheet, for a plot")
    public WaveformPlot plot(
            @PathParam("id") UUID id, @PathParam("file") UUID fileId, @BeanParam @Valid PlotQuery query) {
        return WaveformPlot.of(captures, evidence(id, fileId), query);
    }

    private SheetFileView evidence(UUID sheet, UUID fileId) {
        return get(sheet).files().stream()
                .filter(each -> each.id().equals(fileId))
                .findFirst()
                .orElseThrow(() -> ProblemException.notFound("The sheet has no file " + fileId + "."));
    }
}
