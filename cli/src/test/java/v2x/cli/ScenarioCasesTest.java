package v2x.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import v2x.testing.Needs;
import v2x.testing.Results;

/** The scenarios under data/cases of V2X_SHARED, which the repository does not hold, and their worked-out values. */
class ScenarioCasesTest extends CommandTest {
    private static String scenario(String name) {
        return Needs.published("cases/" + name + ".yaml").toString();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        netem-limit     | seed=1                   | messages.lost == 60
        platoon-lengths | vehicles.v2.length=8m    | min_gap_m > 4.99
        platoon-lengths | vehicles.v2.length=16m   | min_gap_m > 4.99
        steady-platoon  | seed=1                   | min_ttc_s > 1e20
        trace-at-speed  | seed=1                   | vehicles.lead.distance_m > 249.5
        netem-replaced  | network.netem=delay 20ms | messages.lost == 0
        beacon-in-hz    | seed=1                   | messages.sent == 200
        """)
    void aRunMeetsItsRequirement(String name, String setting, String requirement) {
        Outcome run = v2x(
                "run",
                scenario(name),
                "--mode=local",
                "--set",
                setting,
                "--require",
                requirement,
                "--out=" + newFolder());

        assertThat(run.status()).as(run.out() + run.err()).isZero();
        assertThat(run.out()).contains("Met: ");
    }

    @Test
    void theFiguresBehindTheRequirementsAreExact() {
        assertThat(local(scenario("platoon-lengths"), "--set vehicles.v2.length=8m")
                        .at("v3", 0)
                        .number("position_m"))
                .isEqualTo(-22.5);
        assertThat(local(scenario("steady-platoon"), "")
                        .summary()
                        .get("min_ttc_s")
                        .isNull())
                .isTrue();
        assertThat(local(scenario("trace-at-speed"), "").figure("/vehicles/lead/distance_m"))
                .isCloseTo(250, within(1e-6));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        tc-qdisc-show         | | network={netem: delay 50ms 10ms loss 10%}
        tc-qdisc-show-gemodel | | network={netem: delay 20ms loss gemodel 2% 20% 100% 0%}
        beacon-in-hz          | | network.beacon=40ms
        power-in-dbm          | | network.loss={type: distance, power_dbm: 13, threshold_dbm: -89}
        netem-replaced        | network.netem=delay 20ms | network={delay: 20ms}
        plain-pair | network.netem=tc qdisc add dev eth0 root handle 1: netem delay 50ms | network.delay=50ms
        """)
    void aRunIsTheSameAsItsPlainForm(String name, String setting, String plainForm) {
        Results given = local(scenario(name), setting == null ? "" : set(setting));
        Results plain = local(scenario(name), set(plainForm));

        assertThat(given.digest()).isEqualTo(plain.digest());
        assertThat(given.text("links.csv")).isEqualTo(plain.text("links.csv"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        trace-above-max-speed | v2, v3: max_speed is 130 km/h (36.11 m/s) by default, below the 160 km/h
        trace-above-max-accel | truck: the trace needs 3 m/s2, but max_accel is 1 m/s2
        ploeg-hears-nobody    | v3: the law ploeg needs its predecessor, and does not hear it
        """)
    void checkWarns(String name, String warning) {
        Outcome check = v2x("check", scenario(name));

        assertThat(check.status()).isZero();
        assertThat(check.err().lines()).singleElement().asString().contains(warning);
    }

    @Test
    void aNameMayHoldAColon() {
        assertThat(v2x("check", scenario("plain-pair"), "--set", "name=Trial 3: wet road")
                        .out())
                .startsWith("Trial 3: wet road is valid");
    }
}
