package v2x.emulator;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import v2x.core.external.ExternalSpec;
import v2x.core.frame.NodeChanges;
import v2x.core.node.Briefing;
import v2x.core.scenario.Scenario;
import v2x.core.scenario.VehicleSpec;
import v2x.gateway.program.ProgramSettings;
import v2x.gateway.program.ProgramSpec;
import v2x.input.config.Draws;
import v2x.input.scenario.KeyOverride;
import v2x.input.scenario.LocalFiles;
import v2x.input.scenario.ScenarioReader;
import v2x.input.scenario.ScenarioWriter;
import v2x.input.scenario.SerializedScenario;
import v2x.testing.Scenarios;

/** Scenarios that vary with the seed. They need the laws and the channel's models, which the reader's module lacks. */
class DistributionsTest {
    private static final String PLATOON = """
        duration: 10s
        defaults: {speed: {uniform: [18m/s, 22m/s]}, length: {choice: [4m, 12m]}}
        platoon: {size: 6, controller: ploeg}
        events: [{at: {uniform: [2s, 8s]}, vehicle: v1, brake: {normal: {mean: 5m/s2, deviation: 1m/s2}}}]
        """;

    private static final String ARRIVING = """
        duration: 10s
        defaults:
          max_brake: {uniform: [4m/s2, 8m/s2]}
          lag: {uniform: [0.1s, 0.3s], shared: true}
          controller: {choice: [idm-plus, ploeg]}
        demand: {rate: 1200veh/h}
        """;

    private static double[] speeds(Scenario scenario) {
        return scenario.vehicles().stream().mapToDouble(VehicleSpec::speedMps).toArray();
    }

    private static double[] manySpeeds(String distribution) {
        return speeds(Scenarios.of("{duration: 1s, platoon: {size: 2000, gap: 9m, speed: " + distribution + "}}"));
    }

    private static double mean(double[] sample, int power) {
        return IntStream.range(0, sample.length)
                .mapToDouble(i -> Math.pow(sample[i], power))
                .average()
                .orElseThrow();
    }

