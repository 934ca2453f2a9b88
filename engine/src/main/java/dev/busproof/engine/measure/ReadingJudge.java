package dev.busproof.engine.measure;

import dev.busproof.engine.result.Verdict;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Holds readings against limits. Runs and sheets both get their verdicts here, in exact decimals. */
public final class ReadingJudge {
    private final DecisionRule rule;
    private final Map<String, JudgedReading> judged = new LinkedHashMap<>();
    private final List<String> failures = new ArrayList<>();
    private final List<String> doubts = new ArrayList<>();

    private ReadingJudge(DecisionRule rule) {
        this.rule = rule;
    }

    /**
     * For quantities that concern every device.
     *
     * @throws IllegalArgumentException with a sentence for the user, if a reading is of no quantity or not its only one
     */
    public static Judgement judge(List<Quantity> quantities, List<Reading> readings, DecisionRule rule) {
        return judge(quantities, readings, rule, Map.of());
    }

    /**
     * Judges the quantities that concern a device. A reading of another shows that the declaration is not the device's,
     * so it keeps the case from passing.
     *
     * @param declared with the defaults filled in
     */
    public static Judgement judge(
            List<Quantity> quantities, List<Reading> readings, DecisionRule rule, Map<String, String> declared) {
        List<Quantity> due = quantities.stream()
                .filter(quantity -> quantity.proviso().holds(declared))
                .toList();
        var judge = new ReadingJudge(rule);
        for (Reading reading : readings) {
            Quantity quantity = find(quantities, reading.quantity());
            if (!due.contains(quantity)) {
                judge.doubts.add(quantity.title() + ": there is a reading, but by the declaration it takes "
                        + quantity.proviso() + ".");
            }
        }
        if (due.stream().noneMatch(Quantity::binding)) {
            judge.doubts.add("The declaration leaves nothing to measure.");
        }
        Map<String, Reading> byQuantity = byQuantity(quantities, readings);
        due.forEach(quantity -> judge.add(quantity, byQuantity.get(quantity.id())));
        return judge.conclude();
    }

    private static Map<String, Reading> byQuantity(List<Quantity> quantities, List<Reading> readings) {
        requireJudgeable(quantities);
        var byQuantity = new HashMap<String, Reading>();
        for (Reading reading : readings) {
            if (byQuantity.put(find(quantities, reading.quantity()).id(), reading) != null) {
                throw new IllegalArgumentException("There are two readings of " + reading.quantity() + ".");
            }
        }
        return byQuantity;
    }

    /** @throws IllegalArgumentException naming the quantities that there are */
    public static Quantity find(List<Quantity> quantities, String id) {
        return quantities.stream()
                .filter(quantity -> quantity.id().equalsIgnoreCase(id))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("The case has no quantity '" + id + "'. It has: "
                        + quantities.stream().map(Quantity::id).collect(Collectors.joining(", ")) + "."));
    }

    /** Refuses quantities that would pass whatever is read. */
    public static void requireJudgeable(List<Quantity> quantities) {
        var earlier = new HashSet<String>();
        for (Quantity quantity : quantities) {
            boolean limited = quantity.min() != null || quantity.max() != null;
            if (!limited || !earlier.containsAll(quantity.presupposes()) || !earlier.add(quantity.id())) {
                throw new IllegalArgumentException(
                        quantity.id() + " needs a limit, an id of its own, and a place after what it presupposes.");
            }
        }
        if (quantities.stream().noneMatch(Quantity::binding)) {
            throw new IllegalArgumentException("No quantity binds the device.");
        }
    }

    private void add(Quantity quantity, @Nullable Reading reading) {
        Optional<String> unread = reading == null ? Optional.empty() : reading.caveat(Caveat.Effect.NO_VALUE);
        if (unread.isPresent()) {
            judged.put(quantity.id(), new JudgedReading(quantity, null, Standing.MISSING));
            doubts.add(quantity.title() + ": " + unread.get() + ".");
            return;
        }
        Optional<String> voided = reading == null ? Optional.empty() : whyVoid(quantity, reading);
        Standing standing = reading == null
                ? Standing.MISSING
                : voided.isPresent() ? Standing.VOID : compare(quantity, reading, rule.guardBand(reading));
        var entry = new JudgedReading(quantity, reading, standing);
        judged.put(quantity.id(), entry);
        if (standing != Standing.WITHIN) {
            String sentence = quantity.title() + ": " + voided.orElseGet(() -> complaint(entry)) + ".";
            (entry.fails() ? failures : doubts).add(sentence);
        }
    }

    private Optional<String> whyVoid(Quantity quantity, Reading reading) {
        Optional<String> weak = reading.caveat(Caveat.Effect.NO_PASS);
        if (weak.isPresent() && compare(quantity, reading, reading.uncertainty()) != Standing.OUTSIDE) {
            return weak;
        }
        BigDecimal floor = quantity.floor();
        if (floor != null && reading.value().subtract(rule.guardBand(reading)).compareTo(floor) < 0) {
            return Optional.of(quantity.show(reading.value()) + " is not clearly above " + quantity.show(floor)
                    + ", so no device was shown to be connected");
        }
        return quantity.presupposes().stream()
                .map(id -> Objects.requireNonNull(judged.get(id), id))
                .filter(other -> other.standing() != Standing.WITHIN)
                .findFirst()
                .map(other -> "it counts only if \"" + other.quantity().title() + "\" is within its limits");
    }

    private static Standing compare(Quantity quantity, Reading reading, BigDecimal guardBand) {
        BigDecimal lowest = reading.value().subtract(guardBand);
        BigDecimal highest = reading.value().add(guardBand);
        if (isBelow(highest, quantity.min()) || isAbove(lowest, quantity.max())) {
            return Standing.OUTSIDE;
        }
        return isBelow(lowest, quantity.min()) || isAbove(highest, quantity.max())
                ? Standing.STRADDLING
                : Standing.WITHIN;
    }

    private static boolean isBelow(BigDecimal value, @Nullable BigDecimal limit) {
        return limit != null && value.compareTo(limit) < 0;
    }

    private static boolean isAbove(BigDecimal value, @Nullable BigDecimal limit) {
        return limit != null && value.compareTo(limit) > 0;
    }

    private static String complaint(JudgedReading entry) {
        Reading reading = entry.reading();
        if (reading == null) {
            return entry.shown();
        }
        String comparison = "expected " + entry.quantity().limits() + ", read " + entry.shown()
                + (reading.spot() == null ? "" : " at " + reading.spot().place());
        if (entry.standing() == Standing.STRADDLING) {
            return comparison + ", which straddles a limit"
                    + reading.caveat(Caveat.Effect.ADVICE)
                            .map(advice -> "; " + advice)
                            .orElse("");
        }
        return entry.fails() ? comparison : comparison + ", so the set-up was not right";
    }

    private Judgement conclude() {
        List<JudgedReading> all = List.copyOf(judged.values());
        if (!failures.isEmpty()) {
            return new Judgement(rule, all, Verdict.FAIL, String.join(" ", failures));
        }
        return new Judgement(
                rule, all, doubts.isEmpty() ? Verdict.PASS : Verdict.INCONCLUSIVE, String.join(" ", doubts));
    }
}
