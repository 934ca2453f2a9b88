package dev.busproof.system.browser;

import static dev.busproof.system.browser.Roles.named;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;

/** The form of a device, and the page that follows it. */
public final class DevicePages {
    private final Page page;

    DevicePages(Page page) {
        this.page = page;
    }

    public void fill(String label, String value) {
        named(page, AriaRole.TEXTBOX, label).fill(value);
    }

    public void declare(String item, boolean yes) {
        named(page, AriaRole.CHECKBOX, item).setChecked(yes);
    }

    public void putOn(String rig) {
        Locator choice = named(page, AriaRole.COMBOBOX, "Rig");
        Locator option = choice.locator("option").filter(new Locator.FilterOptions().setHasText(rig));
        choice.selectOption(option.getAttribute("value"));
    }

    public CampaignPages openCampaign() {
        named(page, AriaRole.LINK, "Open a campaign").click();
        return new CampaignPages(page);
    }

    public void press(String button) {
        page.getByRole(AriaRole.BUTTON, new Page.GetByRoleOptions().setName(button))
                .click();
    }

    public void edit() {
        named(page, AriaRole.LINK, "Edit").click();
    }

    public Locator versions() {
        return named(page, AriaRole.REGION, "Versions");
    }

    public RunForm test() {
        named(page, AriaRole.LINK, "Test this device").click();
        return new RunForm(page);
    }
}
