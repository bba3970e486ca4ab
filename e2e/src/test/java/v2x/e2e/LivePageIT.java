package v2x.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;
import org.openqa.selenium.Rectangle;
import org.openqa.selenium.interactions.Actions;
import v2x.testing.Results;

/** The page in Chromium, on a run of real processes and then on its replay. */
class LivePageIT extends ProcessTest {
    private static final String NAME = "<script>console.error(1)</script>";
    private static final String LINK = "#matrix td[data-link='v1>v2']";
    private static final String OTHER_LINK = "#matrix td[data-link='v2>v3']";

    private Browser browser;
    private Site site;

    private String text(String selector) {
        return String.valueOf(browser.driver.executeScript(
                "return document.querySelector(arguments[0])?.textContent ?? ''", selector));
    }

    private double figure(String selector) {
        String digits = text(selector).replaceAll("[^\\d.-]", "");
        return digits.isEmpty() ? Double.NaN : Double.parseDouble(digits);
    }

    private void shows(String selector, String words) {
        Started.until(selector + " with " + words, () -> text(selector).contains(words));
    }

    /** Where the leader's yellow is on the road's canvas: its mean x in pixels from the middle, or NaN if nowhere. */
    private double leaderPx() {
        Object mean = browser.driver.executeScript("""
            const road = document.getElementById('road');
            const copy = new OffscreenCanvas(road.width, road.height).getContext('2d');
                copy.drawImage(road, 0, 0);
                const { data } = copy.getImageData(0, 0, road.width, road.height);
            let [sum, count] = [0, 0];
            for (let i = 0; i < data.length; i += 4) {
              if (data[i] == 245 && data[i + 1] == 225 && data[i + 2] == 75) {
                sum += (i / 4) % road.width;
                count++;
              }
            }
            return String(sum / count - road.width / 2);
            """);
        return Double.parseDouble(String.valueOf(mean));
    }

    @Test
    void aRunIsWatchedAndSteeredFromThePageAndThenRepeatedAndReplayed() throws IOException {
        String scenario = file("watched.yaml", """
            name: "%s"
            duration: 30s
            topology: predecessor-leader
            defaults: {speed: 10m/s, controller: mlt-linear}
            platoon: {size: 3}
            view: {caption: "<b>Look</b>"}
            """.formatted(NAME));
        Launched run = run(scenario, "--watch --port 0");
        site = Site.of(run.process());
        Wire wire = closing(new Wire(site));
        browser = closing(new Browser(scratch));
        browser.driver.get(wire.address());

        waitsPausedAndThenMoves();
        showsWhatItsControlsDo();
        assertThat(browser.complaints()).isEmpty();
        recoversFromADroppedConnection(wire);

        browser.click("#guard");
        shows("#guard", "Guard on");
        browser.click("#speed option[value=max]");
        shows("#phase", "finished");
        assertThat(browser.find("#report").isDisplayed()).isTrue();
        assertThat(browser.complaints()).isEmpty();
        Started.signal(scratch, "TERM", run.process().pid());
        Results steered = run.finished();

        assertThat(steered.summary().get("nodes").findValuesAsText("pid"))
                .hasSize(3)
                .doesNotHaveDuplicates();
        assertThat(local(steered.folder().toString(), "").digest())
                .isEqualTo(steered.digest())
                .isNotEqualTo(local(scenario, "").digest());
        replays(steered);
        showsTrafficOnAPhoneAndIsStoppedAndRestarted();
        fitsItsColoursToTheSpeedsAndItsCameraToAGhost();
    }

    @Test
    void aGhostShowsWhatAFalsifiedMessageClaims() {
        String scenario = file("lying.yaml", """
    duration: 30s
    defaults: {speed: 10m/s, controller: acc}
    platoon: {size: 3}
    events: [{at: 0s, vehicle: v1, falsify: {offset: {position: 7m, speed: 3m/s}}}]
    """);
        site = Site.of(run(scenario, "--mode local --watch --port 0").process());
        browser = closing(new Browser(scratch));
        browser.driver.get(site.address().toString());
        shows("#phase", "paused");
        browser.click("#vehicle option[value=v2]");
        advance(3);

        shows("#explanation", "v1 falsifies its messages, so v2 is wrong about it by 7.3 m, +3.0 m/s.");
        shows("#beliefs", "7.3 m\n+3.0 m/s");

        assertThat(browser.complaints()).isEmpty();
    }

