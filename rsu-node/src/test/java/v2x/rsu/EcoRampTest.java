package v2x.rsu;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static v2x.rsu.RsuBench.report;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import v2x.core.message.GateTime;
import v2x.core.message.GroupCommand;

/**
 * The merging area begins at 900 m. So a ramp vehicle starts a group at 600 m, with those on the ramp from 450 m on and
 * those on the main line up to 500 m. The main line's flow leaves 200 veh/h, which is 18 s for each ramp vehicle.
 */
class EcoRampTest {
    private static final String SCENARIO = """
    duration: 2min
    road: {type: on-ramp, merge_from: 900m, merge_at: 1000m}
    demand: {lanes: {main: {rate: 1600veh/h}}}
    rsus: [{type: eco-ramp, period: 100ms, speed: 30m/s}]
    """;

    private RsuBench rsu = new RsuBench(SCENARIO);

    private void hear(String id, double timeS, double positionM, double speedMps) {
        rsu.hear(id, timeS, report(id.startsWith("r") ? "ramp" : "main", 0, positionM, speedMps));
    }

    @Test
    void beforeTheTriggerOnlyTheFirstOnTheRampIsToldOfTheGate() {
        hear("r1", 0, 599, 30);
        hear("r2", 0, 500, 30);
        hear("m1", 0, 450, 30);

        assertThat(rsu.send(0)).isEqualTo(Map.of("rsu/rsu/to/r1/gate", new GateTime(600, 0)));
    }

    @Test
    void aGroupTakesThoseInBothBuffersAndClosesTheGateForEachOfItsRampVehicles() {
        Map.of("r1", 600, "r2", 460, "r3", 440, "mAhead", 510, "mIn", 490, "mFarBack", 500 - 30 * 36 - 10)
                .forEach((id, positionM) -> hear(id, 1, positionM, 30));

        assertThat(rsu.send(1, GroupCommand.class))
                .containsOnlyKeys("r1", "r2", "mIn")
                .allSatisfy((id, command) -> assertThat(command.group()).isEqualTo(1));
        assertThat(rsu.send(1.1, GateTime.class).get("r3").opensS()).isCloseTo(1 + 2 * 18, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource({"30, 0", "5, 2.49936", "50, -2.98704"})
    void aLoneMemberIsSteeredToTheGroupsSpeedWithinTheLimits(double speedMps, double accelMps2) {
        hear("r1", 0, 600, speedMps);

        assertThat(rsu.send(0, GroupCommand.class).get("r1").accelMps2()).isCloseTo(accelMps2, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource({"false, 0", "true, -0.6"})
    void onlyAUnitThatKeepsTheSpacingMindsAVehicleOutsideTheGroup(boolean keep, double accelMps2) {
        rsu = new RsuBench(SCENARIO, "rsus.1.keep_spacing=" + keep, "rsus.1.least_spacing=30m");
        hear("r1", 0, 600, 30);
        hear("mFarAhead", 0, 800, 30);
        hear("mBeside", 0, 600, 30);

        // Dropping back 30 m in 10 s takes 0.6 m/s2.
        Map<String, GroupCommand> commands = rsu.send(0, GroupCommand.class);
        assertThat(commands).containsOnlyKeys("r1");
        assertThat(commands.get("r1").accelMps2()).isCloseTo(accelMps2, within(1e-9));
    }

    @Test
    void aSilentMemberIsCommandedUntilItIsBelievedPastTheMerge() {
        hear("r1", 0, 600, 30);
        rsu.send(0);

        // 400 m at 30 m/s take 13.33 s.
        assertThat(rsu.send(13.3)).containsOnlyKeys("rsu/rsu/to/r1/command");
        assertThat(rsu.send(13.4)).isEmpty();
    }

    @Test
    void aGroupThatNeverArrivesEndsAfterFortyFiveSeconds() {
        hear("r1", 0, 600, 0);
        rsu.send(0);

        assertThat(rsu.send(45)).hasSize(1);
        assertThat(rsu.send(45.1)).isEmpty();
    }

    @Test
    void aReportThatIsOlderThanItsLifetimeStartsNoGroup() {
        hear("r1", 0, 600, 30);

        assertThat(rsu.send(1.1)).isEmpty();
    }
}
