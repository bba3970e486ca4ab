package v2x.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import v2x.testing.Results;

/** Two runs on one page, live and replayed. */
class SideBySideIT extends ProcessTest {
    private Browser browser;

    private void bothShow(String id, String inA, String inB) {
        Started.until(
                id + " as " + inA + " and " + inB,
                () -> List.of(inA, inB)
                        .equals(browser.driver.executeScript(
                                "return [0, 1].map(side => frames[side]?.document.getElementById(arguments[0])?.textContent)",
                                id)));
    }

    private static void reach(Site site, double timeS) {
        Started.until(
                "both at " + timeS,
                () -> List.of("/a/health", "/b/health").stream()
                        .allMatch(path -> site.json(path).get("simulated_s").asDouble() >= timeS));
    }

    private static String events(Results run) {
        String saved = run.text("scenario.yaml");
        return saved.substring(saved.indexOf("\nevents:"));
    }

    @Test
    void theSameControlsCrashOneRunAndNotTheOtherAndEachRepeatsWithItsOwnDigest() {
        // B also has shorter rounds, so the two count their borders differently.
        Launched run = run(
                "demo",
                "--mode local --watch --port 0 --set platoon.size=2 --against defaults.guard=true --against sensors.period=20ms");
        browser = closing(new Browser(scratch));
        Site site = Site.of(run.process()).awaits("paused");
        browser.driver.get(site.address().toString());
        bothShow("name", "A: as given", "B: with defaults.guard=true, sensors.period=20ms");
        browser.click("#step");
        bothShow("time", "0.1 s", "0.1 s");
        Started.until(
                "the guard of B alone", () -> browser.find("#guard").getText().equals("Guard on some"));

        site.order("{'action': 'speed', 'value': 5}", "{'action': 'resume'}");
        reach(site, 1);
        site.order(
                "{'action': 'loss', 'value': 0.1}",
                "{'action': 'extrapolate'}",
                "{'action': 'pause'}",
                "{'action': 'cut', 'from': 'v1', 'to': 'v2'}",
                "{'action': 'brake', 'vehicle': 'v1'}",
                "{'action': 'resume'}");
        assertThat(site.post("{'action': 'brake', 'vehicle': 'v3'}").status()).isEqualTo(400);
        Started.until("A's collision", () -> site.metric("collisions_total") > 0);
        site.order("{'action': 'stop'}");
        site.awaits("interrupted");
        bothShow("collisions", "1", "0");
        assertThat(browser.complaints()).isEmpty();

        Path out = run.results().folder();
        var first = new Results(out.resolve("a"));
        var second = new Results(out.resolve("b"));
        assertThat(site.json("/a/health")).isEqualTo(site.json("/b/health"));
        assertThat(events(first)).contains("loss", "link", "brake").isEqualTo(events(second));
        assertThat(local(first.folder().toString(), "").digest()).isEqualTo(first.digest());
        assertThat(local(second.folder().toString(), "").digest())
                .isEqualTo(second.digest())
                .isNotEqualTo(first.digest());

        Started replay = start(
                "--port 0", "replay", first.folder().toString(), second.folder().toString());
        site.order("{'action': 'restart'}");
        site.awaits("paused");
        bothShow("time", "0.0 s", "0.0 s");
        assertThat(List.of(out.resolve("a-2"), out.resolve("b-2")))
                .allMatch(folder -> folder.toFile().isDirectory());

        browser.driver.get(Site.of(replay).address().toString());
        bothShow(
                "name",
                "A: a (sensors.period=100ms, defaults.guard=false)",
                "B: b (sensors.period=20ms, defaults.guard=true)");
        bothShow("collisions", "0", "0");
        browser.driver.executeScript("document.querySelector('#ticks .alarm').click()");
        bothShow("collisions", "1", "0");
        bothShow("belief-title", "What v2 believes", "What v2 believes");
        String time = browser.find("#time").getText();
        bothShow("time", time, time);
    }
}
