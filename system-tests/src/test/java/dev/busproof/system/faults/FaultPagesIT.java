package dev.busproof.system.faults;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import dev.busproof.system.browser.Chromium;
import dev.busproof.system.browser.Dashboard;
import dev.busproof.system.browser.RigPage;
import dev.busproof.system.browser.RunPage;
import java.nio.charset.StandardCharsets;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(FaultLab.Shared.class)
@Tag("slow")
class FaultPagesIT {
    private static final String MARKUP = "<img src=x onerror=alert(1)>";

    @Test
    void aUserResumesARunChecksASickRigAndReadsARefusedMessage(FaultLab lab) throws Exception {
        try (Chromium browser = Chromium.start();
                var topics = new LabTopics(lab.stack())) {
            Dashboard dashboard =
                    browser.signIn(lab.stack().url(), "admin", lab.stack().password());
            String id = lab.runHalfway();
            lab.agent().close();
            lab.agent().start();
            lab.awaitRun(id, "interrupted");

            RunPage run = dashboard.openRun(id);
            run.resume();
            run.awaitState("Finished");
            assertThat(run.verdictOf(FaultLab.CASES.get(0))).hasText("Fail");
            assertThat(run.verdictOf(FaultLab.CASES.get(FaultLab.CASES.size() - 1)))
                    .hasText("Pass");
            assertThat(run.earlierAttempt(1)).containsText("The case was cut off.");

            RigPage rig =
                    dashboard.openRig(lab.rig(FaultLab.DEAD_RIG).path("id").asText());
            assertThat(rig.facts()).containsText("Needs attention");
            assertThat(rig.alert()).containsText("failed its health check");
            rig.checkNow();
            assertThat(rig.healthChecks().locator("tbody tr").first()).containsText("On request");

            topics.sendEvent(MARKUP.getBytes(StandardCharsets.UTF_8));
            assertThat(dashboard.refusedMessages()).containsText(MARKUP);
            Assertions.assertThat(browser.complaints()).isEmpty();
        }
    }
}
