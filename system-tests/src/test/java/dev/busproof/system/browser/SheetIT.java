package dev.busproof.system.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static dev.busproof.system.browser.Roles.named;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.FilePayload;
import dev.busproof.system.support.SharedStack;
import dev.busproof.system.support.Stack;
import java.nio.charset.StandardCharsets;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** Equipment, a sheet and the readings of a run in Chromium, on the demo. */
@ExtendWith(SharedStack.class)
@Tag("slow")
class SheetIT {
    private static final String ENGINEER = "demo/engineer";
    private static final String CURRENT = "tp1/1.2.2.3-current";
    private static final String AT_20_V = "Bus current at 20 V";
    private static final String DEVICE = """
            {"lab": "demo", "declared": {"manufacturer": "Example", "model": "Sensor", "serial": "sheet-1", "hardwareVersion": "A", "firmwareVersion": "1"}}""";
    private static final String CSV = """
            quantity;value;unit;uncertainty
            voltage-20v;20,01;V;0,02
            current-20v;10200;µA;0,5 %
            voltage-32v;31,98;V;0,02
            current-32v;7,4;mA;0,05
            """;

    @Test
    void aDraftOutlastsAReloadAndItsSheetKeepsFileAndCalibration(Stack stack) {
        String device = stack.api().post("/devices", DEVICE).path("id").asText();
        try (Chromium browser = Chromium.start()) {
            Page page = browser.signIn(stack.url(), ENGINEER, stack.demoPassword(ENGINEER))
                    .page();
            registerOverdueMeter(page, stack);

            page.navigate(stack.url() + "/devices/" + device);
            named(page, AriaRole.LINK, "Fill in a sheet").click();
            named(page, AriaRole.LINK, "Bus current of a standard device").click();
            page.waitForFileChooser(
                            () -> named(page, AriaRole.BUTTON, "Import CSV").click())
                    .setFiles(new FilePayload("bench.csv", "text/csv", CSV.getBytes(StandardCharsets.UTF_16)));
            Locator verdict = page.getByLabel("Verdict so far");
            assertThat(verdict).containsText("Pass");

            page.getByLabel("Value of " + AT_20_V).fill("12 V");
            assertThat(named(page, AriaRole.GROUP, AT_20_V)).containsText("cannot be converted to mA");
            page.getByLabel("Value of " + AT_20_V).fill("11,99");
            page.getByLabel("Old-meter").check();
            page.reload();
            assertThat(page.getByLabel("Value of " + AT_20_V)).hasValue("11,99");
            assertThat(named(page, AriaRole.GROUP, AT_20_V)).containsText("Straddles");

            named(page, AriaRole.BUTTON, "Submit the sheet").click();
            assertThat(named(page, AriaRole.REGION, "Evidence")).containsText("bench.csv");
            assertThat(page.getByRole(AriaRole.MAIN)).containsText("Inconclusive");
            assertThat(page.getByRole(AriaRole.MAIN)).containsText("The calibration of Old-meter is overdue");
            assertThat(plot(page).locator("circle")).isVisible();

            named(page, AriaRole.LINK, "Fill in another").click();
            assertThat(page.getByLabel("Value of " + AT_20_V)).isEmpty();
            Assertions.assertThat(browser.complaints()).isEmpty();
        }
    }

    @Test
    void aRunOnAVirtualRigShowsItsReadingsAndItsDialogue(Stack stack) {
        String run = stack.api()
                .post("/runs", "{\"rig\": \"demo-ip-router\", \"cases\": [\"" + CURRENT + "\"]}")
                .path("id")
                .asText();
        Assertions.assertThat(stack.api().awaitEnd(run).at("/results/0/verdict").asText())
                .isEqualTo("pass");
        try (Chromium browser = Chromium.start()) {
            Page page = browser.signIn(stack.url(), ENGINEER, stack.demoPassword(ENGINEER))
                    .page();
            page.navigate(stack.url() + "/runs/" + run + "?case=" + CURRENT);

            assertThat(named(page, AriaRole.GROUP, AT_20_V)).containsText("Simulated ammeter");
            assertThat(plot(page).locator("circle")).isVisible();
            assertThat(named(page, AriaRole.REGION, "Readings")).containsText("MEAS:CURR:DC?");
            Assertions.assertThat(browser.complaints()).isEmpty();
        }
    }

    private static Locator plot(Page page) {
        return named(page, AriaRole.IMG, AT_20_V + " against its limits");
    }

    private static void registerOverdueMeter(Page page, Stack stack) {
        page.navigate(stack.url() + "/equipment");
        named(page, AriaRole.BUTTON, "Register equipment").click();
        named(page, AriaRole.TEXTBOX, "Tag").fill("Old-meter");
        page.getByLabel("Maker and model").fill("Example <b>DMM</b>");
        page.getByLabel("Serial number").fill("SN42");
        page.getByLabel("Calibrated on").fill("2020-03-01");
        page.getByLabel("Holds until").fill("2021-02-28");
        named(page, AriaRole.BUTTON, "Register").click();
        assertThat(page.getByRole(AriaRole.ROW).filter(new Locator.FilterOptions().setHasText("Old-meter")))
                .containsText("Overdue");
    }
}