    private void waitsPausedAndThenMoves() {
        shows("#phase", "paused");
        shows("#time", "0.0 s");
        assertThat(text("h1")).isEqualTo(NAME);
        assertThat(text("#caption")).isEqualTo("<b>Look</b>");
        assertThat(browser.driver.getCurrentUrl()).doesNotContain("token");
        browser.click("#step");
        shows("#time", "0.1 s");

        // Dragging leaves the camera where it is, so that the cars drive through the picture.
        new Actions(browser.driver)
                .dragAndDropBy(browser.find("#road"), -300, 0)
                .perform();
        Started.until("the dragged view", () -> leaderPx() < 100);
        double startPx = leaderPx();
        advance(5);
        assertThat(leaderPx()).as("5 m at about 18 px each").isGreaterThan(startPx + 40);
        browser.click("#follow");
        assertThat(text("#lost")).isEqualTo("0%");
    }

    /** Steps make what the page shows independent of how fast this machine is. */
    private void advance(int steps) {
        double untilS = site.metric("simulated_seconds") + steps / 10.0;
        site.order(Collections.nCopies(steps, "{'action': 'step'}").toArray(String[]::new));
        Started.until("the page at " + untilS + " s", () -> Math.abs(figure("#time") - untilS) < 0.01);
    }

    private void awaitsEvent(String words) {
        Started.until(
                "an event with " + words,
                () -> site.get("/files/scenario.yaml").body().contains(words));
    }

    private void showsWhatItsControlsDo() {
        browser.click(LINK);
        awaitsEvent("link: false");
        browser.click("#hold");
        awaitsEvent("policy: hold");
        browser.click("#vehicle option[value=v2]");
        advance(15);
        shows(LINK, "✕");
        shows("#belief-title", "What v2 believes");
        shows("#belief-mode", "holds the last message");
        shows("#beliefs", "v11.6 s16.0 m"); // v1 has gone on at 10 m/s since its last message
        assertThat(figure(OTHER_LINK)).isZero();
        browser.click("#beliefs button");
        awaitsEvent("link: true");
        advance(2);
        shows("#beliefs", "v10.1 s1.0 m");
        browser.click("#extrapolate");

        browser.find("#loss").sendKeys(Keys.END, Keys.PAGE_DOWN, Keys.PAGE_DOWN);
        awaitsEvent("loss: 80%");
        browser.driver.navigate().refresh();
        shows("#note", "Pending until the run moves on: extrapolate, loss 80%.");
        shows("#loss-value.pending", "80%");
        shows("#extrapolate.pending[aria-pressed=true]", "Extrapolate");
        browser.click("#vehicle option[value=v2]");
        advance(50);
        Started.until("nothing pending", () -> browser.texts(".pending").isEmpty());
        assertThat(figure("#lost")).as("of 120 messages, within 3 deviations").isBetween(69.0, 91.0);
        assertThat(figure(OTHER_LINK)).isGreaterThan(60);
        browser.find("#delay").sendKeys(Keys.PAGE_UP);
        awaitsEvent("delay: 100ms");
        browser.click("#brake");
        awaitsEvent("brake: 6");
        advance(2);
        shows("#belief-mode", "mode: brake");
        shows("#belief-motion", "-6.0 m/s² · braking");
    }

    private void recoversFromADroppedConnection(Wire wire) throws IOException {
        browser.click("#speed option[value='0.1']");
        browser.click("#play");
        shows("#phase", "running");
        wire.plug(false);
        shows("#phase", "connection lost");
        assertThat(browser.find("#loss").isEnabled()).isFalse();
        double lostAtS = figure("#time");
        wire.plug(true);
        shows("#phase", "running");
        Started.until("new scenes", () -> figure("#time") > lostAtS + 0.25);
        assertThat(browser.complaints())
                .as("only the browser's own word on the outage")
                .allMatch(line -> line.contains("net::ERR_"));
    }

