package dev.busproof.orchestrator.campaigns;

import dev.busproof.orchestrator.campaigns.snapshot.Particulars;
import dev.busproof.orchestrator.web.ProblemException;
import jakarta.validation.constraints.Size;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.format.DateTimeParseException;
import java.util.stream.Collectors;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

@Schema(description = "Replaces all particulars. What is left out becomes empty.")
public record ParticularsRequest(
        @Size(max = 200) @Nullable String customerName,
        @Size(max = 500) @Nullable String customerAddress,
        @Size(max = 500) @Nullable String labAddress,
        @Size(max = 500) @Nullable String placeOfTesting,
        @Schema(format = "date") @Size(max = 20) @Nullable String receivedOn,
        @Size(max = 2000) @Nullable String itemCondition,
        @Size(max = 4000) @Nullable String deviations,
        @Size(max = 4000) @Nullable String exclusions) {

    static final ParticularsRequest NONE = new ParticularsRequest(null, null, null, null, null, null, null, null);

    Particulars checked(ZoneId zone) {
        return new Particulars(
                text(customerName),
                text(customerAddress),
                text(labAddress),
                text(placeOfTesting),
                text(receivedOn).isEmpty() ? null : date(text(receivedOn), zone),
                text(itemCondition),
                text(deviations),
                text(exclusions));
    }

    private static LocalDate date(String text, ZoneId zone) {
        LocalDate date;
        try {
            date = LocalDate.parse(text);
        } catch (DateTimeParseException e) {
            throw ProblemException.invalid("receivedOn", "'" + text + "' is not a date such as 2026-03-31.");
        }
        if (date.isAfter(LocalDate.now(zone))) {
            throw ProblemException.invalid("receivedOn", "The date of receipt, " + date + ", is still to come.");
        }
        return date;
    }

    private static String text(@Nullable String given) {
        return given == null
                ? ""
                : given.lines()
                        .map(String::stripTrailing)
                        .collect(Collectors.joining("\n"))
                        .strip();
    }
}
