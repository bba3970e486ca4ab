package v2x.emulator;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import v2x.core.driving.Equipment;
import v2x.core.scenario.VehicleSpec;
import v2x.input.config.TypeCatalogue;
import v2x.testing.Results;
import v2x.testing.Scenarios;

/** Chains on the open road. The expected values are those of an independent implementation over an ideal channel. */
class ChainTest extends RunTest {
    private static final String ACC = "chain.automated.controller=range-acc";

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        human  | chain-human | 17.57664 | ''
        fourth | chain-acc   | 19.23959 | chain.automated_at=[1,5,9]
        acc    | chain-acc   | 18.19    | ''
        atc    | chain-atc   | 19.53    | ''
        cc     | chain-atc   | 18.43    | chain.automated.controller=cc
        tc     | chain-atc   | 23.46    | chain.automated.controller=tc
        ccc    | chain-ctc   | 19.13    | chain.automated.controller=ccc
        ctc    | chain-ctc   | 19.13    | ''
        """)
    void everyVehicleMovesAsInTheReference(String chain, String scenario, double leastGapM, String overrides)
            throws IOException {
        Results run = local(scenario, overrides, "record.period=100ms");
        Map<String, Results.Line> rows = run.table("trajectories.csv").stream()
                .collect(Collectors.toMap(row -> row.text("vehicle") + "@" + row.text("time_s"), row -> row));

        List<Results.Line> places = reference().stream()
                .filter(row -> row.text("chain").equals(chain))
                .toList();
        assertThat(places).hasSize(12).allSatisfy(expected -> {
            String id = "v" + expected.text("place");
            assertThat(run.figure("/vehicles/" + id + "/min_speed_mps"))
                    .isCloseTo(expected.number("min_speed_mps"), within(0.02));
            assertThat(run.figure("/vehicles/" + id + "/energy_jpkg"))
                    .isCloseTo(expected.number("energy_jpkg"), within(1.0));
            for (int timeS : new int[] {10, 20, 40, 60}) {
                Results.Line row = requireNonNull(rows.get(id + "@" + timeS));
                assertThat(row.number("position_m")).isCloseTo(expected.number("x" + timeS + "_m"), within(0.1));
                assertThat(row.number("speed_mps")).isCloseTo(expected.number("v" + timeS + "_mps"), within(0.02));
            }
        });
        // Under cc and tc the leader stands for a reference speed, so the gap to it is no part of the table.
        assertThat(places.stream()
                        .skip(List.of("cc", "tc").contains(chain) ? 2 : 1)
                        .mapToDouble(row -> run.figure("/vehicles/v" + row.text("place") + "/min_gap_m"))
                        .min()
                        .orElseThrow())
                .isCloseTo(leastGapM, within(0.1));
    }

    private static List<Results.Line> reference() throws IOException {
        try (InputStream in = requireNonNull(ChainTest.class.getResourceAsStream("chain-reference.csv"))) {
            return Results.csv(new String(in.readAllBytes(), UTF_8));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "1, 0.12, 0.06",
        "3, 0.98, 0.77",
        "5, 2.19, 1.97",
        "7, 2.79, 2.61",
        "10, 2.65, 2.80",
        "13, 2.19, 3.15",
        "14, 2.62, 5.69",
        "15, 2.81, 7.82",
        "17, 2.17, 6.67",
        "20, 1.76, 5.82"
    })
    void listeningBehindSavesEnergy(int behind, double egoPercent, double tailPercent) {
        String overrides = "record.period=10s; chain.size=" + (behind + 2);
        Results with = local("chain-atc", overrides);
        Results without = local("chain-acc", overrides);

        assertThat(savedPercent(with, without, 1)).isCloseTo(egoPercent, within(0.1));
        assertThat(savedPercent(with, without, behind + 1)).isCloseTo(tailPercent, within(0.2));
    }

    private static double savedPercent(Results with, Results without, int place) {
        String energy = "/vehicles/v" + place + "/energy_jpkg";
        return 100 * (1 - with.figure(energy) / without.figure(energy));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        25.227 | 15.32 | 478.5 | ''
        24.939 | 15.32 | 476.5 | network.loss=100%
        24.996 | 14.39 | 491.6 | network.loss=100%; chain.automated.controller.drop=true
        24.996 | 14.36 | 491.5 | chain.automated.controller=range-acc
        24.996 | 14.36 | 491.5 | vehicles.v11.radio=none
        """)
    void theBackwardLinkShowsInTheEgosSpeed(double egoMps, double tailMinMps, double egoJpkg, String overrides) {
        Results run = local("chain-atc", overrides, "record.period=10s");

        assertThat(run.at("v1", 40).number("speed_mps")).isCloseTo(egoMps, within(0.02));
        assertThat(run.figure("/vehicles/v11/min_speed_mps")).isCloseTo(tailMinMps, within(0.02));
        assertThat(run.figure("/vehicles/v1/energy_jpkg")).isCloseTo(egoJpkg, within(1.0));
    }

    @Test
    void aConnectedHumanOnlySendsAndAnyOtherIsSilent() {
        Results run = local("chain-atc", "duration=1s; topology=all");

        assertThat(run.links("state")).containsExactly("v11>v1");
        assertThat(run.figure("/messages/sent"))
                .as("v1 and v11, ten times each")
                .isEqualTo(20);
    }

    @Test
    void aFixedReferenceIsTrackedWhateverTheLeaderDoes() {
        Results run = local("chain-acc", "chain.automated.controller={type: cc,reference: 12m/s}; chain.size=2");

        assertThat(run.at("v1", 60).number("speed_mps")).isCloseTo(12, within(1e-3));
    }

    private static List<String> places(String controller, Equipment radio, String... overrides) {
        return Scenarios.named("chain-human", "chain.size=101; " + String.join("; ", overrides)).vehicles().stream()
                .filter(vehicle ->
                        TypeCatalogue.nameOf(vehicle.controller().getClass()).equals(controller)
                                && vehicle.equipment() == radio)
                .map(VehicleSpec::id)
                .toList();
    }

    @Test
    void aPenetrationTakesAWholeNumberOfPlacesByLotFromTheSeed() {
        String tenth = "chain.penetration.automated=10%; chain.penetration.connected=20%";
        List<String> automated = places("atc", Equipment.BEACONS, tenth);

        assertThat(automated).hasSize(10).doesNotContain("v0").isEqualTo(places("atc", Equipment.BEACONS, tenth));
        assertThat(places("ovm", Equipment.SEND_ONLY, tenth)).hasSize(18);
        assertThat(places("atc", Equipment.BEACONS, tenth, "seed=2"))
                .hasSize(10)
                .isNotEqualTo(automated);
        assertThat(places("atc", Equipment.BEACONS, "chain.penetration.automated=30%"))
                .hasSize(30)
                .containsAll(automated);
    }

    @Test
    void anAutomatedVehicleHearsTheFarthestSenderWithinReachAndNotPastAnother() {
        String overrides =
                "chain.size=30; chain.reach=8; chain.automated_at=[1,5]; chain.connected_at=[3,7,12,14]; duration=1s";

        assertThat(local("chain-atc", overrides).links("state")).containsExactly("v5>v1", "v12>v5");
        assertThat(local("chain-atc", overrides, ACC).links("state")).isEmpty();
    }

    @Test
    void theSavedScenarioRepeatsAChainDrawnFromTheSeed() {
        Results run = local(
                "chain-human",
                "chain.penetration={automated: 30%,connected: 50%}; chain.automated.controller=ctc; network.loss=30%; duration=10s; seed=7");

        assertThat(run.links("state")).isNotEmpty();
        assertThat(local(run.folder().toString()).digest()).isEqualTo(run.digest());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        chain.automated_at=12                      | no place 12 among 12 vehicles
        chain.penetration.automated=10             | For 10 percent, write 10%
        chain.automated.controller.betaC=1         | Did you mean chain.automated.controller.beta
        chain.human.controller=cruise              | the controller cruise has none
        chain.human=ovm                            | must be a vehicle's keys
        chain.human.controller.range.go=4m         | go must be a longer gap than stop
        chain.human.position=3m                    | the chain sets
        defaults.radio=off                         | two-way or send-only or none
        """)
    void aMistakeIsRefusedOnceWithItsFix(String overrides, String fix) {
        assertThat(Scenarios.refusal(() -> Scenarios.named("chain-atc", overrides))
                        .lines())
                .singleElement()
                .asString()
                .contains(fix);
    }
}
