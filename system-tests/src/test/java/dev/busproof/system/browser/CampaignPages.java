package dev.busproof.system.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static dev.busproof.system.browser.Roles.mentioning;
import static dev.busproof.system.browser.Roles.named;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import java.nio.file.Path;

/** The form that opens a campaign, and the campaign's page. */
public final class CampaignPages {
    private final Page page;

    CampaignPages(Page page) {
        this.page = page;
    }

    public void onlyCasesTitled(String... titles) {
        Locator scope = named(page, AriaRole.REGION, "Scope");
        Locator chosen = scope.getByRole(AriaRole.CHECKBOX, new Locator.GetByRoleOptions().setChecked(true));
        assertThat(chosen.first()).isVisible();
        while (chosen.count() > 0) {
            chosen.first().click();
        }
        Locator folded = scope.getByRole(AriaRole.BUTTON, new Locator.GetByRoleOptions().setExpanded(false));
        folded.evaluateAll("buttons => buttons.forEach(button => button.click())");
        for (String title : titles) {
            mentioning(scope, AriaRole.CHECKBOX, title).check();
        }
    }

    public void fill(String label, String value) {
        page.getByLabel(label, new Page.GetByLabelOptions().setExact(true)).fill(value);
    }

    public void press(String button) {
        named(page, AriaRole.BUTTON, button).click();
    }

    /** Presses a button, and then the one in its dialog. */
    public void confirm(String button, String answer) {
        press(button);
        mentioning(page.getByRole(AriaRole.DIALOG), AriaRole.BUTTON, answer).click();
        assertThat(page.getByRole(AriaRole.DIALOG)).hasCount(0);
    }

    public Locator caseNamed(String id) {
        return named(page, AriaRole.GROUP, id);
    }

    public Locator text() {
        return page.getByRole(AriaRole.MAIN);
    }

    public SheetForm fillInSheet(String id) {
        unfold(id);
        mentioning(caseNamed(id), AriaRole.LINK, "Fill in a sheet").click();
        return new SheetForm(page);
    }

    public void decide(String id, String ruling, String reason) {
        unfold(id);
        press("Decide");
        named(page, AriaRole.RADIO, ruling).check();
        fill("Reason", reason);
        press("Record the decision");
        assertThat(page.getByRole(AriaRole.DIALOG)).hasCount(0);
    }

    public Path download(String link, Path file) {
        page.waitForDownload(() -> mentioning(named(page, AriaRole.REGION, "Reports"), AriaRole.LINK, link)
                        .click())
                .saveAs(file);
        return file;
    }

    private void unfold(String id) {
        caseNamed(id)
                .getByRole(AriaRole.BUTTON, new Locator.GetByRoleOptions().setExpanded(false))
                .click();
    }
}