    private void showsTrafficOnAPhoneAndIsStoppedAndRestarted() {
        browser.driver.get("about:blank");
        Launched run = run("mixed-merge-partial", "--mode local --watch --port 0 --set view.start=15s");
        site = Site.of(run.process());
        browser.driver.executeCdpCommand(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", 390, "height", 844, "deviceScaleFactor", 1, "mobile", false));
        browser.driver.get(site.address().toString());
        shows("#time", "15.0 s");
        shows("#matrix", " ramp-2");
        shows("#key-fast", "m/s");

        // The keys belong to the page, even after a slider was clicked.
        browser.click("#delay");
        awaitsEvent("- at: 15s");
        new Actions(browser.driver).sendKeys(Keys.ARROW_RIGHT).perform();
        shows("#time", "15.1 s");

        browser.driver.executeScript(
                "const list = document.getElementById('vehicle'); list.add(new Option('', 'main-1')); list.value = 'main-1'; list.onchange()");
        shows("#belief-title", "main-1");
        Rectangle legend = browser.find(".legend").getRect();
        assertThat(browser.find("#belief-panel").getRect().y).isGreaterThanOrEqualTo(legend.y + legend.height);
        assertThat(browser.driver.executeScript("return document.documentElement.scrollWidth <= innerWidth"))
                .isEqualTo(true);
        advance(29); // main-1 reaches the exit at 400 m after 16 s
        shows("#note", "main-1 is not on the road now.");

        browser.click("#stop");
        shows("#phase", "interrupted");
        shows("#note", local(run.results().folder().toString(), "").digest());
        assertThat(run.results().text("scenario.yaml")).contains("duration: 18s");
        assertThat(
                        browser.driver.executeScript(
                                "const restart = document.getElementById('restart'); restart.click(); return [restart.disabled, document.getElementById('phase').textContent]"))
                .isEqualTo(List.of(true, "restarting…"));
        shows("#time", "15.0 s");
    }

    private void fitsItsColoursToTheSpeedsAndItsCameraToAGhost() {
        assertThat(browser.driver.executeScript("""
            return import('./speeds.js').then(({ SpeedScale }) => {
              const [scale, cars] = [new SpeedScale(), [20, 21, 24].map((speedMps) => ({ speedMps }))];
              scale.widen({ cars });
              return cars.map((car) => scale.shareOf(car)).join();
            });
            """)).isEqualTo("0,0.25,1");
        assertThat(browser.driver.executeScript("""
            return import('./camera.js').then(({ Camera }) => {
              const camera = Object.assign(new Camera(), { widthPx: 1000, heightPx: 400 });
              const car = { id: 'a', at: { x: 0, y: 0, headingRad: 0 }, positionM: 0, lengthM: 4 };
              const ghost = { x: -200, y: 0, headingRad: 0 };
              const moment = { cars: new Map([['a', car]]), links: [{ to: 'a', ghost }] };
              camera.follow(moment, { roster: ['a'], stand: [], follow: [] }, { surfaces: [], signs: [], zones: [] }, car, 0);
              return [ghost, car.at].every((point) => camera.sees(camera.toScreen(point), 0));
            });
            """)).isEqualTo(true);
    }

    private void replays(Results steered) {
        browser.driver.get("about:blank");
        browser.complaints(); // of the server that has gone
        browser.driver.get(Site.of(start("--port 0", "replay", steered.folder().toString()))
                .address()
                .toString());
        shows("#explanation", "Messages follow the arrows");

        List<String> marks = browser.texts("#marks option");
        int closest = marks.indexOf(marks.stream()
                .filter(mark -> mark.contains("least gap"))
                .findFirst()
                .orElseThrow());
        browser.click("#marks option:nth-child(" + (closest + 1) + ")");
        shows("#belief-title", steered.summary().at("/min_gap_at/vehicle").asText());
        Started.until("the closest call", () -> Math.abs(figure("#gap") - steered.figure("/min_gap_m")) < 0.06);
        assertThat(figure("#time")).isEqualTo(steered.figure("/min_gap_at/time_s"));

        browser.find("#seek").sendKeys(Keys.END);
        shows("#time", "30.0 s");
        shows("#loss-value", "80%");
        shows("#delay-value", "100 ms");
        assertThat(browser.complaints()).isEmpty();
    }
}
