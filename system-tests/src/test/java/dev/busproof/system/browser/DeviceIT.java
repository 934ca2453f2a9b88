package dev.busproof.system.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.busproof.system.support.SharedStack;
import dev.busproof.system.support.Stack;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** The register in Chromium, on the demo. */
@ExtendWith(SharedStack.class)
@Tag("slow")
class DeviceIT {
    private static final String ENGINEER = "demo/engineer";

    @Test
    void aDeviceIsRegisteredAndRevisedAndItsRunKeepsTheVersion(Stack stack) {
        try (Chromium browser = Chromium.start()) {
            DevicePages device = browser.signIn(stack.url(), ENGINEER, stack.demoPassword(ENGINEER))
                    .registerDevice();
            device.fill("Manufacturer", "Example <b>& Co</b>");
            device.fill("Model", "Interface 2");
            device.fill("Serial number", "00C5:0102");
            device.fill("Hardware version", "B");
            device.fill("Firmware version", "1.0");
            device.press("Register");
            device.edit();
            device.fill("Firmware version", "1.1");
            device.declare("Connects to a TP1 line", false);
            device.press("Save as version 2");
            assertThat(device.versions()).containsText("Firmware version: 1.0 → 1.1");

            RunForm form = device.test().onlyClauses("3.5.2", "3.5.4");
            assertThat(form.summary()).containsText("Applicable: 1");
            assertThat(form.summary()).containsText("Takes ");
            RunPage run = form.queue();
            JsonNode stored = stack.api().post("/runs/" + run.id() + "/cancel", "");

            assertThat(stored.at("/declared/version").asInt()).isEqualTo(2);
            assertThat(stored.at("/declaration/knxip.twisted-pair").asText()).isEqualTo("false");
            assertThat(run.device()).hasText("Example <b>& Co</b> Interface 2 (00C5:0102), firmware 1.1");
            assertThat(browser.complaints()).isEmpty();
        }
    }
}
