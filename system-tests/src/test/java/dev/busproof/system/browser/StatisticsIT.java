package dev.busproof.system.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static dev.busproof.system.browser.Roles.mentioning;
import static dev.busproof.system.browser.Roles.named;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import dev.busproof.system.support.SharedStack;
import dev.busproof.system.support.Stack;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** From a chart to its runs, and from two runs to the telegram in which they differ, in Chromium on the demo. */
@ExtendWith(SharedStack.class)
@Tag("slow")
class StatisticsIT {
    private static final String CASE = "knxip/3.5.2";

    @Test
    void aBarLeadsToItsRunsAndTwoRunsToTheFieldThatDiffers(Stack stack) {
        JsonNode sound = run(stack, "demo-ip-router");
        JsonNode faulty = run(stack, "demo-faulty-router");
        try (Chromium browser = Chromium.start()) {
            Page page = browser.signIn(stack.url(), "admin", stack.password()).page();
            Locator main = page.getByRole(AriaRole.MAIN);

            page.navigate(stack.url() + "/statistics?verdicts=problems&device="
                    + faulty.at("/declared/device").asText());
            Locator chart = named(page, AriaRole.TOOLBAR, "Verdicts over time");
            Locator bar = mentioning(chart, AriaRole.LINK, " fail in ").first();
            String runs = bar.getAttribute("aria-label").replaceFirst(".* in ", "");
            chart.press("Home");
            assertThat(bar).isFocused();
            page.keyboard().press("Enter");
            assertThat(named(page, AriaRole.HEADING, runs)).isVisible();

            named(page, AriaRole.BUTTON, "Compare: " + nameOf(faulty)).click();
            named(page, AriaRole.LINK, "Clear filters").click();
            named(page, AriaRole.LINK, "With this: " + nameOf(sound)).click();
            assertThat(main).containsText("First difference: Status");
            Locator right = named(page, AriaRole.REGION, "Telegrams of B");
            assertThat(named(page, AriaRole.REGION, "Telegrams of A").locator("mark"))
                    .hasText("21");
            assertThat(right.locator("mark")).hasText("00");

            mentioning(right, AriaRole.LINK, "Open in the trace").click();
            assertThat(named(page, AriaRole.REGION, "Selected telegram")).containsText("CONNECTIONSTATE_RESPONSE");
            assertThat(browser.complaints()).isEmpty();
        }
    }

    private static JsonNode run(Stack stack, String rig) {
        String request = "{\"rig\": \"%s\", \"cases\": [\"%s\"]}".formatted(rig, CASE);
        return stack.api()
                .awaitEnd(stack.api().post("/runs", request).path("id").asText());
    }

    private static String nameOf(JsonNode run) {
        return "Run " + run.path("number").asText() + " on " + run.path("rig").asText();
    }
}
