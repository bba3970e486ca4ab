package v2x.vehicle;

import java.util.List;
import org.jspecify.annotations.Nullable;
import v2x.control.spatial.DrivenPath;
import v2x.core.driving.Situation;
import v2x.core.external.Command;
import v2x.core.message.PlannedPath;
import v2x.core.message.PlannedPath.Waypoint;
import v2x.core.message.VehicleState;
import v2x.core.scenario.VehicleSpec;

/** Makes a trajectory message of a program's plan. A follower is on the stretch behind, so the message needs that too. */
final class ProgramPlan {
    private static final double HISTORY_SPACING_M = 1;

    /** Below this speed, a pace says nothing. */
    private static final double LEAST_MPS = 0.1;

    private final VehicleSpec spec;
    private final DrivenPath driven = new DrivenPath(DrivenPath.PUBLISHED_M, HISTORY_SPACING_M);
    private Command.@Nullable PublishedPlan unsent;
    private double headwayErrorS;

    ProgramPlan(VehicleSpec spec) {
        this.spec = spec;
    }

    void pass(double timeS, VehicleState self) {
        if (self.speedMps() >= LEAST_MPS) {
            driven.add(new Waypoint(self.positionM(), timeS, 1 / self.speedMps(), self.offsetM(), headwayErrorS));
        }
    }

    /** A newer plan takes the place of one that has not gone out. */
    void post(Command.PublishedPlan plan) {
        unsent = plan;
        headwayErrorS = plan.plan().isEmpty() ? 0 : plan.plan().get(0).headwayErrorS();
    }

    /** The message for the plan that has not gone out, or null. */
    @Nullable
    PlannedPath take(Situation now) {
        Command.PublishedPlan given = unsent;
        if (given == null) {
            return null;
        }
        unsent = null;
        return new PlannedPath(
                now.positionM(),
                now.speedMps(),
                now.offsetM(),
                spec.lengthM(),
                spec.widthM(),
                spec.maxBrakeMps2(),
                historyOf(given),
                given.plan());
    }

    private List<Waypoint> historyOf(Command.PublishedPlan given) {
        if (given.plan().isEmpty()) {
            return List.of();
        }
        if (given.history() != null) {
            return given.history();
        }
        Waypoint first = given.plan().get(0);
        return driven.before(first.positionM()).stream()
                .filter(place -> place.timeS() < first.timeS())
                .toList();
    }
}
