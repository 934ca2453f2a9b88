package dev.busproof.orchestrator.metrics;

import dev.busproof.orchestrator.accounts.CurrentCaller;
import dev.busproof.orchestrator.accounts.Role;
import dev.busproof.orchestrator.web.Api;
import io.prometheus.metrics.expositionformats.PrometheusTextFormatWriter;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.enums.SchemaType;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

@Path(Api.V1 + "/metrics")
@Tag(name = "Operating")
public class MetricsResource {
    private final Metrics metrics;
    private final CurrentCaller caller;

    MetricsResource(Metrics metrics, CurrentCaller caller) {
        this.metrics = metrics;
        this.caller = caller;
    }

    @GET
    @RolesAllowed(Role.STAFF)
    @APIResponse(
            responseCode = "200",
            description = "Prometheus' text format",
            content = @Content(mediaType = MediaType.TEXT_PLAIN, schema = @Schema(type = SchemaType.STRING)))
    @Operation(
            operationId = "getMetrics",
            summary = "Queue, ingest lag, agents and rigs of the labs that the caller sees")
    public Response get() throws IOException {
        var text = new ByteArrayOutputStream();
        PrometheusTextFormatWriter.create().write(text, metrics.in(caller.scope()));
        return Response.ok(text.toByteArray(), PrometheusTextFormatWriter.CONTENT_TYPE)
                .build();
    }
}
