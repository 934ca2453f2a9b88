package dev.busproof.orchestrator.sheets;

import dev.busproof.orchestrator.accounts.CurrentCaller;
import dev.busproof.orchestrator.accounts.Role;
import dev.busproof.orchestrator.catalog.Catalogs;
import dev.busproof.orchestrator.files.Download;
import dev.busproof.orchestrator.files.Upload;
import dev.busproof.orchestrator.web.Api;
import jakarta.annotation.security.RolesAllowed;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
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

@Path(Api.V1 + "/sheet-files")
@Tag(name = "Sheets")
public class SheetFileResource {
    private final SheetFiles files;
    private final Captures captures;
    private final Catalogs catalogs;
    private final CurrentCaller caller;

    SheetFileResource(SheetFiles files, Captures captures, Catalogs catalogs, CurrentCaller caller) {
        this.files = files;
        this.captures = captures;
        this.catalogs = catalogs;
        this.caller = caller;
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
    @Operation(operationId = "uploadSheetFile", summary = "Upload evidence or a CSV file for the sheets of a device")
    public SheetFileView upload(
            @QueryParam("device") @NotNull UUID device,
            @QueryParam("name") @NotBlank @Size(max = 200) String name,
            byte @Nullable [] content) {
        return files.add(caller.get(), device, new Upload(name, content));
    }

    @GET
    @Path("{id}")
    @Produces(MediaType.WILDCARD)
    @RolesAllowed(Role.OPERATES)
    @APIResponse(
            responseCode = "200",
            description = "The file",
            content =
                    @Content(
                            mediaType = MediaType.WILDCARD,
                            schema = @Schema(type = SchemaType.STRING, format = "binary")))
    @Operation(operationId = "getSheetFile", summary = "An uploaded file, whether a sheet has it yet or not")
    public Response file(@PathParam("id") UUID id) {
        SheetFileView file = files.visible(caller.scope(), id);
        return Download.of(file.name(), file.mediaType(), files.content(id));
    }

    @GET
    @Path("{id}/readings")
    @RolesAllowed(Role.OPERATES)
    @Operation(operationId = "importReadings", summary = "Read an uploaded CSV file for a case")
    public ImportedReadings readings(
            @PathParam("id") UUID id,
            @QueryParam("case") @NotBlank @Size(max = 100) String caseId,
            @QueryParam("version") @Nullable String version) {
        SheetFileView file = files.visible(caller.scope(), id);
        return new ImportedReadings(
                files.readings(file, SheetCases.find(catalogs.versionOrCurrent(version), caseId)).stream()
                        .map(reading -> new ReadingRequest(
                                reading.quantity(),
                                reading.value().toPlainString(),
                                reading.uncertainty().toPlainString()))
                        .toList());
    }

    @GET
    @Path("{id}/waveform")
    @RolesAllowed(Role.OPERATES)
    @Operation(operationId = "plotSheetFile", summary = "A stretch of an uploaded waveform, for a plot")
    public WaveformPlot plot(@PathParam("id") UUID id, @BeanParam @Valid PlotQuery query) {
        return WaveformPlot.of(captures, files.visible(caller.scope(), id), query);
    }
}
