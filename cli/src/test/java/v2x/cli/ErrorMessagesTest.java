package v2x.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import v2x.testing.Scenarios;

/** A message names the mistake that was made, and no other. */
class ErrorMessagesTest extends CommandTest {
    private static final String PLATOON = "duration: 3s\nplatoon: {size: 3, controller: ploeg, speed: 20m/s}\n";

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        demand.rate=1e12veh/h                                                     | must be at most
        demand.rat=900veh/h                                                       | Did you mean demand.rate?
        demand.lanes.main.rate=many                                               | must be a flow
        demand={rate: 0.1, cav_share: 50%, types: [{id: a}, {id: b, controller: plog}]} | no controller
        demand.rate=fast; events=[{at: 1s, vehicle: main-1, brake: 3}]            | must be a flow
        road=on-rmap; defaults.lane=ramp                                          | Did you mean on-ramp?
        raod=on-ramp; defaults.lane=ramp                                          | Did you mean road?
        events=[{att: 1s, link: off}]                                             | Did you mean events.1.at?
        network.loss={tpye: burst, mean: 5%, length: 3}                           | Did you mean network.loss.type?
        tick=5km; network.beacon=5ms                                              | must be a time
        tick=30ms; network.beacon=soon                                            | no beacon rule
        sensors={period: brief, latency: 30ms}                                    | must be a time
        platoon.controller=plog                                                   | Did you mean ploeg?
        platoon.controller=cruise; platoon.gap=wide                               | must be a length
        platoon.size=few; vehicles.v3.speed=9; topology={listens: {v3: [v2]}}     | whole number
        rsus=[{type: sequenser}]; network.links=[{from: rsu, loss: 1%}]           | Did you mean sequencer?
        network.loss={type: gilbert-elliott, p: 200%, r: 20%}                     | between 0 and 1
        events=[{at: 1s, vehicle: v1, brake: hard}]                               | must be an acceleration
        """)
    void oneMistakeGivesOneError(String overrides, String error) {
        assertThat(Scenarios.refusal(() -> Scenarios.of(PLATOON, overrides)).lines())
                .singleElement()
                .asString()
                .contains(error);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        network.range=300m   | That key exists as network.loss.range (type distance) or rsus.N.range or sensors.range
        sensors.gps=1m       | The choices are period, range, latency, noise, speed_noise.
        loss=10%             | That key exists as network.loss
        platoon.time_gap=1s  | That key exists as defaults.controller.time_gap (type
        network.strategy=a   | The choices are beacon,
        platoon.controller=x | The choices are
        """)
    void anUnrelatedNameIsNeverSuggested(String override, String hint) {
        assertThat(Scenarios.refusal(() -> Scenarios.of(PLATOON, override)))
                .contains(hint)
                .doesNotContain("Did you mean");
    }

    @Test
    void anUnknownFlagGetsOnlyANearOne() {
        assertThat(v2x("check", "demo", "--jiter=5ms").err()).contains("Did you mean --jitter?");
        assertThat(v2x("check", "demo", "--sensors").err())
                .contains("--sensors")
                .doesNotContain("Did you mean");
        assertThat(v2x("swep").err()).contains("Did you mean sweep?");
    }

    @ParameterizedTest
    @ValueSource(strings = {"followers", "v1?"})
    void aControllerForVehiclesWithoutARadioSaysSo(String nodes) {
        Outcome run = v2x("run", "ring-calmed", "--mode=local", "--controller", nodes + "=env", "--out=" + newFolder());

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("have no radio", "by its id");
    }

    @ParameterizedTest
    @ValueSource(strings = {"sweep", "tolerance"})
    void aStudyOverSeedsDoesNotOfferTheSeedThatItRefuses(String study) {
        assertThat(v2x(study, "--help").out()).contains("--seeds").doesNotContainPattern("--seed\\b");
        assertThat(v2x(study, "demo", "--seed=3", "--out=" + newFolder()).err()).contains("Use --seeds N");
    }
}
