package dev.busproof.system.browser;

import static dev.busproof.system.browser.Roles.mentioning;
import static dev.busproof.system.browser.Roles.named;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import java.nio.file.Path;

/** The form for the readings or the checklist of one case. */
public final class SheetForm {
    private final Page page;

    SheetForm(Page page) {
        this.page = page;
    }

    public void read(String quantity, String value, String uncertainty) {
        named(page, AriaRole.TEXTBOX, "Value of " + quantity).fill(value);
        named(page, AriaRole.TEXTBOX, "Uncertainty of " + quantity).fill(uncertainty);
    }

    public void answerYes(String partOfItem) {
        mentioning(item(partOfItem), AriaRole.RADIO, "Yes").check();
    }

    public void attach(String partOfItem, Path file) {
        item(partOfItem).locator("input[type=file]").last().setInputFiles(file);
        item(partOfItem).getByText(file.getFileName().toString()).waitFor();
    }

    public void submit() {
        named(page, AriaRole.BUTTON, "Submit the sheet").click();
    }

    private Locator item(String partOfText) {
        return page.getByRole(AriaRole.ROW).filter(new Locator.FilterOptions().setHasText(partOfText));
    }
}
