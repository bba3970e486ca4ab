package v2x.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import v2x.gateway.program.ProgramSpec;
import v2x.testing.Results;

/** Papers of the test's own, whose values can be worked out by hand. */
class ReproduceCommandTest extends CommandTest {
    /** Car a is at 100 + 10 t. Car b is at 10 t or 15 t, so that the gap is 95 or 95 - 5 t. */
    private static final String TWO_CARS = """
            version: 1
            duration: 10s
            defaults: {controller: cruise, length: 5m}
            vehicles:
              - {id: a, position: 100m, speed: 10m/s}
              - {id: b, position: 0m, speed: 10m/s}
            """;

    private static final String GAP = "{id: gap, what: Gap, ours: {metric: min_gap_m, at: fast}, paper: {min: 0}}";

    @BeforeEach
    void writeTheExperiments() throws IOException {
        Files.createDirectory(scratch.resolve("mine"));
        file("mine/road.yaml", TWO_CARS);
        file(
                "mine/cars.yaml",
                "{scenario: road.yaml, seeds: 1, vary: {case: {slow: {}, fast: {vehicles.b.speed: 15m/s}}}}");
        file("mine/radio.yaml", "{scenario: platoon-braking, seeds: 2, set: {duration: 8s}}");
    }

    private String paper(String plots, String... claims) {
        file("mine/paper.yaml", """
                name: Mine <b>
                citation: Nobody
                experiments: {cars: {quick_points: slow}, radio: {lossy_seeds: 3, quick_seeds: 1}}
                analyses: {gains: {stability: mlt-linear, vary: {wv: "0..2:1"}}}
                figures:
                  - {id: photo, shows: A track., not_run: It is a photograph.}
                  - id: 1
                    shows: <script>alert(1)</script>
                    experiment: cars
                    plots: [%s]
                    claims: [%s]
                """.formatted(plots, String.join(", ", claims)));
        return scratch.resolve("mine").toString();
    }

    private Results gallery(String paper, String flags) {
        Path out = newFolder();
        Outcome outcome = v2x(words(flags, "reproduce", paper, "--out", out.toString()));
        assertThat(outcome.status()).as(outcome.err()).isZero();
        return new Results(out);
    }

