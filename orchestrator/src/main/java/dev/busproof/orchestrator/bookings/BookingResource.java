package dev.busproof.orchestrator.bookings;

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
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestResponse;

@Path(Api.V1 + "/bookings")
@Tag(name = "Bookings")
public class BookingResource {
    private final BookingDesk desk;
    private final Bookings bookings;
    private final CurrentCaller caller;

    BookingResource(BookingDesk desk, Bookings bookings, CurrentCaller caller) {
        this.desk = desk;
        this.bookings = bookings;
        this.caller = caller;
    }

    @POST
    @RolesAllowed(Role.OPERATES)
    @Consumes(MediaType.APPLICATION_JSON)
    @APIResponse(
            responseCode = "201",
            description = "Booked",
            content =
                    @Content(
                            mediaType = MediaType.APPLICATION_JSON,
                            schema = @Schema(implementation = BookingView.class)))
    @Operation(operationId = "createBooking", summary = "Book a rig, or block it for maintenance")
    public RestResponse<BookingView> book(@NotNull @Valid BookingRequest request) {
        BookingView booking = desk.book(caller.get(), request);
        return RestResponse.ResponseBuilder.create(RestResponse.Status.CREATED, booking)
                .header(HttpHeaders.LOCATION, Api.V1 + "/bookings/" + booking.id())
                .build();
    }

    @GET
    @RolesAllowed(Role.STAFF)
    @Operation(operationId = "listBookings", summary = "The bookings, earliest first")
    public BookingPage list(
            @BeanParam BookingFilter filter,
            @QueryParam("offset") @DefaultValue("0") @Min(0) @Max(10_000_000) int offset,
            @QueryParam("limit") @DefaultValue("200") @Min(1) @Max(2000) int limit) {
        return bookings.page(caller.get(), filter, offset, limit);
    }

    @GET
    @Path("{id}")
    @RolesAllowed(Role.STAFF)
    @Operation(operationId = "getBooking", summary = "One booking")
    public BookingView get(@PathParam("id") UUID id) {
        return bookings.get(caller.get(), id);
    }

    @PATCH
    @Path("{id}")
    @RolesAllowed(Role.OPERATES)
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(operationId = "changeBooking", summary = "Move, extend or shorten a booking (holder or manager)")
    public BookingView change(@PathParam("id") UUID id, @NotNull @Valid BookingChangeRequest request) {
        return desk.change(caller.get(), id, request);
    }

    @DELETE
    @Path("{id}")
    @RolesAllowed(Role.OPERATES)
    @Operation(
            operationId = "cancelBooking",
            summary = "Cancel a booking, or end one that has begun (holder or manager)")
    public void cancel(@PathParam("id") UUID id) {
        desk.cancel(caller.get(), id);
    }
}
