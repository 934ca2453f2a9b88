package dev.busproof.system.browser;

import static dev.busproof.system.browser.Roles.named;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;

/** The field tree and the hex pane of the selected telegram. */
public final class TelegramPane {
    private final Locator pane;

    TelegramPane(Page page) {
        this.pane = named(page, AriaRole.REGION, "Selected telegram");
    }

    public Locator heading() {
        return pane.getByRole(AriaRole.HEADING);
    }

    public Locator selectedField() {
        return pane.getByRole(AriaRole.TREEITEM, new Locator.GetByRoleOptions().setSelected(true));
    }

    public Locator highlightedOctets() {
        return pane.getByRole(AriaRole.BUTTON, new Locator.GetByRoleOptions().setPressed(true));
    }

    public Locator octet(int offset) {
        return pane.getByTitle("Octet " + offset, new Locator.GetByTitleOptions().setExact(true));
    }
}
