package dev.busproof.orchestrator.reports.pdf;

import static dev.busproof.orchestrator.documents.Markup.add;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.busproof.orchestrator.documents.Words;
import dev.busproof.orchestrator.measuring.QuantityView;
import dev.busproof.orchestrator.measuring.ReadingView;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jsoup.nodes.Element;

/** Readings against their limits, drawn with boxes. Those with the same unit and limits share a scale. */
final class ReadingPlot {
    private static final double WIDTH_MM = 98;

    private record Scale(String unit, String limits) {}

    private final Axis axis;

    private ReadingPlot(List<ReadingView> readings) {
        this.axis = Axis.around(readings.stream().flatMap(ReadingPlot::extremes).toList());
    }

    static void addAll(Element parent, List<ReadingView> readings) {
        readings.stream()
                .filter(reading -> reading.value() != null)
                .collect(Collectors.groupingBy(
                        reading -> new Scale(
                                reading.quantity().unit(), reading.quantity().limits()),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .forEach((scale, group) -> new ReadingPlot(group).draw(add(parent, "table.plot"), scale, group));
    }

    private static Stream<BigDecimal> extremes(ReadingView reading) {
        QuantityView quantity = reading.quantity();
        return Stream.concat(
                Stream.of(
                        value(reading).subtract(uncertainty(reading)),
                        value(reading).add(uncertainty(reading))),
                Stream.concat(Stream.ofNullable(quantity.min()), Stream.ofNullable(quantity.max()))
                        .map(BigDecimal::new));
    }

    private static BigDecimal value(ReadingView reading) {
        return new BigDecimal(Objects.requireNonNull(reading.value()));
    }

    private static BigDecimal uncertainty(ReadingView reading) {
        return new BigDecimal(Objects.requireNonNullElse(reading.uncertainty(), "0"));
    }

    private void draw(Element table, Scale scale, List<ReadingView> readings) {
        for (ReadingView reading : readings) {
            Element row = add(table, "tr");
            add(row, "th", reading.quantity().title());
            strip(add(add(row, "td"), "div.strip"), reading);
        }
        Element row = add(table, "tr");
        add(row, "th.unit", scale.unit().isEmpty() ? "" : "in " + scale.unit());
        Element ticks = add(add(row, "td"), "div.axis");
        for (BigDecimal tick : axis.ticks()) {
            box(ticks, "div.tick", tick, tick);
            add(box(ticks, "div.tick", tick, tick), "div", tick.toPlainString());
        }
    }

    private void strip(Element strip, ReadingView reading) {
        String min = reading.quantity().min();
        String max = reading.quantity().max();
        if (min != null || max != null) {
            box(
                    strip,
                    "div.band",
                    min == null ? axis.from() : new BigDecimal(min),
                    max == null ? axis.to() : new BigDecimal(max));
        }
        Stream.concat(Stream.ofNullable(min), Stream.ofNullable(max))
                .map(BigDecimal::new)
                .forEach(limit -> box(strip, "div.limit", limit, limit));
        BigDecimal low = value(reading).subtract(uncertainty(reading));
        BigDecimal high = value(reading).add(uncertainty(reading));
        String outcome = Words.id(reading.outcome());
        box(strip, "div.bar." + outcome, low, high);
        box(strip, "div.cap." + outcome, low, low);
        box(strip, "div.cap." + outcome, high, high);
        add(box(strip, "div.point", value(reading), value(reading)), "div." + outcome);
    }

    @CanIgnoreReturnValue
    private Element box(Element parent, String kind, BigDecimal from, BigDecimal to) {
        double left = axis.place(from) * WIDTH_MM;
        return add(parent, kind)
                .attr(
                        "style",
                        String.format(
                                Locale.ROOT, "left: %.2fmm; width: %.2fmm", left, axis.place(to) * WIDTH_MM - left));
    }
}
