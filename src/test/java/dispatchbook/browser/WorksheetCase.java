package dispatchbook.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.options.FilePayload;
import java.util.List;

/** What a planner does on the worksheet. */
abstract class WorksheetCase extends BrowserCase {
    void open() {
        open(new Browser.NewContextOptions().setViewportSize(1360, 860));
    }

    void open(Browser.NewContextOptions options) {
        newPage(options);
        page.navigate(server.link("/").toString());
        expectText("#summary", "40 units");
    }

    void example(String id, String summary) {
        page.getByText("Examples").click();
        page.click("[data-example='" + id + "']");
        expectText("#summary", summary);
    }

    Locator cell(int row, int column) {
        return page.locator("[data-row='" + row + "'][data-column='" + column + "']");
    }

    void type(int row, int column, String keys) {
        cell(row, column).click();
        for (String part : keys.split("(?<=[\t\n])|(?=[\t\n])", -1)) {
            switch (part) {
                case "\t" -> page.keyboard().press("Tab");
                case "\n" -> page.keyboard().press("Enter");
                default -> page.keyboard().type(part);
            }
        }
    }

    void paste(int row, int column, String text) {
        cell(row, column).click();
        page.evaluate("text => navigator.clipboard.writeText(text)", text);
        page.keyboard().press("ControlOrMeta+v");
    }

    void tab(String name) {
        page.click("[role=tab][name='" + name + "']");
        assertThat(page.locator("[role=grid]")).hasAttribute("aria-label", name);
    }

    void solve(String expected) {
        press("Solve");
        expectText("#verdict", expected);
    }

    void importFile(String name, byte[] bytes) {
        page.setInputFiles("#files", new FilePayload(name, "application/octet-stream", bytes));
    }

    void openWithClipboard() {
        open(new Browser.NewContextOptions().setPermissions(List.of("clipboard-read", "clipboard-write")));
    }
}
