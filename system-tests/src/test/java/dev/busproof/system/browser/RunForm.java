package dev.busproof.system.browser;

import static dev.busproof.system.browser.Roles.mentioning;
import static dev.busproof.system.browser.Roles.named;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import java.util.regex.Pattern;

/** The form that queues a run. It starts with all cases chosen. */
public final class RunForm {
    private final Page page;

    RunForm(Page page) {
        this.page = page;
    }

    public RunForm onRig(String name) {
        mentioning(named(page, AriaRole.REGION, "Rig"), AriaRole.RADIO, name).check();
        return this;
    }

    /** Chooses the KNXnet/IP cases of these clauses, such as {@code 3.5.2}, and no others. */
    public RunForm onlyClauses(String... clauses) {
        Locator cases = named(page, AriaRole.REGION, "Cases");
        Locator chosen = cases.getByRole(AriaRole.CHECKBOX, new Locator.GetByRoleOptions().setChecked(true));
        cases.waitFor();
        while (chosen.count() > 0) {
            chosen.first().click();
        }
        for (String clause : clauses) {
            cases.getByLabel("Search the cases").fill("knxip/" + clause);
            cases.getByText(clause, new Locator.GetByTextOptions().setExact(true))
                    .click();
        }
        return this;
    }

    /** What applies, what the rig can run, and how long it takes. */
    public Locator summary() {
        return page.getByLabel("What will run");
    }

    public RunPage queue() {
        named(page, AriaRole.BUTTON, "Queue run").click();
        page.waitForURL(Pattern.compile("/runs/[0-9a-f-]{36}$"));
        return new RunPage(page);
    }
}
