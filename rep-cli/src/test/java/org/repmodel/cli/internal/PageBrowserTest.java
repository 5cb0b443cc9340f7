package org.repmodel.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.zip.ZipFile;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebDriverException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;
import org.repmodel.sdk.Rep;
import org.repmodel.ui.shared.Page;

/** Drives the page in Debian's Chromium. Both programs are named, so Selenium downloads nothing. */
@Timeout(180)
class PageBrowserTest {
    private static final Path CHROMIUM = Path.of(System.getProperty("chromium", "/usr/bin/chromium"));
    private static final Path DRIVER = Path.of(System.getProperty("chromedriver", "/usr/bin/chromedriver"));
    private static final Path SURVEY = Run.ROOT.resolve("rep-cli/src/test/resources/page/survey.sav");
    private static final Rep REP = Rep.create();
    /** Lists what would hinder someone with a screen reader or a narrow window, and what came from elsewhere. */
    private static final String FAULTS = """
            const page = document.documentElement;
            const named = field => [...field.labels].some(label => label.textContent.trim()) || field.ariaLabel;
            const ids = [...document.querySelectorAll('[id]')].map(any => any.id);
            return [
              ...[...document.querySelectorAll('input:not([type=hidden]), select, textarea')]
                .filter(field => !named(field)).map(field => 'no label: ' + field.name),
              ...ids.filter((id, i) => ids.indexOf(id) < i).map(id => 'id twice: ' + id),
              ...performance.getEntriesByType('resource').map(load => load.name).filter(name => !name.startsWith(origin)),
              ...page.scrollWidth > page.clientWidth ? ['scrolls sideways'] : [],
            ].join('; ');
            """;

    private static ChromeDriver browser;

    private final Page server = PageCommands.serve(REP, 0);

    @TempDir
    Path directory;

