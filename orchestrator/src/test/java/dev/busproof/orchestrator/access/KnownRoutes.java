package dev.busproof.orchestrator.access;

import static dev.busproof.orchestrator.access.Call.to;
import static dev.busproof.orchestrator.access.Route.ADMINS;
import static dev.busproof.orchestrator.access.Route.EVERYONE;
import static dev.busproof.orchestrator.access.Route.MANAGERS;
import static dev.busproof.orchestrator.access.Route.OPERATORS;
import static dev.busproof.orchestrator.access.Route.OVERSEERS;
import static dev.busproof.orchestrator.access.Route.STAFF;
import static dev.busproof.orchestrator.access.Route.list;
import static dev.busproof.orchestrator.access.Route.open;
import static dev.busproof.orchestrator.access.Route.personal;
import static dev.busproof.orchestrator.access.Route.record;
import static dev.busproof.orchestrator.support.Client.unique;

import dev.busproof.orchestrator.support.Client;
import dev.busproof.orchestrator.support.Person;
import dev.busproof.orchestrator.support.ScriptedRun;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Every route, with who may use it. A new route needs a line here; a list needs one for each way to search it. */
final class KnownRoutes {
    private static final String GUESS = "0".repeat(43);

    private final World world;

    KnownRoutes(World world) {
        this.world = world;
    }

    List<Route> all() {
        return Stream.of(
                        waysIn(),
                        accounts(),
                        people(),
                        labs(),
                        rigs(),
                        devices(),
                        runs(),
                        prompts(),
                        TraceRoutes.all(world),
                        new CampaignRoutes(world).all(),
                        ReportRoutes.of(world),
                        world.sheets.all(),
                        world.sequences.all(),
                        queue(),
                        new StatisticsRoutes(world).all(),
                        List.of(personal("GET /metrics", STAFF, who -> to())),
                        bookings())
                .flatMap(List::stream)
                .toList();
    }

    private static List<Route> waysIn() {
        return List.of(
                open("POST /session", to().json(Map.of("user", "nobody", "password", GUESS))),
                open("POST /invitation/details", to().json(Map.of("secret", GUESS))),
                open("POST /invitation/acceptance", to().json(Map.of("secret", GUESS, "password", GUESS))),
                open("GET /oidc", to()),
                open("POST /oidc/start", to().json(Map.of())),
                open("POST /oidc/finish", to().json(Map.of("code", GUESS, "state", GUESS))),
                open("POST /enrolment", to().json(Map.of("code", GUESS, "secret", GUESS))),
                open("POST /enrolment/connection", to().json(Map.of("secret", GUESS))));
    }

    private List<Route> accounts() {
        return List.of(
                personal("GET /session", EVERYONE, who -> to()),
                personal(
                        "DELETE /session",
                        EVERYONE,
                        who -> to().sentBy(Client.from(world.person(who).signIn(Person.PASSWORD)))),
                personal(
                        "PUT /session/password",
                        EVERYONE,
                        who -> to().json(Map.of("currentPassword", Person.PASSWORD, "newPassword", Person.PASSWORD))),
                personal("GET /tokens", EVERYONE, who -> to()),
                personal("POST /tokens", EVERYONE, who -> to().json(Map.of("name", "script"))),
                personal("DELETE /tokens/{id}", EVERYONE, who -> to(world.newToken(who))),
                personal("GET /catalog", EVERYONE, who -> to()),
                personal("GET /catalog/cases", EVERYONE, who -> to().query("q=heartbeat")));
    }

