package v2x.control.planning;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import v2x.control.spatial.Announcement;
import v2x.control.spatial.Trajectory;
import v2x.core.message.PlannedPath;

/** Trajectories as they travel by radio, and back. */
public final class Paths {
    private Paths() {}

    /** History and plan as one trajectory, or null if the sender drove without a plan. */
    public static @Nullable Trajectory trajectoryOf(PlannedPath path) {
        return path.plan().isEmpty()
                ? null
                : new Trajectory(Stream.concat(path.history().stream(), path.plan().stream())
                        .map(at -> new Trajectory.Sample(
                                at.positionM(), at.timeS(), at.paceSPerM(), at.offsetM(), at.headwayErrorS()))
                        .toList());
    }

    static PlannedPath messageOf(Announcement own) {
        var history = new ArrayList<PlannedPath.Waypoint>();
        var plan = new ArrayList<PlannedPath.Waypoint>();
        for (Trajectory.Sample at : own.trajectory() == null
                ? List.<Trajectory.Sample>of()
                : own.trajectory().samples()) {
            (at.positionM() < own.positionM() ? history : plan)
                    .add(new PlannedPath.Waypoint(
                            at.positionM(), at.timeS(), at.paceSPerM(), at.offsetM(), at.headwayErrorS()));
        }
        return new PlannedPath(
                own.positionM(),
                own.speedMps(),
                own.offsetM(),
                own.body().lengthM(),
                own.body().widthM(),
                own.maxBrakeMps2(),
                history,
                plan);
    }
}