    /** The bounds are four standard errors of 2,000 draws. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        {uniform: [18m/s, 79.2km/h]}                   | 20     | 1.1547
        {normal: {mean: 20m/s, deviation: 2m/s}}       | 20     | 2
        {choice: [10, 20, 20, 30]}                     | 20     | 7.0711
        {normal: {mean: 0, deviation: 1}}              | 0.7979 | 0.6028
        {normal: {mean: 20, deviation: 1, max: 20m/s}} | 19.202 | 0.6028
        """)
    void drawsHaveTheirDistributionsMomentsAndANormalIsCutOff(String distribution, double mean, double deviation) {
        double[] speeds = manySpeeds(distribution);

        assertThat(mean(speeds, 1)).isCloseTo(mean, within(4 * deviation / Math.sqrt(2000)));
        assertThat(Math.sqrt(mean(speeds, 2) - Math.pow(mean(speeds, 1), 2)))
                .isCloseTo(deviation, within(4 * deviation / Math.sqrt(2000)));
    }

    @Test
    void aDrawDependsOnSeedAndPathAlone() {
        Scenario first = Scenarios.of(PLATOON);
        Scenario otherLaw =
                Scenarios.of(PLATOON, "platoon.controller=acc; platoon.size=7; defaults.lag={uniform: [0.1s, 0.3s]}");
        Scenario listed = Scenarios.of("{duration: 1s, vehicles: [{id: v3, speed: {uniform: [18, 22]}}]}");

        assertThat(speeds(first)).doesNotHaveDuplicates();
        assertThat(speeds(otherLaw)).startsWith(speeds(first));
        assertThat(otherLaw.events()).isEqualTo(first.events());
        assertThat(speeds(listed)).containsExactly(speeds(first)[2]);
        assertThat(speeds(Scenarios.of(PLATOON, "seed=2"))).doesNotContain(speeds(first));
    }

    @Test
    void aSharedDrawIsThatOfEveryVehicle() {
        double[] speeds = speeds(Scenarios.of(PLATOON, "defaults.speed.shared=true"));

        assertThat(speeds).containsOnly(speeds[0]);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        platoon: {size: 6, controller: ploeg}
        chain: 6
        """)
    void aRowStartsAtTheSteadyGapsOfWhatEachVehicleDrew(String row) {
        List<VehicleSpec> vehicles =
                Scenarios.of(PLATOON.replaceFirst("platoon:.*", row)).vehicles();

        for (int place = 1; place < vehicles.size(); place++) {
            VehicleSpec ahead = vehicles.get(place - 1);
            VehicleSpec own = vehicles.get(place);
            assertThat(ahead.positionM() - ahead.lengthM() - own.positionM())
                    .isCloseTo(
                            own.controller()
                                    .steadyGapM(own.speedMps(), ahead.lengthM())
                                    .orElseThrow(),
                            within(1e-6));
        }
    }

    @Test
    void eachFollowerDrawsItsGap() {
        var drawn = new ArrayList<Draws.Draw>();
        List<VehicleSpec> vehicles = new ScenarioReader(Scenarios.CATALOGUE, draws -> drawn.addAll(draws.all()))
                .read(
                        "test.yaml",
                        "{duration: 1s, platoon: {size: 3, gap: {uniform: [10m, 30m]}}}",
                        new LocalFiles(Path.of("")),
                        List.of())
                .vehicles();

        assertThat(drawn).map(Draws.Draw::path).containsExactly("vehicles.v2.gap", "vehicles.v3.gap");
        assertThat(vehicles.get(1).positionM() - 4.5 - vehicles.get(2).positionM())
                .isCloseTo(Double.parseDouble(drawn.get(1).plain()), within(1e-6));
    }

    @Test
    void theSavedScenarioHoldsTheValuesDrawn() {
        Scenario scenario = Scenarios.of(
                PLATOON,
                "network.loss={uniform: [0%, 30%]}; network.beacon={uniform: [5Hz, 20Hz]}",
                "sensors.latency={uniform: [0ms, 450ms]}; platoon.size={uniform: [3, 9]}",
                "platoon.controller={choice: [acc, ploeg]}; defaults.stale.policy={choice: [hold, extrapolate]}");
        String saved = new String(ScenarioWriter.files(scenario).get("scenario.yaml"), UTF_8);

        assertThat(saved).doesNotContain("uniform", "normal", "choice");
        assertThat(Scenarios.of(saved)).isEqualTo(scenario);
    }

    @Test
    void eachArrivingVehicleHasDrawsOfItsOwnWhichAGuardKnowsAndTheSavedScenarioHolds() {
        Scenario scenario = Scenarios.of(ARRIVING);
        List<VehicleSpec> arrived = arrivals(scenario);
        double[] brakes =
                arrived.stream().mapToDouble(VehicleSpec::maxBrakeMps2).toArray();
        String saved = new String(ScenarioWriter.files(scenario).get("scenario.yaml"), UTF_8);

        assertThat(DoubleStream.of(brakes).distinct().count()).isGreaterThan(arrived.size() / 2);
        assertThat(arrived).map(VehicleSpec::lagS).containsOnly(arrived.get(0).lagS());
        assertThat(arrived.stream().map(each -> each.controller().getClass()).distinct())
                .hasSize(2);
        assertThat(Briefing.of(scenario).fleet().weakestBrakeMps2())
                .isLessThanOrEqualTo(DoubleStream.of(brakes).min().orElseThrow());
        assertThat(saved).doesNotContain("uniform", "choice");
        assertThat(Scenarios.of(saved)).isEqualTo(scenario);
        assertThat(SerializedScenario.received(SerializedScenario.of(scenario).content())
                        .open(Scenarios.CATALOGUE))
                .isEqualTo(scenario);
        assertThat(arrivals(Scenarios.of(ARRIVING, "defaults.controller=acc")))
                .map(VehicleSpec::maxBrakeMps2)
                .isEqualTo(DoubleStream.of(brakes).boxed().toList());
    }

    private static List<VehicleSpec> arrivals(Scenario scenario) {
        return IntStream.rangeClosed(1, 30)
                .mapToObj(number -> new NodeChanges.Admission(0, "main-" + number, "car", "main", 0).spec(scenario))
                .toList();
    }

    @Test
    void aProgramThatIsGivenATypeDrivesEachVariantWhichKeepsItsOtherDraws() {
        Scenario own = Scenarios.of(ARRIVING);
        Scenario given = ControllerOverrides.apply(
                own, new ProgramSettings(List.of(ProgramSpec.parse("car=python3 my.py")), null));

        assertThat(arrivals(given))
                .allMatch(vehicle -> ExternalSpec.of(vehicle) != null)
                .map(VehicleSpec::maxBrakeMps2)
                .isEqualTo(arrivals(own).stream().map(VehicleSpec::maxBrakeMps2).toList());
    }

    @Test
    void theNodesOfASumoRuleDifferToo() {
        Scenario scenario = Scenarios.named("sumo-merge", "defaults.lag={uniform: [0.1s, 0.5s]}");
        var departure = new NodeChanges.SumoDeparture(0, 4, 2, 0, 30);

        assertThat(IntStream.range(0, 30)
                        .mapToDouble(
                                number -> new NodeChanges.Admission(0, "f." + number, "connected", "main", 0, departure)
                                        .spec(scenario)
                                        .lagS())
                        .distinct())
                .hasSizeGreaterThan(15);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        variants={bus: [{lag: 1s}]}                    | neither among demand.types
        variants={car: [{lagg: 1s}]}                   | Did you mean variants.car.1.lag
        variants={car: 3}                              | a list
        variants=3                                     | keys and values
        defaults.speed={choice: [0, 20, 20, 20]}       | is zero
        defaults.controller={choice: [acc, external]}  | List several types
        defaults.platoon={choice: [a, b]}              | List several types
        demand.cav_share=50%                           | with cav_share cannot differ
        """)
    void aMistakeInAnyVariantIsRefused(String setting, String message) {
        assertThat(Scenarios.refusal(() -> Scenarios.of(ARRIVING, setting))).contains(message);
    }

    @Test
    void aValueReplacesADistributionAndTheReverse() {
        assertThat(speeds(Scenarios.of(PLATOON, "vehicles.v2.speed=5"))[1]).isEqualTo(5);
        assertThat(speeds(Scenarios.of(PLATOON, "defaults.speed=5; vehicles.v2.speed={choice: [7]}")))
                .containsExactly(5, 7, 5, 5, 5, 5);
        Scenario flagged = new ScenarioReader(Scenarios.CATALOGUE)
                .read(
                        "test.yaml",
                        PLATOON + "network: {loss: {uniform: [0%, 10%]}}",
                        new LocalFiles(Path.of("")),
                        List.of(KeyOverride.ofFlag("--loss", "network.loss", "30%")));
        assertThat(flagged.network())
                .isEqualTo(Scenarios.of(PLATOON, "network.loss=30%").network());
    }

    @Test
    void freeKeysStayAsTheyAreWritten() {
        assertThat(Scenarios.of(PLATOON, "params.mode={choice: [1, 2]}").params())
                .hasToString("{mode={choice=[1, 2]}}");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        defaults.speed={uniform: [22, 18]}                       | Write the least value first
        defaults.speed={uniform: [-1, 18]}                       | must not be negative
        defaults.speed={uniform: 18}                             | the least and the greatest value
        defaults.speed={uniform: [1m, 2m]}                       | must be a speed
        defaults.speed={unifrom: [1, 2]}                         | uniform, normal and choice
        defaults.speed={uniform: [1, 2], max: 3}                 | unknown key defaults.speed.max
        defaults.speed={normal: {mean: 20}}                      | needs a mean and a deviation
        defaults.speed={normal: {mean: 20, deviaton: 1}}         | Did you mean deviation
        defaults.speed={normal: {mean: 20, deviation: -1}}       | from zero
        defaults.speed={normal: {mean: 2, deviation: 1, min: 3}} | mean outside min and max
        defaults.speed={normal: {mean: 20, deviation: 1e11}}     | hardly any value
        defaults.speed={choice: []}                              | at least one value
        defaults.speed={choice: [1, 2, 3, 4, 5, 6, 7, fast]}     | is fast
        defaults.guard={uniform: [0, 1]}                         | takes no number
        network.delay={uniform: [10, 50]}                        | needs a unit
        events.1.at={uniform: [1.001s, 1.009s]}                  | no multiple of 10ms
        seed={uniform: [1, 9]}                                   | cannot vary with the seed
        vehicles.v2.position={uniform: [-2m, -1m]}               | Seed 1 drew vehicles.v
        """)
    void aMistakeIsRefused(String setting, String message) {
        assertThat(Scenarios.refusal(() -> Scenarios.of(PLATOON, setting))).contains(message);
    }
}
