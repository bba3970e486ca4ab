package v2x.control.platoon;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static v2x.control.platoon.Platoon.LENGTH_M;
import static v2x.control.platoon.Platoon.SPEED_MPS;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import v2x.core.driving.Contact;
import v2x.core.driving.ControlLaw;
import v2x.core.driving.Controller;
import v2x.core.driving.Reading;
import v2x.core.driving.Readings;
import v2x.core.scenario.VehicleSpec;

class FollowingTest {
    static List<String> laws() {
        return List.of("acc", "path-cacc", "ploeg", "consensus", "flatbed", "bidirectional-linear");
    }

    @ParameterizedTest
    @MethodSource("laws")
    void longGapsCloseAtTheHeadAndTailOfThirtyWithinTheTopSpeed(String type) {
        String law = "{type: " + type + ", max_speed: 33m/s}";
        Platoon platoon =
                new Platoon(30, "cruise", "controller: " + law, i -> i == 1 || i == 29 ? 100 : 0).runUntil(200);

        double steadyM = law(law).steadyGapM(SPEED_MPS, LENGTH_M).orElseThrow();
        assertThat(Arrays.stream(platoon.minGapsM()).min().orElseThrow()).isGreaterThan(0.9 * steadyM);
        for (int i = 1; i < 30; i++) {
            assertThat(platoon.maxSpeedMps(i)).isLessThan(33 + 1e-9);
            assertThat(platoon.gapM(i)).isCloseTo(steadyM, within(0.1));
        }
    }

    @ParameterizedTest
    @MethodSource("laws")
    void aVehicleStopsBehindOneThatHaltsFarAhead(String type) {
        var platoon = new Platoon(2, "cruise", "controller: " + type, i -> 500);
        platoon.brakeTick = 0;
        platoon.runUntil(200);

        assertThat(platoon.minGapsM()[0]).isPositive();
        assertThat(platoon.gapM(1)).isLessThan(law(type).steadyGapM(0, LENGTH_M).orElseThrow() + 0.1);
    }

    @ParameterizedTest
    @MethodSource("laws")
    void withNobodyKnownAheadAVehicleHoldsItsSpeed(String type) {
        View alone = view(List.of(new Heard(1, null, 0, true)), List.of(), null, 0);
        assertThat(start(type).commandMps2(alone)).isZero();
        assertThat(start(type).desiredSpacingM(alone)).isNaN();
    }

    @ParameterizedTest
    @MethodSource("laws")
    void anOldReadingThatHasMovedOnToTheSteadyGapAsksForNothing(String type) {
        double spacingM = LENGTH_M + law(type).steadyGapM(20, LENGTH_M).orElseThrow();
        View steady =
                view(List.of(), List.of(), new Reading("ahead", "main", spacingM - 20 * 0.09, 20, 0, LENGTH_M), 0.09);

        assertThat(start(type).commandMps2(steady)).isCloseTo(0, within(1e-9));
        assertThat(start(type).desiredSpacingM(steady)).isCloseTo(spacingM, within(1e-9));
    }

    @ParameterizedTest
    @MethodSource("laws")
    void aSlowStrangerInBetweenOutweighsAPredecessorThatSpeedsAway(String type) {
        List<Contact> ahead = List.of(new Heard(1, Heard.state(80, 30, 2, 2), 0, false));
        View cutIn = view(ahead, List.of(), new Reading("stranger", "main", 8, 15, 0, LENGTH_M), 0);
        assertThat(start(type).commandMps2(cutIn)).isNegative();
    }

    @Test
    void accTakesTheCallersTimeGapAndSetSpeed() {
        View following = view(List.of(), List.of(), new Reading("ahead", "main", 26, 19, 0, LENGTH_M), 0);
        // (19 - 20 + 0.1 * (22 - 2 - 2 * 20)) / 2
        assertThat(Acc.STANDARD.commandMps2(following, 2, 30)).isCloseTo(-1.5, within(1e-12));
        assertThat(Acc.STANDARD.commandMps2(view(List.of(), List.of(), null, 0), 2, 21))
                .isEqualTo(1);
        assertThat(Acc.STANDARD).isEqualTo(law("acc"));
    }

    @Test
    void consensusWeighsItsPlacesBehindPredecessorAndLeader() {
        // Each place is 15 + 0.8 * 20 + 4 = 35 m, so the errors are 1 m and 2 m.
        List<Contact> ahead = List.of(
                new Heard(1, Heard.state(36, 20, 0, 0), 0, false),
                new Heard(12, Heard.state(12 * 35 + 2, 20, 0, 0), 0, false));
        assertThat(start("consensus").commandMps2(view(ahead, List.of(), null, 0)))
                .isCloseTo((0.86 * 1 + 0.08 * 2) / 2, within(1e-9));
    }

    @Test
    void aSymmetricLawWaitsForItsFollowerUnlessThatIsSilent() {
        // The steady spacing is 5 + 1.2 * 20 + 4 = 33 m, and both gaps are 2 m too long.
        var seen = new Reading("ahead", "main", 35, 20, 0, LENGTH_M);
        Controller symmetric = start("{type: bidirectional-linear, rear_weight: 1}");
        Contact heard = new Heard(-1, Heard.state(-35, 20, 0, 0), 0, false);
        Contact silent = new Heard(-1, heard.last(), 0, true);

        assertThat(symmetric.commandMps2(view(List.of(), List.of(heard), seen, 0)))
                .isCloseTo(0, within(1e-9));
        assertThat(symmetric.commandMps2(view(List.of(), List.of(silent), seen, 0)))
                .isCloseTo(0.4 * 2, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource({
        "cruise, false, false, false, false", "sine, false, false, false, false", "acc, false, false, false, false",
        "ploeg, true, false, false, false", "path-cacc, true, false, true, false",
                "consensus, true, false, true, false",
        "flatbed, true, false, true, false", "bidirectional-linear, true, false, false, true",
                "mlt-linear, true, true, true, false"
    })
    void aLawSaysWhoseMessagesItReads(
            String type, boolean predecessor, boolean between, boolean leader, boolean follower) {
        ControlLaw law = law(type);
        assertThat(List.of(law.reads(1, false), law.reads(2, false), law.reads(3, true), law.reads(-1, false)))
                .containsExactly(predecessor, between, leader, follower);
    }

    @Test
    void theMultiLeaderLawsSteadyGapLeavesOutTheLengthAhead() {
        assertThat(law("mlt-linear").steadyGapM(20, 4.5)).hasValue(5 + 20 - 4.5);
    }

    /** From position zero at 20 m/s. */
    private static View view(List<Contact> ahead, List<Contact> behind, Reading seen, double ageS) {
        return new View(0, Platoon.TICK_S, 0, 20, 0, ahead, behind, new Readings(seen, null), ageS);
    }

    private static ControlLaw law(String keys) {
        return Platoon.car(0, "controller: " + keys).controller();
    }

    private static Controller start(String keys) {
        VehicleSpec car = Platoon.car(0, "controller: " + keys);
        return car.controller().start(car, null);
    }
}
