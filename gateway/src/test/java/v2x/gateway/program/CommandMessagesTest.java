package v2x.gateway.program;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import v2x.core.external.Command;
import v2x.core.message.PlannedPath.Waypoint;

class CommandMessagesTest {
    /** Single quotes stand for double ones, and A and B for two waypoints in order. */
    private static Command read(String json) {
        return ProgramJson.read(json.replace("A", "{'position_m': 1, 'time_s': 2, 'pace_s_per_m': 0.1}")
                .replace("B", "{'position_m': 11, 'time_s': 3, 'pace_s_per_m': 0.1, 'offset_m': 1}")
                .replace('\'', '"')
                .getBytes(UTF_8));
    }

    @Test
    void aPlanIsANeighboursTrajectoryOrOnlyItsWaypoints() {
        var a = new Waypoint(1, 2, 0.1, 0, 0);
        var b = new Waypoint(11, 3, 0.1, 1, 0);

        assertThat(read("{'plan': {'age_s': 0.2, 'history': [A], 'plan': [B]}}").plan())
                .isEqualTo(new Command.PublishedPlan(List.of(a), List.of(b)));
        assertThat(read("{'plan': [A, B]}").plan()).isEqualTo(new Command.PublishedPlan(null, List.of(a, b)));
    }

    @Test
    void aPlanPastTheLimitIsRefused() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> read("{'plan': [" + "A,".repeat(1000) + "B]}"))
                .withMessageContaining("1,000 waypoints");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        {'plan': 3} | must be a list of waypoints
        {'plan': {'history': [A]}} | must be a list of waypoints
        {'plan': {'plans': [A]}} | Did you mean plan?
        {'plan': [[1, 2, 0.1]]} | in plan[0], a waypoint must be an object
        {'plan': [B, A]} | in plan[1], position_m and time_s must be greater
        {'plan': {'history': [B], 'plan': [A]}} | in plan[0], position_m and time_s must be greater
        {'plan': [{'position_m': 1, 'time_s': 2, 'pace_s_per_m': 0}]} | must be above 0
        {'plan': [{'position_m': 1, 'time_s': 2, 'pace_s_per_m': Infinity}]} | must be a finite number
        {'send_state': 1} | true or false
        {'send': {'data': 1}} | must be a list
        {'send': [1]} | an object with data
        {'send': [{'data': NaN}]} | must be finite
        {'send': [{'data': 1, 'to': 2}]} | must be text
        {'send': [{'data': 1, 'via': 5}]} | must be text
        {'send': [{'data': 1, 'to': 'v2', 'kind': 'broadcast'}]} | a broadcast is for all
        {'send': [{'data': {}, 'kind': 'state'}]} | Use send_state
        {'send': [{'data': {}, 'kind': 'unicas'}]} | Did you mean unicast?
        """)
    void aFaultIsNamed(String json, String words) {
        assertThatIllegalArgumentException().isThrownBy(() -> read(json)).withMessageContaining(words);
    }
}
