package dev.busproof.system.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.busproof.system.browser.CalendarPage.Spot;
import dev.busproof.system.support.Api;
import dev.busproof.system.support.SharedStack;
import dev.busproof.system.support.Stack;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** Books on a far day on which the viewer's clocks go back, so that no other test's run is in the way. */
@ExtendWith(SharedStack.class)
class BookingIT {
    private static final String RIG = "demo-ip-router";
    private static final ZoneId VIEWER = ZoneId.of("America/New_York");
    private static final LocalDate DAY = LocalDate.of(2131, 11, 4);
    private static final ZonedDateTime MIDNIGHT = DAY.atStartOfDay(VIEWER);

    private final Stack stack;
    private final Api api;

    BookingIT(Stack stack) {
        this.stack = stack;
        this.api = stack.api();
    }

    @Test
    void aRigIsBookedByMouseKeysAndFingerAcrossTheEndOfSummerTime() {
        String lab = book(at(12, 0), at(13, 0)).path("lab").asText();
        try (Chromium browser = Chromium.start()) {
            CalendarPage calendar = browser.signIn(stack.url(), "admin", stack.password())
                    .calendar("?view=week&rig=" + RIG + "&lab=" + lab + "&date=" + DAY, VIEWER);
            assertThat(calendar.hours(DAY, VIEWER)).hasCount(25);
            assertThat(calendar.hours(DAY.plusDays(1), VIEWER)).hasCount(24);

            calendar.drag(at(1, 5), at(3, 55));
            assertThat(calendar.dialog()).containsText("The clocks show this time twice");
            calendar.bookWithNote("Night test");
            assertThat(calendar.booking("Night test")).containsText("01:00–03:00");
            assertStored(at(1, 0), at(4, 0));

            movesAndExtendsByMouse(calendar);
            movesByKeys(calendar);

            calendar.becomeATablet();
            calendar.swipe(at(7, 30), at(16, 30));
            assertStored(at(15, 15), at(19, 0));

            calendar.booking("Night test").press("Enter");
            calendar.click("Cancel booking");
            calendar.click("Yes, free the rig");
            assertThat(calendar.booking("Night test")).hasCount(0);
            assertThat(api.get(bookings()).path("items")).hasSize(1);
            assertThat(browser.complaints()).singleElement().asString().contains("409");
        }
    }

    private void movesAndExtendsByMouse(CalendarPage calendar) {
        assertThat(calendar.dialog()).hasCount(0);
        calendar.drag(at(2, 30), at(12, 30));
        assertThat(calendar.status()).containsText("The booking stays as it was. " + RIG + " is booked by admin");

        calendar.drag(at(2, 30), at(31, 30));
        assertStored(at(30, 0), at(33, 0));
        calendar.click("Undo");
        assertStored(at(1, 0), at(4, 0));
        assertThat(calendar.status()).containsText("Saved: " + RIG + ", Sun");

        calendar.drag(at(2, 30), at(7, 30));
        assertThat(calendar.booking("Night test")).containsText("05:00–08:00");
        assertThat(calendar.status()).containsText("Saved");
        calendar.drag(at(8, 52), at(9, 52));
        assertThat(calendar.booking("Night test")).containsText("05:00–09:00");
        assertThat(calendar.status()).containsText("Saved");
    }

    private void movesByKeys(CalendarPage calendar) {
        calendar.booking("Night test").focus();
        calendar.press("ArrowLeft", "Escape", "ArrowRight", "Shift+ArrowLeft", "Enter");
        assertThat(calendar.booking("Night test")).containsText("05:15–09:00");
        assertThat(calendar.booking("Night test")).isFocused();
        assertStored(at(6, 15), at(10, 0));
    }

    private JsonNode book(Spot from, Spot to) {
        return api.post(
                "/bookings",
                "{\"rig\": \"%s\", \"from\": \"%s\", \"to\": \"%s\"}"
                        .formatted(RIG, from.time().toInstant(), to.time().toInstant()));
    }

    private void assertStored(Spot from, Spot to) {
        api.awaitAnswer(
                bookings(),
                page -> page.path("items")
                        .valueStream()
                        .anyMatch(booking -> booking.path("from")
                                        .asText()
                                        .equals(from.time().toInstant().toString())
                                && booking.path("to")
                                        .asText()
                                        .equals(to.time().toInstant().toString())));
    }

    private static String bookings() {
        return "/bookings?rig=" + RIG + "&from=" + MIDNIGHT.toInstant();
    }

    /** Counts the time that has passed since midnight, which from the third hour on is one more than the clocks show. */
    private static Spot at(int hours, int minutes) {
        return new Spot(RIG, MIDNIGHT.plusHours(hours).plusMinutes(minutes));
    }
}
