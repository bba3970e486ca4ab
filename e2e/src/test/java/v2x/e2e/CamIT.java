package v2x.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Isolated;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import v2x.cli.CommandTest;
import v2x.core.earth.GeoPose;
import v2x.core.earth.Georeference;
import v2x.core.earth.Origin;
import v2x.core.road.Pose;
import v2x.results.export.SumoProjection;
import v2x.testing.Needs;
import v2x.testing.Results;
import v2x.testing.Scenarios;

/** The gateway against Mosquitto, with outside software on the other side. */
@Isolated("it keeps real time")
class CamIT extends CommandTest {
    private static final String FOLLOW =
            Started.ROOT.resolve("examples/cam/follow-station.yaml").toString();
    private static final String SHORT_MERGE =
            "--set duration=3s --set origin.latitude=48.2 --set origin.longitude=11.6 --set origin.heading=200";

    /** The CAMs that a run publishes, as mosquitto_sub got them. */
    private record Heard(Results run, List<JsonNode> cams) {}

    private Heard listen(String filter, String flags) throws IOException {
        return listen("mlt-merge", filter, SHORT_MERGE + " " + flags);
    }

    private Heard listen(String scenario, String filter, String flags) throws IOException {
        try (var broker = new Mosquitto(scratch);
                var subscriber = broker.subscribe(filter)) {
            Results run = local(scenario, "--cam-broker " + broker.url() + " " + flags);
            Started.until(
                    "every CAM",
                    () -> subscriber.out().chars().filter(c -> c == '\n').count()
                            == (long) run.figure("/cam/published"));
            return new Heard(
                    run,
                    subscriber
                            .out()
                            .lines()
                            .map(line -> Results.json(line.substring(line.indexOf(' '))))
                            .toList());
        }
    }

    /** A warm run is over while its own first CAMs are still coming back. */
    @Test
    void aRunThatEndsAtOnceLosesNoCamAsItHangsUp() throws IOException {
        try (var broker = new Mosquitto(scratch);
                var subscriber = broker.subscribe("default/#")) {
            for (int run = 0; run < 15; run++) {
                local("mlt-merge", "--cam its-client --cam-broker " + broker.url() + " " + SHORT_MERGE);
                String end = "end-" + run;
                broker.publish("default/end", end);
                Started.until("the last message", () -> subscriber.out().contains(end));
                assertThat(subscriber
                                .out()
                                .lines()
                                .filter(line -> line.contains("/outQueue/"))
                                .count())
                        .isEqualTo(360L * (run + 1));
            }
        }
    }

    @Test
    void everyStateIsPublishedWhereItsVehicleIsAndTheResultStaysTheSame() throws IOException {
        Heard heard = listen("default/outQueue/v2x/cam/+/1/2/0/#", "--cam its-client --loss 50%");

        assertThat(heard.cams()).hasSize(12 * 30);
        assertThat(heard.run().digest())
                .isEqualTo(local("mlt-merge", SHORT_MERGE + " --loss 50%").digest());
        long zeroMs = heard.cams().get(0).get("timestamp").asLong();
        for (JsonNode cam : heard.cams()) {
            assertThat(errorM(cam, new Origin(48.2, 11.6, 200), heard.run(), zeroMs))
                    .isLessThan(0.02);
        }
    }

    @Test
    void aFalsifiedCamIsWrongByItsLieAndOnlyMeanwhile() throws IOException {
        Path file = Files.writeString(scratch.resolve("liar.yaml"), """
            duration: 2s
            origin: {latitude: 48.2, longitude: 11.6, heading: 200}
            vehicles: [{id: a, speed: 20m/s}]
            events: [{at: 1s, vehicle: a, falsify: {offset: {position: 7m}}}]
            """);
        Heard heard = listen(file.toString(), "default/outQueue/v2x/cam/#", "--cam its-client");

        long zeroMs = heard.cams().get(0).get("timestamp").asLong();
        assertThat(heard.cams()).hasSize(20);
        for (JsonNode cam : heard.cams()) {
            assertThat(errorM(cam, new Origin(48.2, 11.6, 200), heard.run(), zeroMs))
                    .isCloseTo(cam.get("timestamp").asLong() - zeroMs < 1000 ? 0 : 7, within(0.02));
        }
    }

    @Test
    void onASumoNetworkACamLiesWhereItsProjectionPutsTheVehicle() throws IOException {
        Needs.program("sumo");
        Heard heard = listen(
                "sumo-motorway", "default/outQueue/v2x/cam/#", "--cam its-client --set duration=1s --set events=[]");

        Georeference earth = SumoProjection.orOrigin(Scenarios.named("sumo-motorway"), "", warning -> {});
        assertThat(heard.cams()).hasSize(12 * 10);
        long zeroMs = heard.cams().get(0).get("timestamp").asLong();
        for (JsonNode cam : heard.cams()) {
            assertThat(errorM(cam, earth, heard.run(), zeroMs)).isLessThan(0.02);
        }
    }

    /** How far a CAM's position is from its vehicle's. A CAM counts in steps of about 1 cm. */
    private static double errorM(JsonNode cam, Georeference earth, Results run, long zeroMs) {
        JsonNode position = cam.at("/message/basic_container/reference_position");
        Pose pose = earth.toMap(new GeoPose(
                position.get("latitude").asDouble() / 1e7,
                position.get("longitude").asDouble() / 1e7,
                0));
        Results.Line row = run.at(
                cam.get("source_uuid").asText().substring("v2x_".length()),
                (double) (cam.get("timestamp").asLong() - zeroMs) / 1000);
        return Math.hypot(pose.xM() - row.number("x_m"), pose.yM() - row.number("y_m"));
    }

