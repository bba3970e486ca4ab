package v2x.vehicle;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import v2x.core.driving.ControlLaw;
import v2x.core.driving.Controller;
import v2x.core.driving.Situation;
import v2x.core.scenario.Scenario;
import v2x.core.scenario.VehicleSpec;
import v2x.input.config.RecordKeys;
import v2x.testing.Scenarios;

class EventTriggeredBeaconTest {
    @Test
    void aControllerOverrulesTheBeaconRuleEitherWay() {
        ControlLaw contrary = (vehicle, briefing) -> new Controller() {
            @Override
            public double commandMps2(Situation now) {
                return 0;
            }

            @Override
            public boolean sendState(Situation now, boolean due) {
                return !due;
            }
        };
        // At 15 m/s, ETSI's rule of 4 m fires at every third check.
        Scenario cam = Scenarios.of("{duration: 1s, network: {beacon: cam}, vehicles: [{id: car, speed: 15}]}");
        VehicleSpec car = RecordKeys.with(cam.vehicles().get(0), "controller", contrary);

        var bench = new VehicleBench(RecordKeys.with(cam, "vehicles", List.of(car)), "car").until(0.6);

        assertThat(bench.sent).extracting(VehicleBench.Sent::tick).containsExactly(10L, 20L, 40L, 50L);
    }
}
