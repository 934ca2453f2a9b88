package dev.busproof.system.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static dev.busproof.system.browser.Roles.named;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import java.util.List;

/** The list of telegrams on the run page. */
public final class TracePane {
    /** Only the rows in view exist, so this scrolls through the list and reads each as it is drawn. */
    private static final String READ_ROWS = """
            async (grid) => {
              const scroller = grid.querySelector('[role=rowgroup]');
              const count = grid.ariaRowCount - 1;
              const rows = [];
              while (rows.length < count) {
                const row = grid.querySelector(`[aria-rowindex="${rows.length + 2}"]`);
                if (row) {
                  rows.push(`${row.children[0].textContent} ${row.children[5].textContent}`);
                } else {
                  scroller.scrollTop = (scroller.scrollHeight * rows.length) / count;
                  await new Promise(requestAnimationFrame);
                }
              }
              return rows.join('\\n');
            }""";

    private final Page page;
    private final Locator grid;

    TracePane(Page page) {
        this.page = page;
        this.grid = named(page, AriaRole.GRID, "Trace");
    }

    /** The number of rows, which is 0 while the trace loads. */
    public int size() {
        return (int) grid.evaluateAll("(grids) => (grids[0]?.ariaRowCount ?? 1) - 1");
    }

    public void awaitMoreThan(int rows) {
        page.waitForCondition(() -> size() > rows);
    }

    public void awaitSize(int rows) {
        assertThat(grid).hasAttribute("aria-rowcount", Integer.toString(rows + 1));
    }

    /** Every row from top to bottom, as the telegram's number, a space and its summary. */
    public List<String> rows() {
        return ((String) grid.evaluate(READ_ROWS)).lines().toList();
    }

    public Locator row(long telegram) {
        return grid.locator("#telegram-" + telegram);
    }

    public void filter(String text) {
        page.getByLabel("Filter the trace").fill(text);
    }
}
