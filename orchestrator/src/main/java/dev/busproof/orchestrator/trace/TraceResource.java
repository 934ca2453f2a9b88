package dev.busproof.orchestrator.trace;

import dev.busproof.orchestrator.accounts.CurrentCaller;
import dev.busproof.orchestrator.web.Api;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.enums.SchemaType;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

@Path(Api.V1 + "/runs/{id}")
@Tag(name = "Traces")
public class TraceResource {
    private static final String PCAPNG = "application/x-pcapng";

    private final Traces traces;
    private final CurrentCaller caller;

    TraceResource(Traces traces, CurrentCaller caller) {
        this.traces = traces;
        this.caller = caller;
    }

    @GET
    @Path("telegrams")
    @Operation(operationId = "listTelegrams", summary = "The telegrams whose number is above `after`, in order")
    public TelegramPage list(
            @PathParam("id") UUID id,
            @QueryParam("after") @DefaultValue("0") @Min(0) long after,
            @QueryParam("limit") @DefaultValue("500") @Min(1) @Max(2000) int limit) {
        return traces.page(caller.scope(), id, after, limit);
    }

    @GET
    @Path("telegrams/{number}")
    @Operation(operationId = "getTelegram", summary = "One telegram with its field tree")
    public TelegramDetail get(@PathParam("id") UUID id, @PathParam("number") @Min(1) long number) {
        return traces.detail(caller.scope(), id, number);
    }

    @GET
    @Path("trace.pcapng")
    @APIResponse(
            responseCode = "200",
            description = "The trace",
            content = @Content(mediaType = PCAPNG, schema = @Schema(type = SchemaType.STRING, format = "binary")))
    @Operation(operationId = "getTrace", summary = "The trace so far, for Wireshark")
    public Response pcapng(@PathParam("id") UUID id) {
        return Response.ok(traces.pcapng(caller.scope(), id), PCAPNG)
                .header(HttpHeaders.CONTENT_DISPOSITION, "attachment; filename=\"run-" + id + ".pcapng\"")
                .build();
    }

    @GET
    @Path("trace.xml")
    @APIResponse(
            responseCode = "200",
            description = "The trace",
            content =
                    @Content(
                            mediaType = MediaType.APPLICATION_XML,
                            schema = @Schema(type = SchemaType.STRING, format = "binary")))
    @Operation(operationId = "getMonitorXml", summary = "The link layer of the trace so far, as ETS monitor XML")
    public Response monitorXml(@PathParam("id") UUID id) {
        return Response.ok(traces.monitorXml(caller.scope(), id), MediaType.APPLICATION_XML)
                .header(HttpHeaders.CONTENT_DISPOSITION, "attachment; filename=\"run-" + id + ".xml\"")
                .build();
    }
}
