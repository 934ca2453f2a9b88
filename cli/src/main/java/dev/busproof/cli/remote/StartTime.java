package dev.busproof.cli.remote;

import dev.busproof.cli.CommandFailure;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeParseException;
import java.util.List;

/** Reads the value of {@code --at}. */
final class StartTime {
    private StartTime() {}

    /** @param now in the zone of a time that has no offset */
    static OffsetDateTime parse(String text, ZonedDateTime now) {
        String time = text.strip().replace(' ', 'T');
        try {
            if (time.matches("\\d\\d?:\\d\\d")) {
                LocalDateTime today = now.toLocalDate().atTime(LocalTime.parse(time.length() < 5 ? "0" + time : time));
                return inZone(today.isAfter(now.toLocalDateTime()) ? today : today.plusDays(1), now);
            }
            return time.matches(".*T[\\d:.]+") ? inZone(LocalDateTime.parse(time), now) : OffsetDateTime.parse(time);
        } catch (DateTimeParseException unreadable) {
            throw CommandFailure.wrongUse(
                    "--at takes a time such as 22:00, 2031-03-30T09:00 or 2031-03-30T09:00+02:00, not '" + text + "'.");
        }
    }

    private static OffsetDateTime inZone(LocalDateTime local, ZonedDateTime now) {
        List<ZoneOffset> offsets = now.getZone().getRules().getValidOffsets(local);
        if (offsets.isEmpty()) {
            throw CommandFailure.wrongUse("The clocks in " + now.getZone() + " skip " + local + ".");
        }
        if (offsets.size() > 1) {
            throw CommandFailure.wrongUse("The clocks in " + now.getZone() + " show " + local + " twice. Give "
                    + local.atOffset(offsets.get(0)) + " or " + local.atOffset(offsets.get(1)) + ".");
        }
        return local.atOffset(offsets.get(0));
    }
}
