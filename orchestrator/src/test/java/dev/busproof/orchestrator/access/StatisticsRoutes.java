package dev.busproof.orchestrator.access;

import static dev.busproof.orchestrator.access.Call.to;
import static dev.busproof.orchestrator.access.Route.EVERYONE;
import static dev.busproof.orchestrator.access.Route.STAFF;
import static dev.busproof.orchestrator.access.Route.figures;
import static dev.busproof.orchestrator.access.Route.list;
import static dev.busproof.orchestrator.access.Route.personal;
import static dev.busproof.orchestrator.access.Route.record;

import dev.busproof.catalog.Catalog;
import dev.busproof.orchestrator.support.ScriptedRun;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The routes of statistics and comparisons, for {@link KnownRoutes}. */
final class StatisticsRoutes {
    private final World world;

    StatisticsRoutes(World world) {
        this.world = world;
    }

    List<Route> all() {
        return Stream.concat(statistics().stream(), comparisons().stream()).toList();
    }

    private List<Route> statistics() {
        LocalDate today = LocalDate.now(ZoneOffset.UTC);
        String days = "from=" + today.minusDays(1) + "&to=" + today.plusDays(1);
        return List.of(
                figures("GET /statistics", EVERYONE, days),
                figures("GET /statistics/verdicts", EVERYONE, days),
                figures("GET /statistics/failing-cases", EVERYONE, days),
                figures("GET /statistics/flipping-cases", EVERYONE, days),
                figures("GET /statistics/waits", EVERYONE, days),
                list("GET /statistics/rigs", STAFF, days));
    }

    private List<Route> comparisons() {
        String version = Catalog.standard().version();
        Supplier<String> runs = () -> "left=" + world.run() + "&right=" + world.run();
        Supplier<String> devices = () -> "leftDevice=" + world.device() + "&rightDevice=" + world.device();
        return List.of(
                record("GET /comparisons/runs", EVERYONE, () -> to().query(runs.get() + "&telegrams=exact")),
                record(
                        "GET /comparisons/telegrams",
                        EVERYONE,
                        () -> to().query(runs.get() + "&case=" + ScriptedRun.FIRST)),
                record(
                        "GET /comparisons/firmwares",
                        EVERYONE,
                        () -> to().query(devices.get() + "&leftFirmware=1.0&rightFirmware=1.0")),
                record("GET /comparisons/tested-firmwares", EVERYONE, () -> to().query("device=" + world.device())),
                personal("GET /comparisons/catalog-versions", EVERYONE, who -> to()),
                personal(
                        "GET /comparisons/catalogs",
                        EVERYONE,
                        who -> to().query("left=" + version + "&right=" + version)));
    }
}
