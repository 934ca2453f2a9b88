package dev.busproof.orchestrator.support;

import static dev.busproof.orchestrator.support.Client.body;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.busproof.orchestrator.bookings.BookingKind;
import dev.busproof.orchestrator.bookings.BookingPage;
import dev.busproof.orchestrator.bookings.BookingRequest;
import dev.busproof.orchestrator.bookings.BookingView;
import dev.busproof.orchestrator.web.Api;
import io.restassured.response.Response;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The bookings of one rig as one caller makes them. */
public record Calendar(Client client, String rig) {

    public static Instant in(Duration time) {
        return Instant.now().plus(time).truncatedTo(ChronoUnit.SECONDS);
    }

    public Response ask(Object from, Object to) {
        return client.post("/bookings", Map.of("rig", rig, "from", from.toString(), "to", to.toString()));
    }

    @CanIgnoreReturnValue
    public BookingView book(Object from, Object to) {
        return body(ask(from, to), 201, BookingView.class);
    }

    @CanIgnoreReturnValue
    public BookingView block(Instant from, Instant to) {
        var request = new BookingRequest(rig, from.toString(), to.toString(), BookingKind.MAINTENANCE, null);
        return body(client.post("/bookings", request), 201, BookingView.class);
    }

    public Response change(BookingView booking, Map<String, Object> changes) {
        Map<String, String> texts = new HashMap<>();
        changes.forEach((name, value) -> texts.put(name, value.toString()));
        return client.request().contentType("application/json").body(texts).patch(Api.V1 + "/bookings/" + booking.id());
    }

    public Response cancel(BookingView booking) {
        return client.delete("/bookings/" + booking.id());
    }

    /** Those that are over too. */
    public List<BookingView> all() {
        return client.get("/bookings?from=2000-01-01T00:00:00Z&rig=" + rig, BookingPage.class)
                .items();
    }
}