    private static JsonNode claims(Results gallery) {
        return Results.json(gallery.text("claims.json")).get("claims");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {metric: min_gap_m, at: fast}                                                          | 45
            {metric: vehicles.last.distance_m, at: fast}                                           | 150
            {metric: vehicles.*.distance_m, across: sum, at: fast}                                 | 250
            {metric: vehicles.*.distance_m, relative_to: previous, at: fast}                       | 50
            {column: gap_m, take: range, across: max, time: [2, 4], at: fast}                      | 10
            {column: gap_m, vehicles: [a, b], take: min, across: min, at: fast}                    | NaN
            {column: gap_m, vehicles: b, take: first_crossing, level: 69.9, at: fast}              | 5.02
            {column: gap_m, vehicles: b, take: last_crossing, level: 1, at: fast}                  | NaN
            {column: gap_m, vehicles: b, against: position_m, take: value, x: 31, at: fast}        | 84.666667
            {column: gap_m, vehicles: b, take: x_of_min, position: [0, 30], at: fast}              | 2
            {column: inverse_ttc_per_s, vehicles: b, take: last, at: fast}                         | 0.111111
            {column: speed_mps, take: sd, across: pooled, at: fast}                                | 2.5
            {column: time_s, against: position_m, relative_to: a, vehicles: b, take: last, at: fast} | 5
            {column: position_m, relative_to: previous, scale: -1, plus: {speed_mps: -2, constant: -90}, abs: true, take: mean, at: slow} | 10
            {change: [{metric: min_gap_m, at: slow}, {metric: min_gap_m, at: fast}]}               | 111.111111
            {ratio: [{metric: min_gap_m, at: slow}, {metric: collisions, at: slow}]}               | NaN
            {analysis: gains, cell: string_stable, where: {wv: 0}}                                 | 1
            {analysis: gains, cell: wv, take: sum}                                                 | 3
            """)
    void aMeasureGivesWhatKinematicsDoes(String measure, double expected) {
        String claim = "{id: c, what: C, paper: {min: -1e9}, ours: " + measure + "}";

        JsonNode found = claims(gallery(paper("", claim), "--clean-only")).get(0);

        assertThat(
                        found.get("ours_clean").isNull()
                                ? Double.NaN
                                : found.get("ours_clean").asDouble())
                .isCloseTo(expected, within(1e-5));
        assertThat(found.get("verdict").asText()).isEqualTo(Double.isNaN(expected) ? "differs" : "matches");
    }

    @Test
    void theVerdictFollowsFromWhichTolerancesHoldOurValue() {
        Map<String, String> verdictByValues = Map.of(
                "paper: {value: 50, within: 10%}", "matches",
                "paper: {value: 50, within: 4.9}", "differs",
                "paper: {max: 44, within: 1}, reference: {min: 45}", "matches",
                "paper: {max: 45}, reference: {min: 46}", "matches, but not the reference",
                "paper: {max: 44}, reference: {min: 44, max: 46}", "differs, as the reference does",
                "paper: {max: 44}, reference: {min: 46}", "differs from both",
                "reference: {value: 45, within: 0}", "matches the reference",
                "reference: {value: 46, within: 0}", "differs from the reference");
        List<String> values = List.copyOf(verdictByValues.keySet());
        String[] claims = values.stream()
                .map(one -> "{id: c" + values.indexOf(one)
                        + ", what: C, reason: Why., ours: {metric: min_gap_m, at: fast}, " + one + "}")
                .toArray(String[]::new);

        Results gallery = gallery(paper("", claims), "--clean-only");

        assertThat(claims(gallery).findValuesAsText("verdict"))
                .isEqualTo(values.stream().map(verdictByValues::get).toList());
        assertThat(claims(gallery))
                .allMatch(claim -> claim.get("reason").asText().isEmpty()
                        == claim.get("verdict").asText().matches("matches( the reference)?"));
        assertThat(gallery.text("report.html"))
                .contains("We match 3 of 6 claims from the paper, and differ on 3. On 1 of");
    }

    @Test
    void eachChannelHasTheValueThatItsPrintedSweepGives() {
        String claim = "{id: c, what: C, paper: {min: 0}, ours: {experiment: radio, metric: messages.lost}}";
        Results gallery = gallery(paper("", claim), "");
        List<String> sweeps = Pattern.compile(">v2x (sweep .*) --out .*<")
                .matcher(gallery.text("report.html").replace("&#39;", "'"))
                .results()
                .map(found -> found.group(1))
                .toList();

        var lost = new ArrayList<Double>();
        for (String sweep : sweeps) {
            var swept = new Results(newFolder());
            var words = new ArrayList<>(new ProgramSpec(List.of(), sweep).words());
            words.add("--out=" + swept.folder());
            assertThat(v2x(words.toArray(String[]::new)).status()).isZero();
            lost.add(swept.table("runs.csv").stream()
                    .mapToDouble(run -> run.number("messages.lost"))
                    .average()
                    .orElseThrow());
        }

        assertThat(lost).hasSize(3).doesNotHaveDuplicates().startsWith(0.0);
        assertThat(Stream.of("clean", "loss", "bursts")
                        .mapToDouble(channel ->
                                claims(gallery).get(0).get("ours_" + channel).asDouble())
                        .toArray())
                .containsExactly(lost.stream().mapToDouble(mean -> mean).toArray(), within(1e-6));
    }

    @ParameterizedTest
    @CsvSource({"position_m", "x_m", "speed_mps", "accel_mps2", "command_mps2", "gap_m"})
    void aSignalHasTheRowsOfTrajectoriesCsv(String column) {
        String claim = "{id: c, what: C, paper: {min: 0}, ours: {experiment: radio, vehicles: v3, take: sum, column: "
                + column + "}}";

        JsonNode found = claims(gallery(paper("", claim), "--quick")).get(0);

        List<Results.Line> rows =
                local("platoon-braking", "--seed 1 --set duration=8s").track("v3");
        assertThat(found.get("ours_clean").asDouble())
                .isCloseTo(rows.stream().mapToDouble(row -> row.number(column)).sum(), within(1e-4));
        assertThat(found.get("abridged").asBoolean()).isTrue();
    }

    @Test
    void aClaimIsNotJudgedOnTheSeedsThatAreLeftWhenOneFails() {
        // A third of the seeds start b inside a, which is refused.
        file(
                "mine/radio.yaml",
                "{scenario: road.yaml, seeds: 20, set: {vehicles.b.position: {choice: [0m, 1m, 99m]}}}");
        String drawn = "{id: c, what: C, paper: {min: 0}, ours: {experiment: radio, metric: min_gap_m}}";
        var gallery = new Results(newFolder());

        Outcome outcome = v2x(
                "reproduce",
                paper("", drawn, GAP),
                "--clean-only",
                "--out",
                gallery.folder().toString());

        assertThat(outcome.status()).as(outcome.err()).isEqualTo(3);
        assertThat(claims(gallery).findValuesAsText("verdict")).containsExactly("not run", "matches");
        assertThat(gallery.text("report.html")).contains("A run of mine/radio.yaml failed");
    }

    @Test
    void theQuickFormDoesNotJudgeWhatItLeavesOut() {
        assertThat(claims(gallery(paper("", GAP), "--quick")).findValuesAsText("verdict"))
                .containsExactly("not run");
    }

    @Test
    void theGalleryHasEachPlotOnEachChannelAndKeepsTextAsText() {
        Results gallery = gallery(
                paper(
                        "{title: Speeds, column: speed_mps}, {title: Gaps, metric: min_gap_m},"
                                + " {title: Gain, analysis: gains, figure: Peak gain}, {title: Own, analysis: gains, cell: peak_gain}",
                        GAP),
                "");

        String page = gallery.text("report.html");
        assertThat(page)
                .contains("&lt;script&gt;alert", "It is a photograph.")
                .doesNotContain("<script>alert", "Mine <b>");
        assertThat(Pattern.compile(" src=\"(.*?)\"").matcher(page).results().map(found -> gallery.text(found.group(1))))
                .hasSize(3 + 3 + 1 + 1)
                .allMatch(plot -> plot.startsWith("<svg"));
        assertThat(gallery.text("plots/mine-1-1-bursts.svg")).contains("fast, b", "Speed (m/s)");
        assertThat(gallery.text("papers/mine/road.yaml")).isEqualTo(TWO_CARS);
    }

    @Test
    void forceReplacesAGalleryButNotACopyThatWasEdited() throws IOException {
        String paper = paper("", GAP);
        Path out = gallery(paper, "--clean-only").folder();

        assertThat(v2x("reproduce", paper, "--out", out.toString()).err()).contains("--force");
        file("mine/road.yaml", TWO_CARS + "# changed at the source\n");
        assertThat(v2x("reproduce", paper, "--out", out.toString(), "--force").status())
                .isZero();
        Path copy = Files.writeString(out.resolve("papers/mine/road.yaml"), "edited");
        assertThat(v2x("reproduce", paper, "--out", out.toString(), "--force").err())
                .contains("would overwrite");
        assertThat(copy).hasContent("edited");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ours: {metric: min_gap_m, at: fsat}, paper: {min: 0}                    | Did you mean fast?
            ours: {metric: min_gap_m}, paper: {min: 0}                              | must name one point
            ours: {metric: min_gap, at: fast}, paper: {min: 0}                      | Did you mean min_gap_m?
            ours: {metric: vehicles.c.distance_m, at: fast}, paper: {min: 0}        | cannot be c
            ours: {column: speed_mps, take: max, at: fast}, paper: {min: 0}         | across is missing
            ours: {metric: min_gap_m, at: fast, seed: max}, paper: {min: 0}         | Did you mean seeds?
            ours: {metric: min_gap_m, at: fast}, paper: {value: 3}                  | within is missing
            ours: {metric: min_gap_m, at: fast}, paper: {value: 3m, within: 1}      | a plain number
            ours: {metric: min_gap_m, at: fast}                                     | paper is missing
            ours: {analysis: gains, cell: peak_gain}, paper: {min: 0}               | has 3 rows
            ours: {analysis: gains, cell: wv, where: {wv: 7}}, paper: {min: 0}      | leaves no row
            """)
    void aMistakeIsNamedWithItsLineAndNothingIsWritten(String claim, String message) {
        Path out = newFolder();

        Outcome outcome = v2x("reproduce", paper("", "{id: c, what: C, " + claim + "}"), "--out", out.toString());

        assertThat(outcome.status()).isEqualTo(2);
        assertThat(outcome.err()).contains("paper.yaml:11: figures.1.claims.c.", message);
        assertThat(out).doesNotExist();
    }
}
