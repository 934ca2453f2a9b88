package dev.busproof.cli.up;

import com.fasterxml.jackson.databind.JsonNode;
import dev.busproof.cli.CommandFailure;
import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/**
 * Takes one device from its first run to a report, as the demo's engineer and reviewer. Each step follows from what the
 * orchestrator holds, so a start that was cut short goes on where it stopped.
 */
final class DemoCampaign implements Runnable {
    static final String RIG = "demo-campaign-router";

    private static final String LAB = "demo";
    private static final List<String> SCOPE = List.of("knxip/3.5", "knxip/3.6", "tp1/1.2.2.3-current");
    private static final Duration POLL = Duration.ofSeconds(1);

    /** One run, and one more for each stop that interrupted it. */
    private static final int MAX_RUNS = 5;

    record NewCampaign(String device, List<String> scope, Particulars particulars) {}

    record Particulars(
            String customerName,
            String customerAddress,
            String labAddress,
            String placeOfTesting,
            String receivedOn,
            String itemCondition) {}

    record Note(String note) {}

    record Approval(String evidence, String note) {}

    record NewReport(String campaign) {}

    private final LocalApi admin;
    private final DemoPeople people;
    private final Consumer<String> progress;
    private final Map<String, LocalApi> sessions = new HashMap<>();

    DemoCampaign(LocalApi admin, DemoPeople people, Consumer<String> progress) {
        this.admin = admin;
        this.people = people;
        this.progress = progress;
    }

    /** Apart from the rest, so that the demo has queued all of its runs by the time that it says it is ready. */
    void queueFirstRun() {
        if (admin.items("/runs?limit=1&lab=" + LAB + "&rig=" + RIG).isEmpty()) {
            attempt(() -> device().ifPresent(
                            held -> engineer().post("/runs", new Demo.NewRun(LAB + "/" + RIG, null, SCOPE))));
        }
    }

    /** Ends when the report is issued, when somebody else has taken the campaign over, or by an interrupt. */
    @Override
    public void run() {
        attempt(() -> {
            if (admin.items("/reports?limit=1").isEmpty()) {
                device().map(this::campaignOn).ifPresent(this::carryThrough);
            }
        });
    }

    private void carryThrough(String id) {
        while (step(id, admin.get("/campaigns/" + id))
                && !Thread.currentThread().isInterrupted()) {
            LockSupport.parkNanos(POLL.toNanos());
        }
    }

    /** Gives whether there is more to do. */
    private boolean step(String id, JsonNode campaign) {
        String path = "/campaigns/" + id;
        if (!campaign.path("pending").isEmpty()) {
            return true;
        }
        JsonNode history = campaign.path("history");
        switch (history.valueStream().map(event -> event.path("step").asText()).collect(Collectors.joining(" "))) {
            case "opened" -> testOrSubmit(path, campaign);
            case "opened submitted" ->
                reviewer()
                        .post(
                                path + "/approve",
                                new Approval(
                                        campaign.path("evidence").asText(), "Approved by the demo, to show a report."));
            case "opened submitted approved" -> {
                reviewer().post("/reports", new NewReport(id));
                return false;
            }
            default -> {
                return false;
            }
        }
        return true;
    }

    private void testOrSubmit(String path, JsonNode campaign) {
        if (campaign.at("/counts/open").asInt() == 0) {
            engineer().post(path + "/submit", new Note("Every case ran on the virtual rig."));
        } else if (campaign.at("/dossier/runs").size() < MAX_RUNS) {
            engineer().post(path + "/runs", new DemoPeople.Nothing());
        } else {
            throw CommandFailure.couldNot("Cases are still open after " + MAX_RUNS + " runs.");
        }
    }

    private Optional<String> device() {
        return admin.items("/devices?placed=true&limit=500&lab=" + LAB).stream()
                .filter(device -> device.at("/rig/name").asText().equals(RIG))
                .filter(device -> device.at("/declared/manufacturer").asText().equals(Demo.MANUFACTURER))
                .map(device -> device.path("id").asText())
                .findFirst();
    }

    private String campaignOn(String device) {
        return admin.items("/campaigns?device=" + device).stream()
                .findFirst()
                .orElseGet(() -> engineer().post("/campaigns", new NewCampaign(device, SCOPE, particulars())))
                .path("id")
                .asText();
    }

    private static Particulars particulars() {
        return new Particulars(
                "Demo lab customer",
                "1 Example Street\nExample Town",
                "2 Example Road\nExample Town",
                "The virtual rig " + RIG,
                LocalDate.now(ZoneId.of(DemoLab.ALL.get(0).timeZone())).toString(),
                "A simulation; no item was received.");
    }

    private LocalApi engineer() {
        return sessions.computeIfAbsent(LAB + "/engineer", people::signIn);
    }

    private LocalApi reviewer() {
        return sessions.computeIfAbsent("reviewer", people::signIn);
    }

    /** The platform is of use without this campaign, so nothing that goes wrong here stops it. */
    private void attempt(Runnable work) {
        try {
            work.run();
        } catch (CommandFailure problem) {
            if (!Thread.currentThread().isInterrupted()) {
                progress.accept("The demo's campaign stays unfinished until the next start. " + problem.getMessage());
            }
        }
    }
}
