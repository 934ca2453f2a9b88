package dev.busproof.system.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static dev.busproof.system.browser.Roles.named;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import dev.busproof.system.support.SharedStack;
import dev.busproof.system.support.Stack;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** The demo's two labs in Chromium, one after the other in the same tab. */
@ExtendWith(SharedStack.class)
class LabsApartIT {
    private final Stack stack;

    LabsApartIT(Stack stack) {
        this.stack = stack;
    }

    @Test
    void oneLabFailsToSeeTheOtherAndACustomerSeesOnlyTheirOwn() {
        String demoRun = stack.api()
                .get("/runs?rig=demo-faulty-router")
                .at("/items/0/id")
                .asText();
        try (Chromium chromium = Chromium.start()) {
            Page page = signIn(chromium, "demo/customer");
            page.navigate(stack.url() + "/runs/" + demoRun);
            assertThat(main(page)).containsText("demo-faulty-router");
            page.navigate(stack.url() + "/manage/people");
            assertThat(main(page)).containsText("Your role does not allow this page.");
            assertThat(named(page, AriaRole.LINK, "New run")).hasCount(0);
            assertThat(chromium.complaints()).isEmpty();
            signOut(page, "demo/customer");

            signIn(chromium, "second/manager");
            for (String path : List.of("/", "/runs", "/rigs", "/manage/agents")) {
                expectOnly(page, path, "second-ip-router", "demo");
            }
            expectOnly(page, "/manage/people", "second/engineer", "demo");
            expectOnly(page, "/manage/labs", "Second lab", "demo");
            expectOnly(page, "/manage/audit", "second/manager", "demo");
            expectOnly(page, "/runs?lab=demo", "No run matches", "demo-faulty-router");
            assertThat(chromium.complaints()).isEmpty();

            expectOnly(page, "/runs/" + demoRun, "There is no run", "demo-faulty-router");
        }
    }

    @Test
    @Tag("slow")
    void aManagerInvitesAPersonWhoSignsInAndIsThrownOutWhenDisabled() {
        try (Chromium chromium = Chromium.start()) {
            Page manager = signIn(chromium, "demo/manager");
            manager.navigate(stack.url() + "/manage/people");
            named(manager, AriaRole.BUTTON, "Invite a person").click();
            manager.getByLabel("Full name").fill("<b>Trainee</b>");
            manager.getByLabel("User name").fill("trainee");
            manager.keyboard().press("Enter");
            String link = manager.getByRole(AriaRole.DIALOG).locator("pre").textContent();
            named(manager, AriaRole.BUTTON, "Done").click();

            Page trainee = manager.context().browser().newPage();
            trainee.navigate(link);
            assertThat(main(trainee)).containsText("This link is for <b>Trainee</b>");
            for (String label : List.of("New password", "New password again")) {
                trainee.getByLabel(label, new Page.GetByLabelOptions().setExact(true))
                        .fill("a few words do well");
            }
            trainee.keyboard().press("Enter");
            assertThat(named(trainee, AriaRole.BUTTON, "demo/trainee")).isVisible();

            Roles.mentioning(Roles.mentioning(main(manager), AriaRole.ROW, "demo/trainee"), AriaRole.BUTTON, "Disable")
                    .click();
            named(manager, AriaRole.BUTTON, "Disable them").click();

            assertThat(named(trainee, AriaRole.HEADING, "Sign in to Busproof")).isVisible();
            expectOnly(manager, "/manage/audit?q=trainee", "Disabled demo/trainee.", "demo/engineer");
            assertThat(chromium.complaints()).isEmpty();
        }
    }

    private void expectOnly(Page page, String path, String own, String foreign) {
        page.navigate(stack.url() + path);
        assertThat(main(page)).containsText(own);
        assertThat(page.locator("body").innerText()).as(path).doesNotContainIgnoringCase(foreign);
    }

    private Page signIn(Chromium chromium, String user) {
        return chromium.signIn(stack.url(), user, stack.demoPassword(user)).page();
    }

    private static void signOut(Page page, String user) {
        named(page, AriaRole.BUTTON, user).click();
        named(page, AriaRole.MENUITEM, "Sign out").click();
        assertThat(named(page, AriaRole.HEADING, "Sign in to Busproof")).isVisible();
    }

    private static Locator main(Page page) {
        return page.getByRole(AriaRole.MAIN);
    }
}
