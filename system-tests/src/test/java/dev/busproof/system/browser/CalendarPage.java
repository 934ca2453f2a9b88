package dev.busproof.system.browser;

import static dev.busproof.system.browser.Roles.mentioning;
import static dev.busproof.system.browser.Roles.named;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.microsoft.playwright.CDPSession;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Mouse;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.BoundingBox;
import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;

/** The calendar as a viewer in some zone sees it. It finds a time by its share of that zone's day. */
public final class CalendarPage {
    private static final int STEPS = 4;

    private final Page page;
    private final ZoneId zone;
    private final CDPSession browser;

    /** A rig and a time in the calendar. */
    public record Spot(String rig, ZonedDateTime time) {}

    private record Pixel(double x, double y) {}

    CalendarPage(Page page, String address, ZoneId zone) {
        this.page = page;
        this.zone = zone;
        this.browser = page.context().newCDPSession(page);
        var override = new JsonObject();
        override.addProperty("timezoneId", zone.getId());
        browser.send("Emulation.setTimezoneOverride", override);
        page.navigate(address);
    }

    public Locator hours(LocalDate date, ZoneId of) {
        return day(date).locator("[data-zone='" + of.getId() + "'] span");
    }

    public Locator booking(String note) {
        return mentioning(page.getByRole(AriaRole.MAIN), AriaRole.BUTTON, note);
    }

    public Locator dialog() {
        return page.getByRole(AriaRole.DIALOG);
    }

    public Locator status() {
        return page.locator("main [aria-live]");
    }

    public void click(String button) {
        named(page, AriaRole.BUTTON, button).click();
    }

    public void press(String... keys) {
        List.of(keys).forEach(page.keyboard()::press);
    }

    public void bookWithNote(String note) {
        dialog().getByLabel("Note").fill(note);
        press("Enter");
    }

    public void drag(Spot from, Spot to) {
        Pixel end = pixel(to);
        Pixel start = pixel(from);
        page.mouse().move(start.x(), start.y());
        page.mouse().down();
        page.mouse().move(end.x(), end.y(), new Mouse.MoveOptions().setSteps(STEPS));
        page.mouse().up();
    }

    public void becomeATablet() {
        page.setViewportSize(820, 1180);
        var touch = new JsonObject();
        touch.addProperty("enabled", true);
        browser.send("Emulation.setTouchEmulationEnabled", touch);
    }

    /** Playwright can only tap, so the finger goes through Chromium's own protocol. */
    public void swipe(Spot from, Spot to) {
        Pixel end = pixel(to);
        Pixel start = pixel(from);
        touch("touchStart", start);
        for (int i = 1; i <= STEPS; i++) {
            touch(
                    "touchMove",
                    new Pixel(
                            start.x() + (end.x() - start.x()) * i / STEPS,
                            start.y() + (end.y() - start.y()) * i / STEPS));
        }
        touch("touchEnd");
    }

    private void touch(String type, Pixel... fingers) {
        var points = new JsonArray();
        for (Pixel finger : fingers) {
            var point = new JsonObject();
            point.addProperty("x", finger.x());
            point.addProperty("y", finger.y());
            points.add(point);
        }
        var event = new JsonObject();
        event.addProperty("type", type);
        event.add("touchPoints", points);
        browser.send("Input.dispatchTouchEvent", event);
    }

    private Pixel pixel(Spot spot) {
        LocalDate date = spot.time().withZoneSameInstant(zone).toLocalDate();
        ZonedDateTime midnight = date.atStartOfDay(zone);
        double share = (double) Duration.between(midnight, spot.time()).toSeconds()
                / (double) Duration.between(midnight, midnight.plusDays(1)).toSeconds();
        BoundingBox lane = mentioning(day(date), AriaRole.GROUP, spot.rig()).boundingBox();
        return new Pixel(lane.x + share * lane.width, lane.y + lane.height * 0.4);
    }

    private Locator day(LocalDate date) {
        return named(
                page,
                AriaRole.REGION,
                DateTimeFormatter.ofPattern("EEE uuuu-MM-dd", Locale.UK).format(date));
    }
}
