package dev.rize.explorer;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rize.Database;
import dev.rize.Rize;
import dev.rize.annotation.OnDelete;
import dev.rize.dynamic.FieldDefinition;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.interactions.Actions;

/** Uses the page as a person does. */
@ExtendWith(Browser.Shared.class)
class PageTest {
    private static final String FIRST_ROW = ".grid tbody tr:first-child td:not(.referrers)";
    private static final String FIRST_COLUMN = ".grid tbody td:first-of-type";
    private static final Database DB = Samples.fill(Rize.inMemory());
    private static final Explorer EXPLORER = Explorer.start(DB);

    private Browser browser;

    @BeforeEach
    void takeBrowser(Browser shared) {
        browser = shared;
    }

    @AfterEach
    void nothingFailedOrWasBlocked() {
        if (browser != null) {
            assertThat(browser.complaints()).allMatch(line -> line.contains("status of 400"));
        }
    }

    @AfterAll
    static void close() {
        EXPLORER.close();
        DB.close();
    }

    @Test
    void theOverviewListsEverythingAndDrawsEachRelationship() {
        browser.open(EXPLORER, "");

        browser.expect(".listing tbody td:nth-child(3)", "0", "2", "120", "2", "30,000", "2", "1", "1", "1");
        browser.expect(
                ".listing tbody td:nth-child(2)",
                "table",
                "table",
                "table",
                "documents",
                "series",
                "queue",
                "bag of each parent",
                "settings",
                "blobs");
        assertThat(browser.texts(".listing tbody td:nth-child(4)")).hasSize(9).allMatch(size -> size.contains("B"));
        assertThat(browser.texts(".diagram .edge title"))
                .hasSize(3)
                .contains("Order.customer → Customer.code; on delete restrict");
        assertThat((List<?>) browser.driver.executeScript(
                        "return performance.getEntriesByType('resource').map(each => each.name)"))
                .isNotEmpty()
                .allMatch(address ->
                        address.toString().startsWith(EXPLORER.address().toString()));

        browser.click(".diagram a[href$=Order] .name");
        browser.expect("h1", "Order");
    }

    @Test
    void tablesThatReferToEachOtherInACircleAreDrawnApart() throws IOException {
        try (Database db = Rize.inMemory();
                Explorer explorer = Explorer.start(db)) {
            for (String name : List.of("a", "b", "c", "d", "e", "f")) {
                db.tables().create(name, FieldDefinition.of("id", int.class).key());
            }
            for (String pair : List.of("ab", "ba", "bc", "cd", "da", "ad", "ac", "fe")) {
                String target = pair.substring(1);
                db.tables()
                        .get(pair.substring(0, 1))
                        .schema()
                        .addField(
                                FieldDefinition.of(target + "Id", Integer.class).references(target, OnDelete.RESTRICT));
            }
            browser.open(explorer, "");

            browser.expect(".diagram .name", "a", "b", "c", "d", "e", "f");
            assertThat(browser.texts(".diagram .edge")).hasSize(8);
            assertThat(browser.driver.findElements(By.cssSelector(".diagram .box")))
                    .extracting(box -> box.getDomAttribute("transform"))
                    .doesNotHaveDuplicates();
            browser.expect("nav a small", "", "0", "0", "0", "0", "0", "0");
            browser.screenshot("circle");
        }
    }

    @Test
    void storedTextStaysTextAndNumbersKeepTheirDigits() {
        browser.open(EXPLORER, "#item=table:Customer");

        browser.expect(FIRST_ROW, "ADA", Samples.MARKUP, "9007199254740993", "null");
        browser.click("nav a[href*=img]");
        browser.expect("h1, .grid th .name", Samples.MARKUP, Samples.MARKUP);
        browser.expect("main img, main b, nav a img");
    }

    @Test
    void pagesAndSortsAreInTheHistory() {
        browser.open(EXPLORER, "#item=table:Order");
        browser.expect("#range", "1–50 of 120");

        browser.click("[aria-label='Last page']");
        browser.expect(FIRST_ROW, "101", "ADA", "21.60");
        browser.click("[data-field=total]");
        browser.expect(FIRST_ROW, "120", "ADA", "19.90");
        browser.click("[data-field=total]");
        browser.expect(FIRST_ROW, "107", "ADA", "31.80");

        browser.driver.navigate().back();
        browser.expect(FIRST_ROW, "120", "ADA", "19.90");
        browser.driver.navigate().back();
        browser.expect("#range", "101–120 of 120");
    }

    @Test
    void aMistakeInTheFilterIsShownWhereItIs() throws IOException {
        browser.open(EXPLORER, "#item=table:Order");

        browser.find("#filter").sendKeys("id < 3 AND totl > 25", Keys.ENTER);
        assertThat(browser.find("#mistake .problem").getText()).contains("Did you mean total?", "^");
        browser.screenshot("mistake");

        // The wrong word is selected, so typing replaces it.
        new Actions(browser.driver).sendKeys("total", Keys.ENTER).perform();
        browser.expect(FIRST_COLUMN, "2");
        browser.expect("#mistake .problem");
    }

