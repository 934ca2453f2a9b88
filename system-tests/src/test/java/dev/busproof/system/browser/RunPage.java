package dev.busproof.system.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static dev.busproof.system.browser.Roles.named;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import java.net.URI;

/** The page of one run. States and verdicts are given as the page words them, such as {@code Running}. */
public final class RunPage {
    private final Page page;

    RunPage(Page page) {
        this.page = page;
    }

    public String id() {
        String path = URI.create(page.url()).getPath();
        return path.substring(path.lastIndexOf('/') + 1);
    }

    public Locator state() {
        return page.getByLabel("State of the run");
    }

    public void awaitState(String state) {
        assertThat(state()).hasText(state);
    }

    public Locator device() {
        return page.locator("main header a[href^='/devices/']");
    }

    public Locator simulatedMark() {
        return page.getByText("Simulated", new Page.GetByTextOptions().setExact(true));
    }

    public Locator lostConnectionNotice() {
        return page.getByText("The connection to the server is lost");
    }

    /** The row of a case in the tree, with its verdict. */
    public Locator caseRow(String caseId) {
        return page.locator("[data-case='" + caseId + "'] > a");
    }

    public Locator verdictOf(String caseId) {
        return caseRow(caseId).locator("> :last-child");
    }

    public Locator selectedCase() {
        return named(page, AriaRole.REGION, "Selected case");
    }

    public TracePane trace() {
        return new TracePane(page);
    }

    public TelegramPane telegram() {
        return new TelegramPane(page);
    }

    public void reload() {
        page.reload();
    }

    public void cancel() {
        named(page, AriaRole.BUTTON, "Cancel run").click();
        named(page, AriaRole.BUTTON, "Cancel the run").click();
    }

    public void resume() {
        named(page, AriaRole.BUTTON, "Resume").click();
        named(page, AriaRole.BUTTON, "Resume the run").click();
    }

    /** Leaves the cases for the record. */
    public Locator earlierAttempt(int attempt) {
        named(page, AriaRole.LINK, "Earlier attempts").click();
        return named(page, AriaRole.REGION, "Attempt " + attempt);
    }

    public RunForm runAgain() {
        named(page, AriaRole.BUTTON, "Run again").click();
        named(page, AriaRole.MENUITEM, "All cases").click();
        return new RunForm(page);
    }
}
