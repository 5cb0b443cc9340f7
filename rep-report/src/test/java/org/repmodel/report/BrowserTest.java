package org.repmodel.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;

/** Opens reports in Debian's Chromium. Both programs are named, so Selenium downloads nothing. */
class BrowserTest {
    private static final Path CHROMIUM = Path.of("/usr/bin/chromium");
    private static final Path DRIVER = Path.of("/usr/bin/chromedriver");

    /** Lists the labels of figures that leave their figure or run into another label. */
    private static final String COLLISIONS = """
            const faults = [];
            for (const svg of document.querySelectorAll('svg')) {
              const frame = svg.getBoundingClientRect();
              const labels = [...svg.querySelectorAll('text')].map(text => [text.textContent, text.getBoundingClientRect()]);
              labels.forEach(([name, a], i) => {
                if (a.left < frame.left || a.right > frame.right || a.top < frame.top || a.bottom > frame.bottom) {
                  faults.push('clipped: ' + name);
                }
                for (const [other, b] of labels.slice(0, i)) {
                  const across = Math.min(a.right, b.right) - Math.max(a.left, b.left);
                  const down = Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top);
                  if (across > 1 && down > 2) faults.push(name + ' overlaps ' + other);
                }
              });
            }
            return faults.join('; ');
            """;

    private static ChromeDriver browser;

    @TempDir
    Path directory;

    @BeforeAll
    static void start() {
        if (!Files.isExecutable(CHROMIUM) || !Files.isExecutable(DRIVER)) {
            String message = "SKIPPED the browser test of reports: it needs " + CHROMIUM + " and " + DRIVER
                    + " (Debian's chromium and chromium-driver).";
            System.err.println(message);
            Assumptions.abort(message);
        }
        // Chromium's sandbox does not start in a container; the pages are our own local files.
        ChromeOptions options = new ChromeOptions()
                .setBinary(CHROMIUM.toFile())
                .addArguments("--headless=new", "--no-sandbox", "--disable-dev-shm-usage", "--disable-gpu");
        browser = new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(DRIVER.toFile())
                        .build(),
                options);
    }

    @AfterAll
    static void stop() {
        if (browser != null) {
            browser.quit();
        }
    }

    private void open(Example example) throws IOException {
        resize(1000);
        browser.get(
                Files.write(directory.resolve("report.html"), example.report().bytes(Format.HTML))
                        .toUri()
                        .toString());
    }

    private static void resize(int width) {
        browser.executeCdpCommand(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", width, "height", 800, "deviceScaleFactor", 1, "mobile", false));
    }

    private static List<String> shown(String selector) {
        return browser.findElements(By.cssSelector(selector)).stream()
                .map(WebElement::getText)
                .toList();
    }

    @Test
    void aReportShowsItsPartsInOrderAndUsersTextAsText() throws IOException {
        open(Example.GROUPS);
        assertThat(shown("h1")).containsExactly("Hearsay consensus and accuracy");
        assertThat(shown("h2"))
                .containsSubsequence("Findings", "Figures", "Tables", "Model syntax", "How this was made");
        assertThat(shown("#findings + p").get(0)).contains("Hearsay accuracy was", Example.FORMULA);
        assertThat(shown("svg text")).contains("Direct accuracy", Example.FORMULA);
        assertThat(shown("td")).anyMatch(cell -> cell.contains(Example.NAME));
        assertThat(browser.findElement(By.tagName("svg")).getAccessibleName()).startsWith("The triad");
        assertThat(browser.findElement(By.tagName("table")).getAccessibleName()).isEqualTo("Table 1 Main effects");
        assertThat(browser.executeScript("return performance.getEntriesByType('resource').length"))
                .isEqualTo(0L);
    }

    @ParameterizedTest
    @EnumSource
    void noLabelCollidesAndAPhoneDoesNotScrollSideways(Example example) throws IOException {
        open(example);
        assertThat(browser.executeScript(COLLISIONS)).isEqualTo("");
        // A reader's machine may have none of the fonts that are named, and fall back on a much wider one.
        browser.executeScript("for (const svg of document.querySelectorAll('svg')) svg.style.fontFamily = 'monospace'");
        assertThat(browser.executeScript(COLLISIONS)).isEqualTo("");
        resize(360);
        assertThat(browser.executeScript(
                        "const page = document.documentElement; return page.scrollWidth - page.clientWidth"))
                .isEqualTo(0L);
    }
}
