package v2x.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import org.junit.jupiter.api.Test;
import v2x.testing.Needs;
import v2x.testing.Results;

/** The page in Chromium, on a SUMO network with traffic lights. */
class SumoPageIT extends ProcessTest {
    /** Whether the road's canvas has a pixel of exactly a colour. */
    private static final String HAS_COLOUR = """
        const road = document.getElementById("road");
        const copy = new OffscreenCanvas(road.width, road.height).getContext("2d");
        copy.drawImage(road, 0, 0);
        const { data } = copy.getImageData(0, 0, road.width, road.height);
        const [red, green, blue] = [16, 8, 0].map((shift) => arguments[0] >> shift & 255);
        return new Uint32Array(data.buffer).includes(new Uint32Array(Uint8Array.of(red, green, blue, 255).buffer)[0]);
        """;

    private static final int ASPHALT = 0x26313e;
    private static final int OTHER_TRAFFIC = 0x77838f;
    private static final int GREEN_LIGHT = 0x35d07f;

    @Test
    void thePageDrawsLanesLightsAndOtherTrafficAndWatchingChangesNoResult() {
        Needs.program("sumo");
        closing(Started.of(
                        scratch,
                        Needs.program("netgenerate"),
                        "--grid",
                        "--grid.number=3",
                        "--grid.length=60",
                        "--tls.set=B1",
                        "-o",
                        "grid.net.xml"))
                .succeeds();
        file("grid.rou.xml", """
            <routes>
              <route id="east" edges="A1B1 B1C1"/>
              <vehicle id="node" route="east" depart="0" departPos="30"/>
              <vehicle id="human" route="east" depart="0" departPos="10"/>
            </routes>
            """);
        file(
                "grid.sumocfg",
                "<configuration><net-file value='grid.net.xml'/><route-files value='grid.rou.xml'/></configuration>");
        String scenario =
                file("grid.yaml", "duration: 2s\nroad: {type: sumo, config: grid.sumocfg, nodes: [{id: node}]}");
        Launched run = run(scenario, "--mode local --watch --port 0");
        Browser browser = closing(new Browser(scratch));
        Site site = Site.of(run.process()).awaits("paused");
        site.order("{'action': 'step'}", "{'action': 'step'}");
        browser.driver.get(site.address().toString());

        for (int colour : new int[] {ASPHALT, OTHER_TRAFFIC, GREEN_LIGHT}) {
            Started.until(
                    "the colour " + Integer.toHexString(colour),
                    () -> Boolean.TRUE.equals(browser.driver.executeScript(HAS_COLOUR, colour)));
        }
        JsonNode scene = site.json("/state?after=0").at("/scenes/0");
        assertThat(scene.get("cars").findValuesAsText("id")).containsExactly("node");
        assertThat(scene.get("others")).hasSize(1);
        assertThat(scene.at("/others/0/0").asText()).isEqualTo("human");
        assertThat(browser.complaints()).isEmpty();

        site.order("{'action': 'speed'}", "{'action': 'resume'}");
        site.awaits("finished");
        Results unwatched = local(scenario, "");
        assertThat(run.results().digest()).isEqualTo(unwatched.digest());
        assertThat(run.results().text("snapshots.csv"))
                .contains("\n2,human,other,")
                .isEqualTo(unwatched.text("snapshots.csv"));
    }
}
