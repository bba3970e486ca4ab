package v2x.emulator;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import v2x.core.message.Packet;
import v2x.core.message.TopicFilters;
import v2x.core.scenario.Scenario;
import v2x.protocol.conductor.StrayMessages;
import v2x.testing.Scenarios;

class StrayMessagesTest {
    private static final Scenario SCENARIO = Scenarios.of("""
            duration: 1s
            defaults: {speed: 20m/s, controller: acc}
            platoon: {size: 2}
            rsus: [{id: r, type: sequencer}]
            """);

    /** The second column is the sender of a well-formed state, or empty for other bytes. */
    @ParameterizedTest
    @CsvSource({
        "vehicle/v1/hazard/warn, , 1",
        "'', , 1",
        "a/b/c/d/e/f/g/h, , 1",
        "vehicle/v2/state, , 1",
        "vehicle/ghost/state, ghost, 1",
        "vehicle/v1/hazard/state, v1, 1",
        "vehicle/v2/state, v1, 1",
        "rsu/v1/state, v1, 1",
        "rsu/r/to/ghost/state, r, 1",
        "heard/v1/vehicle/v2/state, v2, 1",
        "controller/ghost/command, , 1",
        "controller/v1/other, , 1",
        "emu/to/ghost/step, , 1",
        "emu/all/a/b, , 1",
        "vehicle/v1/state, , 0",
        "vehicle/v2/state, v2, 0",
        "rsu/r/via/cell/to/v1/state, r, 0",
        "vehicle/v2/to/v1/state, v2, 0",
        "heard/v2/vehicle/v1/state, v1, 0",
        "heard/v2/rsu/r/to/v2/state, r, 0",
        "controller/v1/command, , 0",
        "emu/from/v1/report, , 0",
        "emu/to/second/refuse, , 0"
    })
    void whatTheRunCannotHaveSentAndNobodyElseCountsIsStray(String topic, String sender, long count) {
        var strays = new StrayMessages(SCENARIO, List.of("v2"));
        var state = SCENARIO.vehicles().get(0).startState(SCENARIO.road());

        strays.see(topic, () -> sender == null ? null : new Packet(sender, 0, 0, 0, state));

        assertThat(strays.take("vehicle/v1/state"::equals)).isEqualTo(count);
        if (count == 0) {
            assertThat(StrayMessages.FOREIGN_FILTERS).noneMatch(filter -> TopicFilters.overlap(filter, topic));
        }
    }
}
