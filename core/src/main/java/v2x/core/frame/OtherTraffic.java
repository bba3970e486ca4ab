package v2x.core.frame;

import java.util.List;
import java.util.Map;
import v2x.core.scenario.Timing;

/**
 * What SUMO moves around the nodes, at one border. It is only drawn, and enters no metric or digest.
 *
 * @param signals each traffic light's state, with one of SUMO's letters for each of its links; empty unless watched
 */
public record OtherTraffic(List<SumoVehicle> vehicles, Map<String, String> signals) {
    private static final long SNAPSHOT_PERIOD_NANOS = 1_000_000_000;

    /** A vehicle that is no node, by the middle of its front bumper. */
    public record SumoVehicle(
            String id, double xM, double yM, double headingRad, double speedMps, double lengthM, double widthM) {}

    /** Whether a run's folder keeps this border's traffic: the first border of each second, and the run's last. */
    public static boolean isSnapshotBorder(Timing timing, long border) {
        return border == 0 || border == timing.rounds() || second(timing, border) > second(timing, border - 1);
    }

    private static long second(Timing timing, long border) {
        return timing.borderTick(border) * timing.tickNanos() / SNAPSHOT_PERIOD_NANOS;
    }
}