    private List<Route> people() {
        return List.of(
                list("GET /people", OVERSEERS, ""),
                record(
                        "POST /people",
                        MANAGERS,
                        () -> to().json(Map.of(
                                "name", unique("new"), "fullName", "New", "role", "manager", "lab", world.lab))),
                record(
                        "PUT /people/{id}",
                        MANAGERS,
                        () -> to(world.newPerson()).json(Map.of("fullName", "Changed", "role", "manager"))),
                record("POST /people/{id}/invitation", MANAGERS, () -> to(world.newPerson())),
                record("POST /people/{id}/disable", MANAGERS, () -> to(world.newPerson())),
                record("POST /people/{id}/enable", MANAGERS, () -> to(world.newDisabledPerson())),
                list("GET /audit", OVERSEERS, ""),
                list("GET /audit", OVERSEERS, "lab=" + world.lab + "&action=device"),
                list("GET /audit", OVERSEERS, "q=" + world.product));
    }

    private List<Route> labs() {
        return List.of(
                list("GET /labs", EVERYONE, ""),
                personal("POST /labs", ADMINS, who -> to().json(Map.of("id", unique("new"), "name", "New"))),
                record(
                        "PUT /labs/{id}",
                        MANAGERS,
                        () -> to(world.lab).json(Map.of("name", unique("Lab"), "timeZone", "UTC"))),
                record("GET /labs/{id}/kafka-connection", ADMINS, () -> to(world.lab)),
                list("GET /agents", STAFF, ""),
                record(
                        "POST /agents",
                        MANAGERS,
                        () -> to().json(Map.of("name", unique(world.internal), "lab", world.lab))),
                record("DELETE /agents/{id}", MANAGERS, () -> to(world.newAgent())));
    }

    private List<Route> rigs() {
        return List.of(
                list("GET /rigs", STAFF, ""),
                record("GET /rigs/{id}", STAFF, () -> to(world.rigId())),
                record("DELETE /rigs/{id}/attention", OPERATORS, () -> to(world.newRig())),
                record("GET /rigs/{id}/health-checks", STAFF, () -> to(world.rigId())),
                record("POST /rigs/{id}/health-checks", OPERATORS, () -> to(world.newRig())),
                list("GET /refused-messages", MANAGERS, ""),
                record("GET /refused-messages/{id}/payload", MANAGERS, () -> to(world.refusedMessage())));
    }

    private List<Route> devices() {
        return List.of(
                list("GET /devices", EVERYONE, ""),
                list("GET /devices", EVERYONE, "lab=" + world.lab + "&placed=true"),
                list("GET /devices", EVERYONE, "q=" + world.product),
                record("GET /devices/customers", OPERATORS, () -> to().query("lab=" + world.lab)),
                record(
                        "POST /devices",
                        OPERATORS,
                        () -> to().json(Map.of("lab", world.lab, "declared", world.declared(world.internal)))),
                record("GET /devices/{id}", EVERYONE, () -> to(world.device())),
                record("GET /devices/{id}/declarations", EVERYONE, () -> to(world.device())),
                record(
                        "POST /devices/{id}/declarations",
                        OPERATORS,
                        () -> to(world.newDevice())
                                .json(Map.of("basedOn", 1, "declared", world.declared(world.product)))),
                record(
                        "PUT /devices/{id}/rig",
                        OPERATORS,
                        () -> to(world.newPlacedDevice()).json(Map.of())),
                record(
                        "PUT /devices/{id}/customer",
                        MANAGERS,
                        () -> to(world.newDevice()).json(Map.of())));
    }

