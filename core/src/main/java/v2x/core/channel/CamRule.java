package v2x.core.channel;

import java.time.Duration;
import org.jspecify.annotations.Nullable;
import v2x.core.config.Key;
import v2x.core.config.TypeName;
import v2x.core.message.VehicleState;
import v2x.core.road.Pose;
import v2x.core.road.Road;
import v2x.core.units.Dimension;

/** The generation rules for Cooperative Awareness Messages: ETSI EN 302 637-2, section 6.1.3. */
@TypeName(value = "cam", doc = "ETSI's rules: after 4m, 4deg or 0.5m/s of change, between 1 and 10 Hz")
public record CamRule(
        @Key(
                value = "period",
                unit = Dimension.PERIOD,
                fallback = "100ms",
                positive = true,
                needsUnit = true,
                doc = "the least time between states, and between checks")
        Duration period)
        implements BeaconRule {
    private static final double MOVED_M = 4;
    private static final double TURNED_RAD = Math.PI / 45;
    private static final double SPED_MPS = 0.5;
    private static final long LONGEST_NANOS = 1_000_000_000;
    private static final int TIMED_REPEATS = 3;

    @Override
    public Trigger start(Road road) {
        long longestChecks = Math.max(1, LONGEST_NANOS / period.toNanos());
        return new Trigger() {
            private @Nullable Pose sentPose;
            private double sentSpeedMps;
            private long checks;
            private long timerChecks = longestChecks;
            private int timed;

            @Override
            public boolean fires(VehicleState state) {
                Pose pose = road.poseOf(state);
                checks++;
                if (sentPose != null) {
                    if (changed(sentPose, pose) || Math.abs(state.speedMps() - sentSpeedMps) > SPED_MPS) {
                        timerChecks = checks;
                        timed = 0;
                    } else if (checks < timerChecks) {
                        return false;
                    } else if (++timed >= TIMED_REPEATS) {
                        timerChecks = longestChecks;
                    }
                }
                sentPose = pose;
                sentSpeedMps = state.speedMps();
                checks = 0;
                return true;
            }
        };
    }

    private static boolean changed(Pose from, Pose to) {
        return StrictMath.hypot(to.xM() - from.xM(), to.yM() - from.yM()) > MOVED_M
                || Math.abs(to.headingRad() - from.headingRad()) > TURNED_RAD;
    }
}
