package v2x.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;
import v2x.testing.Results;

/** The page in Chromium, on a run with a shared radio. */
class RadioPageIT extends ProcessTest {
    private Browser browser;

    private void shows(String selector, String pattern) {
        Started.until(
                selector + " as " + pattern,
                () -> browser.find(selector).getText().matches(pattern));
    }

    @Test
    void theBackgroundsSliderLoadsTheChannelAndTheSavedScenarioRepeatsTheRun() {
        String scenario = file("shared.yaml", """
            duration: 1.5s
            platoon: {size: 3, speed: 20m/s, controller: ploeg}
            network: {radio: {type: its-g5, background: {per_km: 0, length: 500m}}}
            """);
        Launched run = run(scenario, "--mode local --watch --port 0");
        browser = closing(new Browser(scratch));
        Site site = Site.of(run.process()).awaits("paused");
        site.order(Collections.nCopies(3, "{'action': 'step'}").toArray(String[]::new));
        browser.driver.get(site.address().toString());
        shows("#time", "0.3 s");
        shows("#busy", "1%"); // 3 frames of 312 µs in 100 ms
        shows("#background-value", "0/km");
        assertThat(browser.driver.executeScript("return document.body.scrollWidth <= innerWidth"))
                .as("the controls fit")
                .isEqualTo(true);

        browser.find("#background").sendKeys(Keys.PAGE_UP);
        Started.until("the event", () -> site.get("/files/scenario.yaml").body().contains("background_per_km: 40"));
        site.order("{'action': 'speed'}", "{'action': 'resume'}");
        shows("#time", "1.5 s");
        shows("#busy", "[67]%"); // 23 frames, nearly all within range
        shows("#background-value", "40/km");
        assertThat(browser.complaints()).isEmpty();

        site.awaits("finished");
        Results steered = run.results();
        assertThat(local(steered.folder().toString(), "").digest())
                .isEqualTo(steered.digest())
                .isNotEqualTo(local(scenario, "").digest());
    }
}
