package v2x.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import v2x.testing.Results;

/** A road from outside the project: three lanes of 4 m round a bend of 400 m, of which an outer one can end. */
@Execution(ExecutionMode.CONCURRENT)
class RoadSeamIT extends ProcessTest {
    private static final String PLUGIN = "--plugin=" + SeamPlugin.jar();

    private static final String PLANNERS = """
            duration: 20s
            road:
              type: motorway-bend
              drops: {left: {change_from: 30m, taper_from: 126m, ends_at: 146m}}
              obstacles: [{from: 200m, to: 210m, right: -6m, left: -3m}]
              speed_limits: [{speed: 16m/s}]
              end: 280m
            topology: bidirectional
            network: {loss: 20%}
            defaults: {speed: 18m/s, controller: {type: spatial-mpc, max_speed: 20m/s}}
            vehicles:
              - {id: first}
              - {id: changer, lane: left, position: -21m}
              - {id: blind, lane: right, position: -63m, controller: cruise}
            rsus: [{id: rsu, type: sequencer, period: 1s}]
            """;

    private static final String CRUISERS = """
            duration: 12s
            road:
              type: motorway-bend
              drops: {right: {taper_from: 100m, ends_at: 140m}}
              end: 300m
            defaults: {speed: 20m/s, length: 5m}
            vehicles:
              - {id: leader, position: 100m}
              - {id: onLeft, lane: left, position: 70m}
              - {id: onRight, lane: right, position: 41m}
              - {id: follower}
            """;

    private String file(String yaml) throws IOException {
        return Files.writeString(Files.createTempFile(scratch, "bend", ".yaml"), yaml)
                .toString();
    }

    private Results inOneJvm(String scenario) {
        var results = new Results(newFolder());
        Outcome outcome = v2x(
                "run",
                scenario,
                PLUGIN,
                "--mode",
                "local",
                "--out",
                results.folder().toString());
        assertThat(outcome.status()).as(outcome.err()).isZero();
        return results;
    }

    private static JsonNode onlyCollision(Results results) {
        assertThat(results.summary().get("first_collisions")).hasSize(1);
        return results.summary().at("/first_collisions/0");
    }

    @Test
    void eachLaneIsACircleRoundTheBendsCentre() throws IOException {
        Results results = inOneJvm(file(CRUISERS));

        Map.of("onLeft", 396.0, "follower", 400.0, "onRight", 404.0).forEach((vehicle, radiusM) -> {
            Results.Line row = results.at(vehicle, 2);
            double turnRad = row.number("position_m") / 400;
            // The table has a tenth of a millimetre.
            assertThat(row.number("x_m")).isCloseTo(radiusM * Math.sin(turnRad), within(1e-3));
            assertThat(row.number("y_m")).isCloseTo(400 - radiusM * Math.cos(turnRad), within(1e-3));
        });
        assertThat(results.at("onLeft", 2).text("lane")).isEqualTo("left");
        assertThat(results.at("onRight", 2).text("lane")).isEqualTo("right");
    }

    @Test
    void theRoadSaysWhoIsAhead() throws IOException {
        Results results = inOneJvm(file(CRUISERS));

        assertThat(results.at("follower", 2).number("gap_m")).isEqualTo(100 - 5);
        assertThat(results.at("onLeft", 2).number("gap_m")).isNaN();
        // From 2.95 s the vehicle on the right is in its taper, where this road has the main lane let it in.
        assertThat(results.at("follower", 3).number("gap_m")).isEqualTo(41 - 5);
    }

    @Test
    void aLaneEndsAndSoDoesTheRoad() throws IOException {
        Results results = inOneJvm(file(CRUISERS));

        // Half-way along the taper, at 120 m, the edge passes the lane's centre. The next border finds it at 121 m.
        JsonNode collision = onlyCollision(results);
        assertThat(collision.get("behind").asText()).isEqualTo("onRight");
        assertThat(collision.get("ahead").asText()).isEqualTo("the edge of the road");
        assertThat(collision.get("position_m").asDouble()).isCloseTo(121, within(1e-6));
        // 200 m at 20 m/s, give or take the round in which it leaves.
        assertThat(results.figure("/vehicles/leader/exit_time_s")).isBetween(10.0, 10.1);
    }

    @Test
    void plannersKeepTheLimitAndLeaveTheLaneThatEndsButACruiserHitsTheObstacle() throws IOException {
        Results results = inOneJvm(file(PLANNERS));

        assertThat(results.at("first", 10).number("speed_mps")).isCloseTo(16, within(0.1));
        assertThat(results.figure("/vehicles/changer/lane_change_at_m")).isBetween(30.0, 146.0);
        assertThat(results.at("changer", 15).text("lane")).isEqualTo("main");
        assertThat(onlyCollision(results).get("behind").asText()).isEqualTo("blind");
        assertThat(onlyCollision(results).get("ahead").asText()).isEqualTo("obstacle 1");
    }

    @Test
    void aPlannerInALaneThatItCannotUseIsRefused() throws IOException {
        String scenario = file(PLANNERS.replace(", controller: cruise", ""));

        Outcome outcome = v2x(
                "run", scenario, PLUGIN, "--mode", "local", "--out", newFolder().toString());

        assertThat(outcome.status()).isNotZero();
        assertThat(outcome.err()).contains("blind starts in the lane right, but spatial-mpc plans only in main");
    }

    @Test
    void demandFillsEveryLane() throws IOException {
        Results results = inOneJvm(file("""
                duration: 90s
                tick: 100ms
                road: motorway-bend
                demand: {rate: 900veh/h, types: [{id: human, controller: idm, speed: 25m/s}]}
                """));

        assertThat(results.figure("/collisions")).isZero();
        List<Results.Line> rows = results.table("trajectories.csv");
        Map.of("right", -4.0, "main", 0.0, "left", 4.0)
                .forEach((lane, offsetM) -> assertThat(rows)
                        .filteredOn(row -> row.text("vehicle").startsWith(lane))
                        .allMatch(row -> row.text("lane").equals(lane) && row.number("offset_m") == offsetM)
                        .anyMatch(row -> row.number("position_m") > 595));
    }

    @Test
    void processesAndTheSavedScenarioGiveTheDigestOfOneJvm() throws IOException {
        Results local = inOneJvm(file(PLANNERS));
        String saved = local.folder().resolve("scenario.yaml").toString();
        var apart = new Results(newFolder());

        start("--processes 2", "run", saved, PLUGIN, "--out", apart.folder().toString())
                .succeeds();

        assertThat(apart.digest()).isEqualTo(local.digest());
    }

    @Test
    void theReportAndTheExportShowTheRoad() throws IOException {
        Results results = inOneJvm(file(PLANNERS));
        String run = results.folder().toString();
        Files.delete(results.folder().resolve("report.html"));

        assertThat(v2x("report", run, PLUGIN).status()).isZero();
        assertThat(results.text("report.html"))
                .contains("Paths on the map", "Paths across the road", ">obstacle<", ">crossing<");
        // At the start the changer is 21 m back on the inner circle, 0.0525 rad round it.
        assertThat(v2x("export", run, PLUGIN, "--format", "fcd").out())
                .containsPattern("id=\"changer\" x=\"-20\\.78\\d*\" y=\"4\\.5[45]\\d*\"[^>]* lane=\"left");
    }
}
