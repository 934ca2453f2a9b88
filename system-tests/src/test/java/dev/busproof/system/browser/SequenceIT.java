package dev.busproof.system.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static dev.busproof.system.browser.Roles.mentioning;
import static dev.busproof.system.browser.Roles.named;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.FilePayload;
import dev.busproof.system.support.Checkout;
import dev.busproof.system.support.SharedStack;
import dev.busproof.system.support.Stack;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** A lab's own sequence from the upload to a rig, in Chromium, on the demo. */
@ExtendWith(SharedStack.class)
class SequenceIT {
    private static final String MANAGER = "demo/manager";
    private static final String CASE = "own/crossing";

    @Test
    void theManualsFirstFileIsCorrectedTriedAndQueued(Stack stack) throws IOException {
        String printed = Files.readString(Checkout.root().resolve("docs/lab-sequences.md"))
                .split("```(yaml\n)?", -1)[1];
        try (Chromium browser = Chromium.start()) {
            Dashboard dashboard = browser.signIn(stack.url(), MANAGER, stack.demoPassword(MANAGER));
            Page page = dashboard.page();
            dashboard.visit("Sequences", "There is no file here yet.");

            upload(page, printed.replace("expect:", "expcet:"));
            assertThat(page.getByRole(AriaRole.ALERT)).containsText("crossing.yaml, line 8:");
            assertThat(page.locator("[data-marked]")).containsText("expcet:");
            upload(page, printed);
            assertThat(named(page, AriaRole.REGION, "Upload")).containsText("is stored as version 1");

            named(page, AriaRole.BUTTON, "Try").click();
            mentioning(page.getByRole(AriaRole.MENU), AriaRole.MENUITEM, "virtual coupler")
                    .click();
            var tried = new RunPage(page);
            assertThat(tried.verdictOf(CASE)).hasText("Pass");
            assertThat(tried.simulatedMark()).isVisible();
            tried.trace().filter("BC AF FE 40 00 D1");
            assertThat(page.getByLabel("Crossed to the sub line")).isVisible();

            tried.caseRow(CASE).click();
            mentioning(tried.selectedCase(), AriaRole.LINK, "crossing.yaml, version 1")
                    .click();
            named(page, AriaRole.LINK, "Queue on a rig").click();
            RunPage queued = new RunForm(page).onRig("demo-coupler").queue();
            assertThat(queued.verdictOf(CASE)).hasText("Pass");
            assertThat(page.locator("main header").first()).containsText("The lab’s own");
            assertThat(browser.complaints()).allMatch(complaint -> complaint.contains("400"));
        }
    }

    /** As Notepad saves "Unicode". */
    private static void upload(Page page, String text) {
        page.getByLabel("Sequence files")
                .setInputFiles(new FilePayload(
                        "crossing.yaml",
                        "text/plain",
                        text.replace("\n", "\r\n").getBytes(StandardCharsets.UTF_16)));
    }
}
