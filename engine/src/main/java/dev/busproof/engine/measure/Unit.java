package dev.busproof.engine.measure;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/**
 * A unit as a power of ten of its base, so that converting never rounds.
 *
 * @param base such as V or V/s; empty for a count
 */
record Unit(String base, int exponent) {
    private static final Map<String, String> BASES = Map.ofEntries(
            Map.entry("v", "V"),
            Map.entry("vdc", "V"),
            Map.entry("a", "A"),
            Map.entry("adc", "A"),
            Map.entry("w", "W"),
            Map.entry("f", "F"),
            Map.entry("ω", "Ω"),
            Map.entry("ohm", "Ω"),
            Map.entry("s", "s"),
            Map.entry("m", "m"),
            Map.entry("hz", "Hz"),
            Map.entry("bd", "Bd"),
            Map.entry("baud", "Bd"));
    private static final Map<String, String> WITHOUT_PREFIX =
            Map.of("", "", "%", "%", "ppm", "ppm", "°c", "°C", "db", "dB", "dbm", "dBm");
    private static final Map<Character, Integer> PREFIXES =
            Map.of('p', -12, 'n', -9, 'u', -6, 'μ', -6, 'm', -3, 'k', 3, 'g', 9);

    /** Both milli and mega are in use with these. With all others M means milli, as it does in SCPI. */
    private static final Set<String> WITH_MEGA = Set.of("Ω", "Hz", "Bd");

    /** Spellings which show that the letter case of the text was left alone. */
    private static final Set<String> WITH_CASE = Set.of("Ω", "Ohm", "Hz", "Bd", "Baud");

    /** @throws IllegalArgumentException with a sentence for the user */
    static Unit parse(String text) {
        // This also makes one character of the micro sign and mu, and of the ohm sign and omega.
        String symbol = Normalizer.normalize(text, Normalizer.Form.NFKC).replace(" ", "");
        int slash = symbol.indexOf('/');
        if (slash <= 0) {
            return simple(symbol, text);
        }
        Unit above = simple(symbol.substring(0, slash), text);
        Unit below = simple(symbol.substring(slash + 1), text);
        return new Unit(above.base + "/" + below.base, above.exponent - below.exponent);
    }

    /** @throws IllegalArgumentException if the two units do not measure the same thing */
    static BigDecimal convert(BigDecimal value, String from, String to) {
        Unit source = parse(from);
        Unit target = parse(to);
        if (!source.base.equals(target.base)) {
            throw new IllegalArgumentException(
                    "'" + from + "' cannot be converted to " + (to.isEmpty() ? "a count" : to) + ".");
        }
        return value.scaleByPowerOfTen(source.exponent - target.exponent);
    }

    private static Unit simple(String symbol, String whole) {
        String lower = symbol.toLowerCase(Locale.ROOT);
        String bare = WITHOUT_PREFIX.getOrDefault(lower, BASES.get(lower));
        if (bare != null) {
            return new Unit(bare, 0);
        }
        Integer exponent = PREFIXES.get(lower.charAt(0));
        String base = BASES.get(lower.substring(1));
        if (exponent == null || base == null) {
            throw new IllegalArgumentException("'" + whole + "' is not a known unit.");
        }
        if (lower.charAt(0) != 'm' || !WITH_MEGA.contains(base)) {
            return new Unit(base, exponent);
        }
        if (!WITH_CASE.contains(symbol.substring(1))) {
            throw new IllegalArgumentException(
                    "'" + whole + "' could be milli or mega. Write m" + base + " or M" + base + ".");
        }
        return new Unit(base, symbol.charAt(0) == 'M' ? 6 : -3);
    }
}
