package dev.busproof.system.browser;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;

/** Finds elements by role and name, as a screen reader does. */
final class Roles {
    private Roles() {}

    static Locator named(Page page, AriaRole role, String name) {
        return page.getByRole(role, new Page.GetByRoleOptions().setName(name).setExact(true));
    }

    static Locator mentioning(Locator within, AriaRole role, String partOfName) {
        return within.getByRole(role, new Locator.GetByRoleOptions().setName(partOfName));
    }
}