    @BeforeAll
    static void start() {
        if (!Files.isExecutable(CHROMIUM) || !Files.isExecutable(DRIVER)) {
            String message = "SKIPPED the browser test of the page: it needs " + CHROMIUM + " and " + DRIVER
                    + " (Debian's chromium and chromium-driver). -Dchromium and -Dchromedriver name others.";
            System.err.println(message);
            Assumptions.abort(message);
        }
        // Chromium's sandbox does not start in a container; the only pages are those of our own server.
        browser = new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(DRIVER.toFile())
                        .build(),
                new ChromeOptions()
                        .setBinary(CHROMIUM.toFile())
                        .addArguments("--headless=new", "--no-sandbox", "--disable-dev-shm-usage", "--disable-gpu"));
    }

    @AfterAll
    static void quit() {
        if (browser != null) {
            browser.quit();
        }
    }

    @AfterEach
    void stop() {
        server.close();
    }

    private void open(int width) {
        browser.executeCdpCommand(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", width, "height", 1600, "deviceScaleFactor", 1, "mobile", false));
        browser.executeCdpCommand(
                "Browser.setDownloadBehavior", Map.of("behavior", "allow", "downloadPath", directory.toString()));
        browser.get(server.address().toString());
    }

    private static WebElement find(String selector) {
        return browser.findElement(By.cssSelector(selector));
    }

    private static void await(BooleanSupplier condition) {
        while (!condition.getAsBoolean()) {
            assertThat(Thread.interrupted()).as("timed out").isFalse();
            LockSupport.parkNanos(20_000_000);
        }
    }

    private static boolean holds(String expression) {
        try {
            return Boolean.TRUE.equals(browser.executeScript("return Boolean(" + expression + ")"));
        } catch (WebDriverException e) {
            // The page is being replaced.
            return false;
        }
    }

    /** Does what leads to another page, and checks that page once any analysis has ended. */
    private static void leave(Runnable action) {
        browser.executeScript("window.left = true");
        action.run();
        await(() -> holds("!window.left && document.readyState == 'complete' && !document.getElementById('running')"));
        assertThat(browser.executeScript(FAULTS)).as(browser.getTitle()).isEqualTo("");
    }

    private static void click(String selector) {
        WebElement element = find(selector);
        browser.executeScript("arguments[0].scrollIntoView({block: 'center'})", element);
        element.click();
    }

    private static void press(String selector) {
        leave(() -> click(selector));
    }

    private static void type(CharSequence... keys) {
        new Actions(browser).sendKeys(keys).perform();
    }

    private static void tabTo(String selector) {
        for (int presses = 0; !holds("document.activeElement.matches(\"" + selector + "\")"); presses++) {
            assertThat(presses).as("presses of Tab to reach " + selector).isLessThan(80);
            type(Keys.TAB);
        }
    }

    private static void enter(String selector) {
        tabTo(selector);
        leave(() -> type(Keys.ENTER));
    }

    private Path downloaded(String name) {
        await(() -> Files.exists(directory.resolve(name))
                && directory.resolve(name).toFile().length() > 0);
        return directory.resolve(name);
    }

    private static String wordText(Path file) throws IOException {
        try (ZipFile zip = new ZipFile(file.toFile())) {
            String xml = new String(
                    zip.getInputStream(zip.getEntry("word/document.xml")).readAllBytes(), StandardCharsets.UTF_8);
            return xml.replaceAll("<[^>]*>", "").replaceAll("\\s+", " ").replaceFirst("How this was made.*", "");
        }
    }

    @Test
    void leadsFromAnSpssFileToTheCommandLinesWordFile() throws IOException {
        open(1200);
        leave(() -> find("#files").sendKeys(SURVEY.toString()));
        assertThat(find(".notice button").getText()).isEqualTo("Treat -99 as missing");
        press(".notice button");
        press("#next");
        assertThat(find("[data-shows='design.second']").getText()).isEqualTo("B");
        press("[value='edit-scale:']");
        find("#design-scale-name").sendKeys("warmth");
        find("#scale [type=search]").sendKeys("kind cold");
        click("#scale [data-tick][value=on]");
        click("[name='design.scale-reversed'][value=cold]");
        find("#scale [type=search]").sendKeys(" friend");
        click("[name='design.scale-items'][value=friendly]");
        press("#scale .primary");
        press("#next");
        assertThat(find("#options-group").isDisplayed()).isFalse();
        click("[value=group]");
        find("#options-group").sendKeys("condition");
        press("#next");
        click("a[href$='.docx']");

        // The key is the bundled one, and not the one that was just built.
        Files.copy(SURVEY, directory.resolve("survey.sav"));
        Run.of(
                        Run.withExamples(directory),
                        "fit survey.sav --missing=-99 --scales examples/data/scales.csv --people C:A:B,A:C:D"
                                + " --p1 A_C_warmth,C_A_warmth --p2 B_C_warmth,D_A_warmth --self C_C_warmth,A_A_warmth"
                                + " --group condition --se jackknife --out expected.docx")
                .succeeded();
        assertThat(wordText(downloaded("report.docx")))
                .isEqualTo(wordText(directory.resolve("expected.docx")))
                .containsPattern("Hearsay consensus \\.\\d\\d");

        browser.executeCdpCommand(
                "Browser.grantPermissions",
                Map.of("permissions", List.of("clipboardReadWrite", "clipboardSanitizedWrite")));
        browser.switchTo().frame("report");
        find("button").click();
        browser.switchTo().defaultContent();
        await(() -> holds("document.getElementById('copied').textContent"));
        Object pasted = browser.executeScript(
                "return navigator.clipboard.read().then(items => items[0].getType('text/html')).then(html => html.text())");
        assertThat(Jsoup.parse(String.valueOf(pasted)).select("table tbody tr").eachText())
                .hasSize(3)
                .first()
                .asString()
                .startsWith("Hearsay consensus .");
    }

    @Test
    void worksByKeyboardAloneInANarrowWindow() throws IOException {
        open(360);
        tabTo("#files");
        enter("[value=example]");
        enter("nav [value='go:design']");
        tabTo("[name='design.traits']");
        type(Keys.SPACE);
        enter("#next");
        tabTo("[name='options.compare']");
        type(Keys.ARROW_DOWN);
        enter("#next");
        await(() -> holds("document.activeElement.matches('#options-group[aria-invalid]')"));
        type("condition");
        enter("#next");
        assertThat(find("#command").getText())
                .contains("--traits warmth,competence", "--group condition --se jackknife");
        tabTo(".jump");
        type(Keys.ENTER);
        tabTo("a[href$='.txt']");
        type(Keys.ENTER);
        assertThat(downloaded("report.txt")).content(StandardCharsets.UTF_8).contains("Hearsay consensus");

        press("nav [value='go:design']");
        for (String kind : List.of("social-accuracy", "power", "sam", "meta-analysis")) {
            press("[value='kind:" + kind + "']");
        }
    }

    @Test
    void findsItemsByTheirNumbersAndQuitsWhenAsked() throws InterruptedException {
        open(1200);
        assertThat(browser.executeScript("return found('bfi 1, 6', ['bfi_1', 'BFI06', 'bfi_16', 'bfi_extra6', 'q1'])"))
                .isEqualTo(List.of(true, true, false, false, false));
        find("[form=quit]").click();
        browser.switchTo().alert().accept();
        server.awaitQuit();
        await(() -> holds("document.title == 'RepModel has stopped'"));
    }
}
