package dev.busproof.cli.catalog;

import dev.busproof.catalog.drivers.Driver;
import dev.busproof.catalog.drivers.DriverChoice;
import dev.busproof.engine.cases.Equipment;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** The real drivers that can run a case, as {@code catalog} prints them. */
record DriversEntry(boolean runnable, List<String> required, List<List<String>> oneOf, List<String> lacking) {
    static DriversEntry of(DriverChoice choice) {
        return new DriversEntry(
                choice.runnable(),
                ids(choice.required()),
                choice.oneOf().stream().map(DriversEntry::ids).toList(),
                choice.lacking().stream().map(Equipment::id).toList());
    }

    static List<String> lines(DriverChoice choice) {
        if (!choice.runnable()) {
            String lacking = choice.lacking().stream().map(Equipment::label).collect(Collectors.joining(" and "));
            return List.of(
                    lacking.isEmpty()
                            ? "Drivers: none is needed; it is done on a sheet"
                            : "Drivers: none can run it yet; it would take " + lacking);
        }
        String required = titles(choice.required());
        if (choice.oneOf().isEmpty()) {
            return List.of("Drivers: " + (required.isEmpty() ? "any" : required));
        }
        List<String> lines = new ArrayList<>();
        lines.add("Drivers: " + (required.isEmpty() ? "" : required + ", and ") + "one of");
        choice.oneOf().forEach(drivers -> lines.add("  " + titles(drivers)));
        return lines;
    }

    private static List<String> ids(List<Driver> drivers) {
        return drivers.stream().map(Driver::id).toList();
    }

    private static String titles(List<Driver> drivers) {
        return drivers.stream().map(Driver::title).collect(Collectors.joining(" + "));
    }
}
