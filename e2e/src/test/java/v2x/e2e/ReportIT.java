package v2x.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import v2x.results.files.ShellQuoting;
import v2x.testing.Results;

@Execution(ExecutionMode.CONCURRENT)
class ReportIT extends ProcessTest {
    @Test
    void theReportShowsTheVerdictAndItsPlotsWithANameAsTextAndFitsAPhoneWhereverItIsMoved() throws IOException {
        String name = "<script>console.error(1)</script>&amp;";
        Results run = local("mlt-merge", "--loss 90% --set defaults.stale.policy=hold --set name='" + name + "'");
        Browser browser = closing(new Browser(scratch));

        browser.driver.get(run.folder().resolve("report.html").toUri().toString());
        browser.find("figure button").click();

        assertThat(browser.texts("h1")).containsExactly(name);
        assertThat(browser.find(".verdict.bad").getText()).startsWith((int) run.figure("/collisions") + " collisions");
        assertThat(browser.texts("figure h2")).contains("Time-space diagram", "Speeds", "Gaps", "Measured loss");
        assertThat(browser.texts(".wide text")).contains("configured: 90%", "collision", "Speed (m/s)");
        assertThat(browser.driver.executeScript("return performance.getEntriesByType('resource').length"))
                .isEqualTo(0L);
        assertThat(browser.complaints()).isEmpty();
        Started.until(
                "the download",
                () -> new Results(scratch)
                        .text("script-console-error-1-script-amp-up-to-the-first-collision.svg")
                        .endsWith("</svg>"));

        Path moved = Files.move(run.folder(), scratch.resolve("it's moved"));
        browser.driver.executeCdpCommand(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", 360, "height", 740, "deviceScaleFactor", 1, "mobile", false));
        browser.driver.get(moved.resolve("report.html").toUri().toString());
        assertThat(browser.find("pre").getText())
                .isEqualTo("v2x run "
                        + ShellQuoting.quote(moved.resolve("scenario.yaml").toString()));
        assertThat((Long) browser.driver.executeScript("return document.documentElement.scrollWidth"))
                .isLessThanOrEqualTo(360);
        assertThat(((Number) browser.driver.executeScript("""
            return Math.min(...[...document.querySelectorAll("svg")]
              .filter((svg) => svg.getBoundingClientRect().width > 0)
              .map((svg) => 7 * svg.getScreenCTM().a))
            """)).doubleValue())
                .as("the pixels of a tick's letters, which have 7 points")
                .isBetween(9.0, 12.0);
    }
}
