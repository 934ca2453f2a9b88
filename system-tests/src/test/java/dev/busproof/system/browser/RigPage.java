package dev.busproof.system.browser;

import static dev.busproof.system.browser.Roles.named;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;

/** The page of one rig. */
public final class RigPage {
    private final Page page;

    RigPage(Page page) {
        this.page = page;
    }

    public Locator facts() {
        return named(page, AriaRole.REGION, "Rig");
    }

    public Locator alert() {
        return page.getByRole(AriaRole.ALERT);
    }

    public Locator healthChecks() {
        return named(page, AriaRole.REGION, "Health checks");
    }

    public void checkNow() {
        named(page, AriaRole.BUTTON, "Check now").last().click();
    }
}
