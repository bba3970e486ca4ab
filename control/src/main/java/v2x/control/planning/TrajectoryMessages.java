package v2x.control.planning;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import v2x.control.spatial.PlanMessage;
import v2x.control.spatial.SampledTrajectory;
import v2x.core.message.PlannedPath;

/** Trajectories as they travel by radio, and back. */
public final class TrajectoryMessages {
    private TrajectoryMessages() {}

    /** History and plan as one trajectory, or null if the sender drove without a plan. */
    public static @Nullable SampledTrajectory trajectoryOf(PlannedPath path) {
        return path.plan().isEmpty()
                ? null
                : new SampledTrajectory(Stream.concat(path.history().stream(), path.plan().stream())
                        .map(at -> new SampledTrajectory.Sample(
                                at.positionM(), at.timeS(), at.paceSPerM(), at.offsetM(), at.headwayErrorS()))
                        .toList());
    }

    static PlannedPath messageOf(PlanMessage own) {
        var history = new ArrayList<PlannedPath.Waypoint>();
        var plan = new ArrayList<PlannedPath.Waypoint>();
        for (SampledTrajectory.Sample at : own.trajectory() == null
                ? List.<SampledTrajectory.Sample>of()
                : own.trajectory().samples()) {
            (at.positionM() < own.positionM() ? history : plan)
                    .add(new PlannedPath.Waypoint(
                            at.positionM(), at.timeS(), at.paceSPerM(), at.offsetM(), at.headwayErrorS()));
        }
        return new PlannedPath(
                own.positionM(),
                own.speedMps(),
                own.offsetM(),
                own.size().lengthM(),
                own.size().widthM(),
                own.maxBrakeMps2(),
                history,
                plan);
    }
}