    private List<Route> runs() {
        return List.of(
                list("GET /overview", EVERYONE, ""),
                list("GET /runs", EVERYONE, ""),
                list("GET /runs", EVERYONE, "lab=" + world.lab + "&rig=" + world.rig + "&limit=1"),
                list("GET /runs", EVERYONE, "state=queued"),
                list("GET /runs", EVERYONE, "verdict=fail&case=" + ScriptedRun.FIRST),
                record("POST /runs", OPERATORS, () -> to().json(world.runRequest())),
                record(
                        "POST /runs",
                        OPERATORS,
                        () -> to().json(Map.of(
                                "device",
                                world.device(),
                                "cases",
                                List.of(ScriptedRun.FIRST),
                                "notBefore",
                                world.runRequest().get("notBefore")))),
                record("POST /estimates", OPERATORS, () -> to().json(world.runRequest()))
                        .changingNothing(),
                record("POST /runs/{id}/cancel", OPERATORS, () -> to(world.newWaitingRun())),
                record("GET /runs/{id}", EVERYONE, () -> to(world.run())),
                record("GET /runs/{id}", EVERYONE, () -> to(world.newWaitingRun())),
                record(
                        "POST /runs/{id}/repeat",
                        OPERATORS,
                        () -> to(world.run())
                                .json(Map.of("notBefore", world.runRequest().get("notBefore")))),
                record("POST /runs/{id}/resume", OPERATORS, () -> to(world.newInterruptedRun())),
                record("GET /runs/{id}/attempts", EVERYONE, () -> to(world.run())),
                record("GET /runs/{id}/attempts/{attempt}/late-events", STAFF, () -> to(world.run(), 1)),
                record("GET /runs/{id}/cases", EVERYONE, () -> to(world.run())),
                record("GET /runs/{id}/telegrams", EVERYONE, () -> to(world.run())),
                record("GET /runs/{id}/telegrams/{number}", EVERYONE, () -> to(world.run(), 1)),
                record("GET /runs/{id}/trace.pcapng", EVERYONE, () -> to(world.run())),
                record("SOCKET /runs/{id}/live", EVERYONE, () -> to(world.run())));
    }

    private List<Route> prompts() {
        return List.of(
                list("GET /prompts", OPERATORS, ""),
                record(
                        "POST /prompts/{id}/answer",
                        OPERATORS,
                        () -> to(world.asking().newPrompt()).json(Map.of("choice", "Done"))),
                record(
                        "POST /prompts/{id}/files",
                        OPERATORS,
                        () -> to(world.asking().newPrompt())
                                .query("name=a.txt")
                                .content("application/octet-stream", "29.8 V")),
                record(
                        "GET /prompts/{id}/files/{file}",
                        EVERYONE,
                        () -> world.asking().toNewFile()),
                record(
                        "DELETE /prompts/{id}/files/{file}",
                        OPERATORS,
                        () -> world.asking().toNewFile()));
    }

    private List<Route> queue() {
        return List.of(
                list("GET /queue", EVERYONE, ""),
                list("GET /queue", EVERYONE, "lab=" + world.lab),
                record(
                        "PUT /queue/{id}",
                        OPERATORS,
                        () -> to(world.newWaitingRun())
                                .json(Map.of("notBefore", world.runRequest().get("notBefore")))),
                record("POST /queue/{id}/move-up", OPERATORS, () -> to(world.newWaitingRun())),
                record("POST /queue/{id}/put-first", MANAGERS, () -> to(world.newWaitingRun())));
    }

    private List<Route> bookings() {
        return List.of(
                list("GET /bookings", STAFF, ""),
                list("GET /bookings", STAFF, "lab=" + world.lab + "&rig=" + world.rig + "&mine=false"),
                list("GET /free-slots", STAFF, "minutes=30"),
                list("GET /free-slots", STAFF, "minutes=30&lab=" + world.lab + "&rig=" + world.rig),
                personal("GET /calendar-feeds", STAFF, who -> to()),
                record("POST /calendar-feeds", STAFF, () -> to().json(Map.of("rig", world.lab + "/" + world.rig))),
                personal("DELETE /calendar-feeds/{id}", STAFF, who -> to(world.newFeed(who))),
                Route.bySecret("GET /ical/{secret}/bookings.ics", STAFF, who -> to(world.newFeedSecret(who))),
                record("POST /bookings", OPERATORS, () -> to().json(world.bookingRequest())),
                record("GET /bookings/{id}", STAFF, () -> to(world.newBooking())),
                record(
                        "PATCH /bookings/{id}",
                        OPERATORS,
                        () -> to(world.newBooking()).json(Map.of("note", world.internal + " changed"))),
                record("DELETE /bookings/{id}", OPERATORS, () -> to(world.newBooking())));
    }
}
