package dev.busproof.agent.driver.radio;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.busproof.codec.Octets;
import dev.busproof.codec.rf.Blocks;
import dev.busproof.codec.rf.Chips;
import dev.busproof.codec.rf.Envelope;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A line of rtl_433 that shows it at work: chips, or statistics, which hold no frames. */
record Rtl433Report(List<Octets> frames) {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final Pattern CODE = Pattern.compile("\\{(\\d{1,6})}(\\p{XDigit}*)");
    private static final String HEADER =
            Envelope.VIOLATION.plus(Envelope.SYNC_WORD).text();

    /**
     * Empty for a line of another sort.
     *
     * @throws IllegalArgumentException if it cannot be read
     */
    static Optional<Rtl433Report> parse(String line) {
        JsonNode report;
        try {
            report = JSON.readTree(line);
        } catch (JsonProcessingException e) {
            throw new IllegalArgumentException("It is not JSON.", e);
        }
        if (report.has("frames")) {
            return Optional.of(new Rtl433Report(List.of()));
        }
        if (!report.has("model")) {
            return Optional.empty();
        }
        if (report.path("codes").isEmpty()) {
            throw new IllegalArgumentException("It has no chips.");
        }
        var frames = new ArrayList<Octets>();
        report.path("codes").forEach(code -> frames.addAll(framesIn(chipsOf(code.asText()))));
        return Optional.of(new Rtl433Report(frames));
    }

    /** Reads {@code {COUNT}HEX}. */
    private static Chips chipsOf(String code) {
        Matcher parts = CODE.matcher(code);
        if (!parts.matches()
                || Integer.parseInt(parts.group(1)) > 4 * parts.group(2).length()) {
            throw new IllegalArgumentException("Its chips are cut short.");
        }
        String hex = parts.group(2);
        return Chips.plain(Octets.fromHex(hex.length() % 2 == 0 ? hex : hex + "0"))
                .slice(0, Integer.parseInt(parts.group(1)));
    }

    /** A frame ends where its length octet says, or sooner where its coding does. Noise may follow it. */
    private static List<Octets> framesIn(Chips chips) {
        var frames = new ArrayList<Octets>();
        for (int at = chips.text().indexOf(HEADER); at >= 0; at = chips.text().indexOf(HEADER, at + HEADER.length())) {
            Octets octets = chips.slice(at + HEADER.length(), chips.length()).fromManchester();
            if (!octets.isEmpty()) {
                frames.add(octets.slice(0, Math.min(octets.length(), Blocks.lengthOnAir(octets.u8(0)))));
            }
        }
        return frames;
    }
}
