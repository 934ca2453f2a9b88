package dev.busproof.system.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static dev.busproof.system.browser.Roles.named;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.FilePayload;
import dev.busproof.system.support.Command;
import dev.busproof.system.support.Outcome;
import dev.busproof.system.support.SharedStack;
import dev.busproof.system.support.Stack;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** The files that users bring, in Chromium, on the demo. */
@ExtendWith(SharedStack.class)
class UploadedTraceIT {
    private static final String ENGINEER = "demo/engineer";
    private static final String SOUND = "061005300011 2900BCE010180504010081\n";

    private static FilePayload file(String name, String text) {
        return new FilePayload(name, "text/plain", text.getBytes(StandardCharsets.UTF_16));
    }

    @Test
    void aFindingLeadsToItsFieldAndAnRfTraceHasItsTimeline(Stack stack, @TempDir Path temp) {
        try (Chromium browser = Chromium.start()) {
            Dashboard dashboard = browser.signIn(stack.url(), ENGINEER, stack.demoPassword(ENGINEER));
            Page page = dashboard.page();
            dashboard.visit("Traces", "Analyse a trace");
            page.getByLabel("Trace file")
                    .setInputFiles(file("<b>hall.txt", SOUND.repeat(5100) + "BC1012143DE3008000C8C4\n"));
            var trace = new TracePane(page);
            trace.awaitSize(5101);
            trace.filter("routing");
            trace.awaitSize(5100);

            Roles.mentioning(named(page, AriaRole.REGION, "Findings"), AriaRole.LINK, "Bad check octet")
                    .click();

            assertThat(trace.row(5101)).isInViewport();
            assertThat(new TelegramPane(page).selectedField()).containsText("Check octet");
            assertThat(new TelegramPane(page).highlightedOctets()).hasText("C4");
            named(page, AriaRole.BUTTON, "Delete").click();
            named(page, AriaRole.BUTTON, "Delete the trace").click();
            assertThat(page.getByRole(AriaRole.MAIN)).containsText("No trace has been uploaded yet.");

            followTheAir(page, temp.resolve("air.pcapng"));
            assertThat(browser.complaints()).isEmpty();
        }
    }

    private static void followTheAir(Page page, Path export) {
        Command.busproof("run", "--virtual", "rf-multi-sensor", "--case", "rf/3.2.1.1.4", "--pcap", export.toString())
                .run();
        page.getByLabel("Trace file").setInputFiles(export);
        Locator timeline = named(page, AriaRole.LISTBOX, "Emissions by channel");
        Locator selected = named(page, AriaRole.GRID, "Trace")
                .getByRole(AriaRole.ROW, new Locator.GetByRoleOptions().setSelected(true));

        timeline.press("Home");
        assertThat(selected).containsText("deviceF1-55S 00090040FF030L_Data Multi with Fast Ack 0.5.255 -> 0/0/1");
        named(page, AriaRole.BUTTON, "Show all").click();
        timeline.getByLabel(Pattern.compile("on S1, from a device.*Fast Acks wanted"))
                .first()
                .click();
        assertThat(selected).containsText(Pattern.compile("deviceS1-55S 00090040FF03\\d"));
        timeline.press("ArrowRight");
        assertThat(timeline.getByRole(AriaRole.OPTION, new Locator.GetByRoleOptions().setSelected(true)))
                .hasAttribute("aria-label", Pattern.compile("slot 0"));

        named(page, AriaRole.BUTTON, "Delete").click();
        named(page, AriaRole.BUTTON, "Delete the trace").click();
        assertThat(page.getByRole(AriaRole.MAIN)).containsText("No trace has been uploaded yet.");
    }

    @Test
    @Tag("slow")
    void aDeclarationIsImportedExportedAndRun(Stack stack, @TempDir Path temp) {
        Path exported = temp.resolve("declaration.txt");
        try (Chromium browser = Chromium.start()) {
            Dashboard dashboard = browser.signIn(stack.url(), ENGINEER, stack.demoPassword(ENGINEER));
            Page page = dashboard.page();
            dashboard.registerDevice();
            page.getByLabel("Declaration file")
                    .setInputFiles(
                            file("pics.csv", "Model;Gerät # 1\r\nKNXIP.ROUTING;Nein\r\nanswer-timeout;2,5s\r\n"));
            assertThat(named(page, AriaRole.CHECKBOX, "Routes")).not().isChecked();
            page.waitForDownload(() -> named(page, AriaRole.LINK, "Export").click())
                    .saveAs(exported);
            page.reload();
            page.getByLabel("Declaration file").setInputFiles(exported);

            assertThat(named(page, AriaRole.TEXTBOX, "Model")).hasValue("Gerät # 1");
            assertThat(browser.complaints()).isEmpty();
        }

        Outcome run = Command.busproof(
                        "run",
                        "--virtual",
                        "ip-router",
                        "--case",
                        "knxip/6.1.1",
                        "--json",
                        "--declaration",
                        exported.toString())
                .run();

        assertThat(run.json().at("/results/0/verdict").asText()).isEqualTo("not-applicable");
        assertThat(run.json().at("/parameters/answer-timeout").asText()).isEqualTo("2.5s");
    }
}
