package dev.busproof.system.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static dev.busproof.system.browser.Roles.mentioning;
import static dev.busproof.system.browser.Roles.named;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import java.nio.file.Path;

/** The one prompt that waits on a page. */
public final class PromptCard {
    private final Page page;
    private final Locator card;

    PromptCard(Page page, String text) {
        this.page = page;
        this.card = named(page, AriaRole.REGION, "Prompt").filter(new Locator.FilterOptions().setHasText(text));
        assertThat(card).isVisible();
    }

    public void takePhoto(Path picture) {
        page.waitForFileChooser(
                        () -> mentioning(card, AriaRole.BUTTON, "Take a photo").tap())
                .setFiles(picture);
        awaitPicture(picture);
    }

    /** Waits until the browser has fetched and decoded it. */
    public void awaitPicture(Path picture) {
        Locator image = mentioning(card, AriaRole.IMG, picture.getFileName().toString());
        page.waitForCondition(() -> (boolean) image.evaluate("(image) => image.naturalWidth > 0"));
    }

    public void answer(String choice) {
        card.getByRole(
                        AriaRole.BUTTON,
                        new Locator.GetByRoleOptions().setName(choice).setExact(true))
                .click();
        assertThat(card).isHidden();
    }
}
