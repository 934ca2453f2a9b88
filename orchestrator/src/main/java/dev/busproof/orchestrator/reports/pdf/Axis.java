package dev.busproof.orchestrator.reports.pdf;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A linear scale with round ticks, and room on both sides of what it shows. */
record Axis(BigDecimal from, BigDecimal to, BigDecimal step) {
    private static final int MOST_STEPS = 5;

    static Axis around(List<BigDecimal> values) {
        BigDecimal least = Collections.min(values);
        BigDecimal most = Collections.max(values);
        BigDecimal span = most.subtract(least);
        if (span.signum() == 0) {
            span = most.signum() == 0 ? BigDecimal.ONE : most.abs().movePointLeft(1);
        }
        BigDecimal step = stepFor(span);
        BigDecimal margin = span.movePointLeft(1);
        return new Axis(
                least.subtract(margin).divide(step, 0, RoundingMode.FLOOR).multiply(step),
                most.add(margin).divide(step, 0, RoundingMode.CEILING).multiply(step),
                step);
    }

    private static BigDecimal stepFor(BigDecimal span) {
        int magnitude = span.precision() - span.scale() - 2;
        return IntStream.of(2, 5, 10, 20)
                .mapToObj(factor ->
                        BigDecimal.valueOf(factor).scaleByPowerOfTen(magnitude).stripTrailingZeros())
                .filter(step -> step.multiply(BigDecimal.valueOf(MOST_STEPS)).compareTo(span) >= 0)
                .findFirst()
                .orElseThrow();
    }

    List<BigDecimal> ticks() {
        return Stream.iterate(from, tick -> tick.compareTo(to) <= 0, tick -> tick.add(step))
                .toList();
    }

    /** From 0 at the left end to 1 at the right. */
    double place(BigDecimal value) {
        return value.subtract(from)
                .divide(to.subtract(from), 6, RoundingMode.HALF_EVEN)
                .doubleValue();
    }
}
