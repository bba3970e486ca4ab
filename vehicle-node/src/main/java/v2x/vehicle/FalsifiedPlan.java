package v2x.vehicle;

import java.util.ArrayList;
import java.util.List;
import v2x.core.message.PlannedPath;
import v2x.core.message.PlannedPath.Waypoint;
import v2x.core.message.VehicleState;

/** Makes a plan agree with a falsified state, so that a follower cannot read the truth from it. */
final class FalsifiedPlan {
    /** A trajectory's positions must increase, so a vehicle that claims to stand creeps. */
    private static final double LEAST_MPS = 0.01;

    private FalsifiedPlan() {}

    /** The plan as if it were made {@code laterS} later from the claimed place, with every speed wrong by as much as the claimed one. */
    static PlannedPath of(PlannedPath path, double laterS, VehicleState claimed) {
        var all = new ArrayList<>(path.history());
        all.addAll(path.plan());
        double fasterMps = claimed.speedMps() - path.speedMps();
        double[] travelM = new double[all.size()];
        for (int i = 1; i < all.size(); i++) {
            double stepM = all.get(i).positionM() - all.get(i - 1).positionM();
            double stepS = all.get(i).timeS() - all.get(i - 1).timeS();
            travelM[i] = travelM[i - 1]
                    + Math.max(Math.min(stepM, LEAST_MPS * Math.max(stepS, 0.01)), stepM + fasterMps * stepS);
        }
        int present = Math.min(path.history().size(), all.size() - 1);
        var moved = new ArrayList<Waypoint>();
        for (int i = 0; i < all.size(); i++) {
            Waypoint point = all.get(i);
            moved.add(new Waypoint(
                    all.get(present).positionM()
                            + claimed.positionM()
                            - path.positionM()
                            + travelM[i]
                            - travelM[present],
                    point.timeS() + laterS,
                    1 / Math.max(LEAST_MPS, 1 / point.paceSPerM() + fasterMps),
                    point.offsetM() + claimed.offsetM() - path.offsetM(),
                    point.headwayErrorS()));
        }
        return new PlannedPath(
                claimed.positionM(),
                claimed.speedMps(),
                claimed.offsetM(),
                path.lengthM(),
                path.widthM(),
                path.maxBrakeMps2(),
                List.copyOf(moved.subList(0, path.history().size())),
                List.copyOf(moved.subList(path.history().size(), moved.size())));
    }
}
