package dev.busproof.readings.wave;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The units that instruments write, in signs or in words. */
final class Notation {
    private static final Pattern UNIT = Pattern.compile(
            "(?i)(pico|nano|micro|milli|[pnuµμ\uFFFDm])?(s|secs?|seconds?|v|volts?|voltage|a|amps?|amperes?)(?: ?[ad]c)?");
    private static final Pattern RATE =
            Pattern.compile("(?i)(\\d+(?:[.,]\\d+)?(?:e[-+]?\\d+)?)\\s*([kmg]?)\\s*(?:hz|sa?/s|sps)?");

    /** @param base s, V or A */
    record Scale(String base, double factor) {
        static final String SECONDS = "s";

        boolean isTime() {
            return base.equals(SECONDS);
        }
    }

    private Notation() {}

    /** A file in Windows-1252 has lost its micro sign on the way here, and has U+FFFD in its place. */
    static Optional<Scale> unit(String text) {
        Matcher parts = UNIT.matcher(text.strip());
        if (!parts.matches()) {
            return Optional.empty();
        }
        String prefix = Objects.requireNonNullElse(parts.group(1), "").toLowerCase(Locale.ROOT);
        double factor = switch (prefix) {
            case "" -> 1;
            case "m", "milli" -> 1e-3;
            case "n", "nano" -> 1e-9;
            case "p", "pico" -> 1e-12;
            default -> 1e-6;
        };
        String base = parts.group(2).substring(0, 1).toUpperCase(Locale.ROOT);
        return Optional.of(new Scale(base.equals("S") ? Scale.SECONDS : base, factor));
    }

    /** The seconds between samples at a rate such as {@code 2.5 MHz}. */
    static Optional<Double> intervalAt(String rate) {
        Matcher parts = RATE.matcher(rate.strip());
        if (!parts.matches()) {
            return Optional.empty();
        }
        int thousands = List.of("", "k", "m", "g").indexOf(parts.group(2).toLowerCase(Locale.ROOT));
        double hertz = Double.parseDouble(parts.group(1).replace(',', '.')) * Math.pow(1000, thousands);
        return hertz > 0 && Double.isFinite(hertz) ? Optional.of(1 / hertz) : Optional.empty();
    }
}
