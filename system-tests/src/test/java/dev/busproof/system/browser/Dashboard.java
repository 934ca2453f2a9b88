package dev.busproof.system.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static dev.busproof.system.browser.Roles.named;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import java.time.ZoneId;

/** The dashboard of somebody who is signed in. */
public final class Dashboard {
    private final Page page;
    private final String url;

    Dashboard(Page page, String url) {
        this.page = page;
        this.url = url;
    }

    Page page() {
        return page;
    }

    public RunForm newRun() {
        named(page, AriaRole.LINK, "New run").click();
        return new RunForm(page);
    }

    public CalendarPage calendar(String query, ZoneId viewer) {
        return new CalendarPage(page, url + "/calendar" + query, viewer);
    }

    public RunPage openRun(String id) {
        page.navigate(url + "/runs/" + id);
        return new RunPage(page);
    }

    public RigPage openRig(String id) {
        page.navigate(url + "/rigs/" + id);
        return new RigPage(page);
    }

    public Locator refusedMessages() {
        named(page, AriaRole.LINK, "Rigs").click();
        Roles.mentioning(page.getByRole(AriaRole.MAIN), AriaRole.LINK, "Refused messages")
                .click();
        return page.getByRole(AriaRole.TABLE);
    }

    /** Follows a link of the main navigation, and waits until its page shows the text. */
    public void visit(String link, String expectedText) {
        named(page, AriaRole.LINK, link).click();
        assertThat(named(page, AriaRole.HEADING, link).first()).isVisible();
        assertThat(page.getByRole(AriaRole.MAIN)).containsText(expectedText);
    }

    public DevicePages registerDevice() {
        named(page, AriaRole.LINK, "Devices").click();
        named(page, AriaRole.LINK, "Register a device").click();
        return new DevicePages(page);
    }

    /** From the overview. */
    public CampaignPages openWaitingCampaign(String partOfDevice) {
        Roles.mentioning(named(page, AriaRole.REGION, "Campaigns that wait for you"), AriaRole.LINK, partOfDevice)
                .click();
        return new CampaignPages(page);
    }

    /** Waits until the bell counts this many prompts, and follows it. */
    public void openWaitingForYou(int prompts) {
        named(page, AriaRole.LINK, "Waiting for you: " + prompts).click();
        assertThat(named(page, AriaRole.HEADING, "Waiting for you")).isVisible();
    }

    /** Waits until the present page shows a prompt with this text. */
    public PromptCard prompt(String text) {
        return new PromptCard(page, text);
    }

    public void switchToDark() {
        named(page, AriaRole.BUTTON, "Switch to dark colours").click();
        assertThat(page.locator("html")).hasCSS("color-scheme", "dark");
    }
}
