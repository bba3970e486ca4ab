package v2x.control.planning;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import v2x.control.spatial.PlanMessage;
import v2x.control.spatial.SampledTrajectory;
import v2x.control.spatial.VehicleSize;
import v2x.core.message.PlannedPath;

class TrajectoryMessagesTest {
    @Test
    void aTrajectoryIsSplitAtTheVehicleAndSurvivesJsonExactly() throws IOException {
        var trajectory = new SampledTrajectory(Stream.of(40, 100, 180)
                .map(atM -> new SampledTrajectory.Sample(atM, atM / 14.1, 1 / 14.1, 0.1, 1.0 / 3))
                .toList());
        PlannedPath sent = TrajectoryMessages.messageOf(
                new PlanMessage(1.0 / 3, 100, 14.1, 0.1, new VehicleSize(4.5, 1.8), 5, trajectory));
        var json = new ObjectMapper();

        PlannedPath heard = json.readValue(json.writeValueAsBytes(sent), PlannedPath.class);

        assertThat(heard).isEqualTo(sent);
        assertThat(heard.plan()).extracting(PlannedPath.Waypoint::positionM).containsExactly(100.0, 180.0);
        assertThat(TrajectoryMessages.trajectoryOf(heard)).isEqualTo(trajectory);
    }
}
