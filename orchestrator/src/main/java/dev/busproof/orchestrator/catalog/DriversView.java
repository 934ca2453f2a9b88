package dev.busproof.orchestrator.catalog;

import dev.busproof.catalog.drivers.Driver;
import dev.busproof.catalog.drivers.DriverChoice;
import dev.busproof.engine.cases.Equipment;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

@Schema(description = "Which of the real drivers can run a case. Catalogs of earlier releases do not say.")
public record DriversView(
        @Schema(description = "False if it lacks equipment, or is done on a sheet alone.")
        boolean runnable,

        @Schema(description = "The drivers that every rig for it has.")
        List<DriverView> required,

        @Schema(description = "It takes one of these sets of drivers besides, unless there are none.")
        List<List<DriverView>> oneOf,

        @Schema(description = "Ids of the equipment that a real rig would have to gain.")
        List<String> lacking) {

    static DriversView of(DriverChoice choice) {
        return new DriversView(
                choice.runnable(),
                views(choice.required()),
                choice.oneOf().stream().map(DriversView::views).toList(),
                choice.lacking().stream().map(Equipment::id).toList());
    }

    private static List<DriverView> views(List<Driver> drivers) {
        return drivers.stream()
                .map(driver -> new DriverView(driver.id(), driver.title()))
                .toList();
    }
}
