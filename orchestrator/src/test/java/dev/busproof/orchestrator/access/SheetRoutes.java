package dev.busproof.orchestrator.access;

import static dev.busproof.orchestrator.access.Call.to;
import static dev.busproof.orchestrator.access.Route.EVERYONE;
import static dev.busproof.orchestrator.access.Route.OPERATORS;
import static dev.busproof.orchestrator.access.Route.STAFF;
import static dev.busproof.orchestrator.access.Route.list;
import static dev.busproof.orchestrator.access.Route.personal;
import static dev.busproof.orchestrator.access.Route.record;
import static dev.busproof.orchestrator.support.Paperwork.CURRENT;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.busproof.orchestrator.equipment.EquipmentItemView;
import dev.busproof.orchestrator.sheets.SheetView;
import dev.busproof.orchestrator.support.Client;
import dev.busproof.orchestrator.support.Paperwork;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.UUID;

/** The routes of sheets and equipment, with the records in {@link World} that they name. */
final class SheetRoutes {
    private final World world;
    private UUID file;
    private UUID waveform;
    private UUID sheet;

    SheetRoutes(World world) {
        this.world = world;
    }

    void addRecords() {
        file = Paperwork.upload(
                        engineer(),
                        world.device(),
                        world.product + ".csv",
                        Paperwork.CSV.getBytes(StandardCharsets.UTF_8))
                .id();
        waveform = Paperwork.upload(
                        engineer(), world.device(), "idle.csv", "s,V\n0,30\n1,30\n".getBytes(StandardCharsets.UTF_8))
                .id();
        sheet = Client.body(engineer().post("/sheets", request()), 201, SheetView.class)
                .id();
        newEquipment();
    }

    List<Route> all() {
        return List.of(
                list("GET /sheets", EVERYONE, ""),
                list("GET /sheets", EVERYONE, "case=" + CURRENT),
                record("POST /sheets", OPERATORS, () -> to().json(request())),
                record("POST /sheets/preview", OPERATORS, () -> to().json(request()))
                        .changingNothing(),
                personal("GET /sheets/template", EVERYONE, who -> to().query("case=" + CURRENT)),
                record("GET /sheets/{id}", EVERYONE, () -> to(sheet)),
                record("GET /sheets/{id}/files/{file}", EVERYONE, () -> to(sheet, file)),
                record(
                        "POST /sheet-files",
                        OPERATORS,
                        () -> to().query("name=a.txt&device=" + world.device())
                                .content("application/octet-stream", "29.8 V")),
                record("GET /sheet-files/{id}", OPERATORS, () -> to(file)),
                record("GET /sheet-files/{id}/readings", OPERATORS, () -> to(file).query("case=" + CURRENT)),
                record("GET /sheet-files/{id}/waveform", OPERATORS, () -> to(waveform)),
                record("GET /sheets/{id}/files/{file}/waveform", EVERYONE, () -> to(sheet, waveform)),
                list("GET /equipment", STAFF, ""),
                list("GET /equipment", STAFF, "lab=" + world.lab),
                record(
                        "POST /equipment",
                        OPERATORS,
                        () -> to().json(Map.of(
                                "lab", world.lab, "record", particulars(Client.unique(world.internal), "1")))),
                record(
                        "GET /equipment/{id}/versions",
                        STAFF,
                        () -> to(newEquipment().id())),
                record("POST /equipment/{id}/versions", OPERATORS, () -> {
                    EquipmentItemView item = newEquipment();
                    return to(item.id()).json(Map.of("basedOn", 1, "record", particulars(item.tag(), "2")));
                }));
    }

    private Map<String, Object> request() {
        return Map.of("device", world.device(), "case", CURRENT, "readingsFile", file, "files", List.of(waveform));
    }

    @CanIgnoreReturnValue
    private EquipmentItemView newEquipment() {
        return Paperwork.register(engineer(), particulars(Client.unique(world.internal), "1"));
    }

    private static Map<String, Object> particulars(String tag, String serial) {
        return Map.of("tag", tag, "name", "Multimeter", "serial", serial);
    }

    private Client engineer() {
        return world.person(Who.ENGINEER).client();
    }
}
