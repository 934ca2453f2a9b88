package dev.busproof.readings;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.dataformat.csv.CsvMapper;
import dev.busproof.engine.measure.Condition;
import dev.busproof.engine.measure.Quantity;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A file of readings that lacks only the numbers. */
public final class ReadingsTemplate {
    /** Without it, Excel reads the file in the machine's code page. */
    private static final String BYTE_ORDER_MARK = "\uFEFF";

    private static final CsvMapper CSV = new CsvMapper();

    private ReadingsTemplate() {}

    public static String of(String caseId, List<Quantity> quantities) {
        var rows = new ArrayList<List<String>>();
        rows.add(List.of("case", "quantity", "value", "unit", "uncertainty", "description"));
        quantities.forEach(
                quantity -> rows.add(List.of(caseId, quantity.id(), "", quantity.unit(), "", description(quantity))));
        try {
            return BYTE_ORDER_MARK + CSV.writeValueAsString(rows);
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String description(Quantity quantity) {
        return Stream.concat(
                        Stream.of(quantity.title() + ": " + quantity.limits()),
                        quantity.conditions().stream().map(Condition::toString))
                .collect(Collectors.joining(". "));
    }
}
