package v2x.emulator;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import v2x.testing.Results;

class SavedScenarioTest extends RunTest {
    @Test
    void idsThatLookLikeOtherThingsSurviveTheSavedScenario() {
        Results run = local(
                file(
                        "ids.yaml",
                        "duration: 1s\nvehicles: [{id: '007', position: 90}, {id: '1e3', position: 60}, {id: 'null', position: 30}, {id: 車.1}]"),
                "vehicles.車.1.speed=3m/s");

        Results again = local(run.folder().toString());
        assertThat(again.links("state")).containsExactly("007>1e3", "1e3>null", "null>車.1");
        assertThat(again.at("車.1", 1).number("position_m")).isEqualTo(3);
    }
}
