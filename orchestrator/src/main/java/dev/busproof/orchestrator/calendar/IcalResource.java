package dev.busproof.orchestrator.calendar;

import dev.busproof.orchestrator.web.Api;
import jakarta.annotation.security.PermitAll;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.security.SecurityRequirements;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

/** Calendar apps send no headers of ours, so the secret stands in the address. It opens nothing but the feed. */
@Path(IcalResource.PATH)
@Tag(name = "Bookings")
public class IcalResource {
    static final String PATH = Api.V1 + "/ical";
    static final String FILE = "bookings.ics";

    private final CalendarFeeds feeds;

    IcalResource(CalendarFeeds feeds) {
        this.feeds = feeds;
    }

    @GET
    @Path("{secret}/" + FILE)
    @PermitAll
    @SecurityRequirements
    @Produces("text/calendar;charset=UTF-8")
    @Operation(operationId = "readCalendarFeed", summary = "Bookings as iCalendar, without signing in")
    public String read(@PathParam("secret") String secret) {
        return feeds.read(secret);
    }
}