    @Test
    void foreignKeysLeadBothWays() {
        browser.open(EXPLORER, "#item=table:Order");

        browser.click(".grid tbody tr:first-child .reference");
        browser.expect(FIRST_COLUMN, Samples.ODD_KEY);
        browser.click(".referrers a[href*=Order]");
        browser.expect(FIRST_COLUMN, "1", "41", "81");

        browser.driver.navigate().back();
        browser.expect(FIRST_COLUMN, Samples.ODD_KEY);
        browser.click(".grid .reference");
        browser.expect(FIRST_COLUMN, "ADA");
        browser.click(".referrers a[href*=referred]");
        browser.expect(FIRST_COLUMN, Samples.ODD_KEY);
    }

    @Test
    void theKeyboardOpensARowInFullAndTurnsPages() {
        browser.open(EXPLORER, "#item=table:Customer");

        browser.find(".grid tbody tr").sendKeys(Keys.ARROW_DOWN);
        new Actions(browser.driver).sendKeys(Keys.ENTER).perform();
        browser.expect(".panel .value", Samples.ODD_KEY, "long ".repeat(1000) + "end", "null", "ADA");
        browser.expect(".panel .chip small", "0", "0", "3");
        new Actions(browser.driver).sendKeys(Keys.ESCAPE).perform();
        browser.expect(".panel:not([hidden])");

        browser.click("nav a[href$=Order]");
        browser.expect("#range", "1–50 of 120");
        new Actions(browser.driver).sendKeys("]").perform();
        browser.expect("#range", "51–100 of 120");
        new Actions(browser.driver).sendKeys("/id = 7", Keys.ENTER).perform();
        browser.expect(FIRST_COLUMN, "7");
    }

    @Test
    void documentsUnfoldAsTrees() {
        browser.open(EXPLORER, "#item=documents:notes");

        browser.click(".tree .tree .tree summary");
        browser.expect(".tree .tree .tree .leaf .value", "first", Samples.MARKUP);
        browser.find("#filter").sendKeys("author.name = Bo", Keys.ENTER);
        browser.expect(".documents > .tree > summary .label", "2");
        browser.click(".title button");
        browser.expect(FIRST_ROW, "2", "{name: \"Bo\"}");
    }

    @Test
    void draggingOnAChartNarrowsTheRows() {
        browser.open(EXPLORER, "#item=series:weather");
        browser.expect("#summary", "30,000 rows");
        browser.expect(".plot .across", "-5", "0", "5");

        new Actions(browser.driver)
                .moveToElement(browser.find(".plot svg"))
                .clickAndHold()
                .moveByOffset(100, 0)
                .release()
                .perform();
        Browser.eventually(() -> assertThat(browser.texts("#summary").get(0)).matches("[23],\\d{3} rows found"));
        Browser.eventually(() -> assertThat(browser.texts(FIRST_ROW).get(0)).startsWith("2025-01-1"));

        browser.click(".chart .chip:nth-child(2)");
        browser.expect(".plot .across", "0", "20", "40", "60", "80", "100");
        browser.click(".chart .chip:last-child");
        browser.expect("#summary", "30,000 rows");
    }

    @Test
    void collectionsSettingsAndBlobsHaveRows() throws IOException {
        browser.open(EXPLORER, "#item=collection:jobs&filter=value.priority>1");
        browser.expect(FIRST_COLUMN, "{name: \"mail\", priority: 5}");

        browser.click("nav a[href*=remarks]");
        browser.expect(FIRST_ROW, "7", "Gift");
        browser.click("nav a[href*=settings]");
        browser.expect(FIRST_ROW, "volume", "5");
        browser.click("nav a[href*=blobs]");
        browser.expect(FIRST_ROW, "1", "21");
        browser.click(FIRST_ROW);
        Browser.eventually(
                () -> assertThat(browser.texts(".dump").toString()).contains("3c 73 63 72 69 70 74 3e  <script>"));
        browser.screenshot("blob");
    }

    @Test
    void theChosenRowsAndFieldsAreDownloaded() {
        browser.open(EXPLORER, "#item=table:Order&filter=id<3&sort=!id");

        browser.click("[popovertarget=fields]");
        browser.click("#fields [value=customer]");
        browser.expect(FIRST_ROW, "2", "27.30");
        browser.click("[popovertarget=downloads]");
        browser.click("#downloads a[href*=csv]");
        Browser.eventually(() ->
                assertThat(browser.downloads.resolve("Order.csv")).hasContent("\"id\",\"total\"\n2,27.30\n1,23.60"));

        browser.click("[popovertarget=downloads]");
        browser.click("#downloads a[href*=rize]");
        Path file = browser.downloads.resolve("Order.rize");
        Browser.eventually(() -> assertThat(file).isNotEmptyFile());
        try (Database copy = Rize.open(file)) {
            assertThat(copy.tables().get("Order").toList()).hasToString("[{id=2, total=27.30}, {id=1, total=23.60}]");
        }
    }

    @Test
    void whatTheApplicationWritesAppears() {
        try (Database live = Rize.inMemory();
                Explorer explorer = Explorer.start(live)) {
            browser.open(explorer, "");
            browser.expect(".empty", "This database is empty.");

            live.settings().set("first", 1);
            browser.open(explorer, "#item=settings:settings");
            browser.expect(FIRST_COLUMN, "first");
            browser.expect("nav a small", "", "1");
            live.settings().set("second", 2);
            browser.click("button.primary");
            browser.expect("#range", "1–2 of 2");
        }
    }
}
