package dev.busproof.orchestrator.calendar;

import dev.busproof.orchestrator.bookings.Booking;
import dev.busproof.orchestrator.bookings.BookingKind;
import dev.busproof.orchestrator.bookings.Bookings;
import java.nio.charset.StandardCharsets;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;

/** Writes bookings as iCalendar (RFC 5545). Times are in UTC, which each app shows in its own zone. */
final class Ical {
    private static final int MAX_LINE_OCTETS = 75;
    private static final DateTimeFormatter TIME =
            DateTimeFormatter.ofPattern("uuuuMMdd'T'HHmmss'Z'", Locale.ROOT).withZone(ZoneOffset.UTC);

    private final StringBuilder text = new StringBuilder();

    private Ical() {}

    static String write(String name, List<Bookings.Entry> entries) {
        var ical = new Ical();
        ical.line("BEGIN:VCALENDAR");
        ical.line("VERSION:2.0");
        ical.line("PRODID:-//Busproof//Bookings//EN");
        ical.line("X-WR-CALNAME:" + escape(name));
        ical.line("REFRESH-INTERVAL;VALUE=DURATION:PT15M");
        ical.zone();
        entries.forEach(entry -> ical.event(entry.booking(), entry.rig()));
        ical.line("END:VCALENDAR");
        return ical.text.toString();
    }

    /** Section 3.6 wants at least one component, even in a calendar without bookings. */
    private void zone() {
        line("BEGIN:VTIMEZONE");
        line("TZID:UTC");
        line("BEGIN:STANDARD");
        line("DTSTART:19700101T000000");
        line("TZOFFSETFROM:+0000");
        line("TZOFFSETTO:+0000");
        line("END:STANDARD");
        line("END:VTIMEZONE");
    }

    private void event(Booking booking, String rig) {
        String use = booking.kind() == BookingKind.MAINTENANCE ? "maintenance" : booking.holder();
        line("BEGIN:VEVENT");
        line("UID:" + booking.id());
        line("SEQUENCE:" + booking.revision());
        line("DTSTAMP:" + TIME.format(booking.changedAt()));
        line("DTSTART:" + TIME.format(booking.slot().from()));
        line("DTEND:" + TIME.format(booking.slot().to()));
        line("SUMMARY:" + escape(rig + ": " + use));
        line("LOCATION:" + escape(booking.lab() + "/" + rig));
        if (!booking.note().isEmpty()) {
            line("DESCRIPTION:" + escape(booking.note()));
        }
        line("END:VEVENT");
    }

    /** Section 3.3.11. Text may hold no control character but the tab. */
    private static String escape(String value) {
        return value.replaceAll("[\\\\;,]", "\\\\$0").replaceAll("\\R", "\\\\n").replaceAll("[\\p{Cc}&&[^\\t]]", " ");
    }

    /** Section 3.1. A long line is folded between characters, never within one. */
    private void line(String content) {
        int octets = 0;
        for (int codePoint : content.codePoints().toArray()) {
            String character = Character.toString(codePoint);
            int size = character.getBytes(StandardCharsets.UTF_8).length;
            if (octets + size > MAX_LINE_OCTETS) {
                text.append("\r\n ");
                octets = 1;
            }
            text.append(character);
            octets += size;
        }
        text.append("\r\n");
    }
}