    @Test
    void asOneNodeHearsThemOnlyWhatItsRadioDeliveredIsPublished() throws IOException {
        Heard heard = listen("lab/obu/out/cam", "--cam vanetza --cam-prefix lab/obu --cam-heard-by m3 --loss 50%");

        List<Results.Line> links = heard.run().table("links.csv").stream()
                .filter(link ->
                        link.text("receiver").equals("m3") && link.text("kind").equals("state"))
                .toList();
        assertThat(links).isNotEmpty().allMatch(link -> link.number("lost") > 0);
        assertThat(heard.cams()).hasSize((int)
                links.stream().mapToDouble(link -> link.number("delivered")).sum());
    }

    @Test
    void aRunGoesOnWhenTheCamsBrokerDies() throws IOException {
        var results = new Results(newFolder());
        try (var broker = new Mosquitto(scratch);
                var subscriber = broker.subscribe("vanetza/in/cam");
                var run = Started.v2x(
                        scratch,
                        Map.of(),
                        words(
                                SHORT_MERGE + " --mode local --speed 1 --cam vanetza --cam-queue in --cam-broker "
                                        + broker.url(),
                                "run",
                                "mlt-merge",
                                "--out",
                                results.folder().toString()))) {
            Started.until("a CAM", () -> !subscriber.out().isEmpty() || !run.alive());
            broker.close();

            run.succeeds();
            assertThat(run.err()).contains("CAMs are not getting through");
        }
        assertThat(results.figure("/cam/unsent")).isPositive();
        assertThat(results.figure("/cam/published") + results.figure("/cam/unsent"))
                .isEqualTo(12 * 30);
    }

    @ParameterizedTest
    @CsvSource({"its-client, default/inQueue/v2x/cam/pest, --processes 1", "vanetza, vanetza/in/cam, --mode local"})
    void aScriptsBrakingCarStopsThePlatoonAndBadCamsAreOnlyCounted(String dialect, String topic, String mode)
            throws IOException {
        var results = new Results(newFolder());
        try (var broker = new Mosquitto(scratch);
                var script = Started.of(
                        scratch,
                        words(
                                "--cruise 4 --brake 5 --gap 12 --duration 60 --dialect " + dialect + " --port "
                                        + broker.port(),
                                Needs.program("python3"),
                                Started.ROOT
                                        .resolve("examples/cam/braking_car.py")
                                        .toString()));
                var station = broker.subscribe(topic.replace("pest", "car_4711"))) {
            Started.until(
                    "the script", () -> broker.log().contains(dialect.equals("vanetza") ? "/out/cam" : "/outQueue/"));
            String flags = "--clock realtime --set duration=12s --set defaults.speed=10m/s " + mode + " --cam "
                    + dialect + (mode.contains("local") ? " --cam-broker " : " --broker ") + broker.url();
            try (var run = Started.v2x(
                    scratch,
                    Map.of(),
                    words(flags, "run", FOLLOW, "--out", results.folder().toString()))) {
                Started.until("the station's CAMs", () -> station.out().lines().count() > 5 || !run.alive());
                List<String> sent = station.out()
                        .lines()
                        .map(line -> line.substring(line.indexOf(' ') + 1))
                        .toList();
                String cam = sent.get(sent.size() - 2);
                broker.publish(topic, "not JSON");
                broker.publish(topic, cam.replace("latitude", "lat"));
                broker.publish(topic, sent.get(0));
                // Another station, a degree further north, stamped now.
                broker.publish(
                        topic,
                        cam.replace("4711", "99")
                                .replace("\"latitude\": 48", "\"latitude\": 49")
                                .replaceFirst("\"timestamp\": \\d+", "\"timestamp\": " + System.currentTimeMillis()));

                assertThat(run.succeeds()).contains("2 malformed", "1 far away");
                assertThat(run.err()).contains("counts as malformed", "counts as stale", "of station 99 counts as far");
                assertThat(script.err()).isEmpty();
            }
        }
        assertThat(results.figure("/cam/stale")).isPositive();
        assertThat(results.figure("/collisions")).isZero();
        assertThat(results.links("state")).contains("outsider>v1");
        // The script's car starts 16.5 m ahead, cruises 40 m and brakes in 10 m.
        assertThat(results.at("outsider", 12).number("position_m")).isCloseTo(66.5, within(0.1));
        assertThat(results.at("v1", 12).number("speed_mps")).isLessThan(0.5);
        for (String vehicle : List.of("v1", "v2", "v3", "v4")) {
            assertThat(results.at(vehicle, 3.5).number("speed_mps")).isCloseTo(10, within(1.0));
            assertThat(results.at(vehicle, 12).number("speed_mps")).isLessThan(3);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        --cam vanetsa                                    | Did you mean vanetza?
        --cam vanetza                                    | Add --cam-broker
        --cam vanetza --cam-broker nowhere               | --cam-broker is nowhere
        --cam vanetza --cam-prefix a/+                   | must be topic levels
        --cam vanetza --cam-heard-by m33                 | Did you mean m3?
        --cam-heard-by m3                                | Add --cam its-client
        --set vehicles.m1.controller=station             | m1 is an outside station
        """)
    void aMistakeIsRefusedBeforeAnythingStarts(String flags, String message) {
        Outcome outcome = v2x(words(
                flags,
                "run",
                "mlt-merge",
                "--mode",
                "local",
                "--out",
                scratch.resolve("out").toString()));

        assertThat(outcome.status()).isEqualTo(2);
        assertThat(outcome.err()).contains(message);
        assertThat(scratch.resolve("out")).doesNotExist();
    }
}
