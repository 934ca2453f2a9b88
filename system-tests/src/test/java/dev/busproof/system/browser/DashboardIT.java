package dev.busproof.system.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.busproof.system.support.Api;
import dev.busproof.system.support.SharedStack;
import dev.busproof.system.support.Stack;
import java.io.IOException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** The main job in Chromium, on the demo. */
@ExtendWith(SharedStack.class)
class DashboardIT {
    private final Stack stack;
    private final Api api;
    private String runId;

    DashboardIT(Stack stack) {
        this.stack = stack;
        this.api = stack.api();
    }

    @AfterEach
    void leaveTheRigFree() {
        if (runId != null && !api.get("/runs/" + runId).hasNonNull("endedAt")) {
            api.post("/runs/" + runId + "/cancel", "");
        }
    }

    /** The whole catalog takes about a minute, which leaves room on a busy machine. The cancel saves the rest. */
    @Test
    void aRunIsWatchedWithoutLossAndItsFailureLeadsToTheField() throws IOException {
        try (Relay relay = new Relay(stack.port());
                Chromium browser = Chromium.start()) {
            Dashboard dashboard = browser.signIn(relay.url(), "admin", stack.password());
            cutShortTheFirstRunOfTheDemo();
            RunPage run = dashboard.newRun().onRig("demo-faulty-router").queue();
            runId = run.id();
            RunAudit audit = new RunAudit(run, api);

            audit.showsTelegramsWhileRunning();
            assertThat(run.simulatedMark()).isVisible();
            goesOnAfterAReload(run);
            catchesUpAfterADroppedSocket(run, relay);
            run.trace().filter("a filter that hides every telegram");
            audit.leadsFromAFailureToItsField();
            run.cancel();

            run.awaitState("Cancelled");
            assertThat(api.get("/runs/" + runId).at("/counts/notRun").asInt()).isPositive();
            audit.showsEachStoredVerdict();
            audit.showsEachStoredTelegramOnce();
            leadsFromAnOctetToItsField(run.telegram());
            assertThat(browser.complaints()).isEmpty();
        }
    }

    @Test
    @Tag("slow")
    void chosenCasesRunToTheEndAndEveryPageDrawsInTheDark() {
        try (Chromium browser = Chromium.start()) {
            Dashboard dashboard = browser.signIn(stack.url(), "admin", stack.password());
            dashboard.switchToDark();
            RunPage run = dashboard
                    .newRun()
                    .onRig("demo-ip-router")
                    .onlyClauses("3.5.2")
                    .queue();
            runId = run.id();

            run.awaitState("Finished");

            assertThat(run.verdictOf("knxip/3.5.2")).hasText("Pass");
            assertThat(api.get("/runs/" + runId).path("results")).hasSize(1);
            dashboard.visit("Runs", "Finished");
            dashboard.visit("Rigs", "demo-ip-router");
            dashboard.visit("Devices", "demo-ip-router");
            dashboard.visit("Catalog", "Heartbeat for an unknown channel");
            dashboard.visit("Overview", "Finished");
            assertThat(browser.complaints()).isEmpty();
        }
    }

    /** It would hold the rig for a minute. Other tests look at it, so it first gets as far as a failure. */
    private void cutShortTheFirstRunOfTheDemo() {
        for (JsonNode first :
                api.get("/runs?rig=demo-faulty-router&state=running").path("items")) {
            String path = "/runs/" + first.path("id").asText();
            if (!api.awaitAnswer(path, now -> now.at("/counts/fail").asInt() > 0 || now.hasNonNull("endedAt"))
                    .hasNonNull("endedAt")) {
                api.post(path + "/cancel", "");
            }
        }
    }

    private static void goesOnAfterAReload(RunPage run) {
        int before = run.trace().size();
        run.reload();
        run.trace().awaitMoreThan(before);
    }

    private void catchesUpAfterADroppedSocket(RunPage run, Relay relay) throws IOException {
        relay.cutWebSockets();
        assertThat(run.lostConnectionNotice()).isVisible();
        int held = run.trace().size();
        JsonNode meanwhile = api.awaitAnswer("/runs/" + runId, now -> lastTelegram(now) > held);
        relay.mend();
        assertThat(run.lostConnectionNotice()).isHidden();
        run.trace().awaitMoreThan(lastTelegram(meanwhile) - 1);
    }

    private static void leadsFromAnOctetToItsField(TelegramPane pane) {
        pane.octet(0).click();
        assertThat(pane.selectedField()).containsText("Header length");
        assertThat(pane.highlightedOctets()).hasText("06");
    }

    private static int lastTelegram(JsonNode run) {
        return run.path("lastTelegram").asInt();
    }
}
