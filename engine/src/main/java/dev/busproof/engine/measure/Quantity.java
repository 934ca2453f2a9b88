package dev.busproof.engine.measure;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Something that a case has measured, with its limits. A value on a limit is within it.
 *
 * @param id unique within its case, and stable, because files of readings name it
 * @param floor a reading below it is no reading of a connected device, and shows nothing
 * @param binding false where the limits only show that the set-up was right, so that missing them is no fail
 * @param presupposes the quantities that must be within their limits for this one to count
 * @param feature what it is in a waveform; null if none shows it
 * @param proviso the devices of which it is demanded
 */
public record Quantity(
        String id,
        String title,
        String unit,
        @Nullable BigDecimal min,
        @Nullable BigDecimal max,
        @Nullable BigDecimal floor,
        boolean binding,
        List<Condition> conditions,
        List<String> presupposes,
        @Nullable Feature feature,
        Proviso proviso) {
    public Quantity {
        var unused = Unit.parse(unit);
        if (min != null && max != null && min.compareTo(max) > 0) {
            throw new IllegalArgumentException("The limits of " + id + " are the wrong way round.");
        }
    }

    public Quantity(
            String id,
            String title,
            String unit,
            @Nullable BigDecimal min,
            @Nullable BigDecimal max,
            @Nullable BigDecimal floor,
            boolean binding,
            List<Condition> conditions,
            List<String> presupposes) {
        this(id, title, unit, min, max, floor, binding, conditions, presupposes, null, Proviso.ALWAYS);
    }

    /** One whose limits the clause sets. */
    public static Quantity demanded(String id, String title, String unit) {
        return new Quantity(id, title, unit, null, null, null, true, List.of(), List.of());
    }

    /** One that shows whether the set-up was right. */
    public static Quantity ofSetUp(String id, String title, String unit) {
        return new Quantity(id, title, unit, null, null, null, false, List.of(), List.of());
    }

    public Quantity atLeast(String limit) {
        return new Quantity(
                id, title, unit, new BigDecimal(limit), max, floor, binding, conditions, presupposes, feature, proviso);
    }

    public Quantity atMost(String limit) {
        return new Quantity(
                id, title, unit, min, new BigDecimal(limit), floor, binding, conditions, presupposes, feature, proviso);
    }

    public Quantity meaninglessBelow(String value) {
        return new Quantity(
                id, title, unit, min, max, new BigDecimal(value), binding, conditions, presupposes, feature, proviso);
    }

    public Quantity under(Condition... all) {
        return new Quantity(id, title, unit, min, max, floor, binding, List.of(all), presupposes, feature, proviso);
    }

    public Quantity presupposing(Quantity... others) {
        List<String> ids = Stream.of(others).map(Quantity::id).toList();
        return new Quantity(id, title, unit, min, max, floor, binding, conditions, ids, feature, proviso);
    }

    public Quantity readAs(Feature inWaveform) {
        return new Quantity(id, title, unit, min, max, floor, binding, conditions, presupposes, inWaveform, proviso);
    }

    public Quantity onlyIf(Proviso devices) {
        return new Quantity(id, title, unit, min, max, floor, binding, conditions, presupposes, feature, devices);
    }

    /** For people: {@code ≤ 12 mA}, {@code 21 V to 32 V}. */
    public String limits() {
        if (min == null) {
            return max == null ? "none" : "≤ " + show(max);
        }
        return max == null ? "≥ " + show(min) : show(min) + " to " + show(max);
    }

    String show(BigDecimal value) {
        return new Amount(value, unit).toString();
    }
}
