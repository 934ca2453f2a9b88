package dev.busproof.orchestrator.calendar;

import dev.busproof.orchestrator.accounts.CurrentCaller;
import dev.busproof.orchestrator.accounts.Role;
import dev.busproof.orchestrator.web.Api;
import jakarta.annotation.security.RolesAllowed;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotNull;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.MediaType;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;

@Path(Api.V1 + "/calendar-feeds")
@Tag(name = "Bookings")
@RolesAllowed(Role.STAFF)
public class CalendarFeedResource {
    private final CalendarFeeds feeds;
    private final CurrentCaller caller;

    CalendarFeedResource(CalendarFeeds feeds, CurrentCaller caller) {
        this.feeds = feeds;
        this.caller = caller;
    }

    @GET
    @Operation(operationId = "listCalendarFeeds", summary = "The caller's iCal subscriptions")
    public CalendarFeedList list() {
        return feeds.of(caller.get());
    }

    @POST
    @Consumes(MediaType.APPLICATION_JSON)
    @ResponseStatus(201)
    @APIResponse(
            responseCode = "201",
            description = "Created",
            content =
                    @Content(
                            mediaType = MediaType.APPLICATION_JSON,
                            schema = @Schema(implementation = CreatedCalendarFeed.class)))
    @Operation(operationId = "createCalendarFeed", summary = "Make a secret address for a calendar app")
    public CreatedCalendarFeed create(@NotNull @Valid CalendarFeedRequest request) {
        return feeds.create(caller.get(), request);
    }

    @DELETE
    @Path("{id}")
    @Operation(operationId = "revokeCalendarFeed", summary = "Revoke one of the caller's subscriptions")
    public void revoke(@PathParam("id") UUID id) {
        feeds.revoke(caller.get(), id);
    }
}
