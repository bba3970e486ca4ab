package v2x.results.metrics;

import java.util.List;
import org.jspecify.annotations.Nullable;
import v2x.core.message.VehicleState;
import v2x.core.node.Truth;
import v2x.core.road.LaneLayout;
import v2x.core.road.Merge;
import v2x.core.road.Road;
import v2x.monitor.metrics.Summary;

/** One vehicle's running figures. */
final class VehicleStats {
    final SettlingTime settling = new SettlingTime();

    final DrivingStats conduct = new DrivingStats();

    private final Road road;
    private final @Nullable Merge merge;
    private final MinMax speedsMps = new MinMax();
    private final MinMax lateSpeedsMps = new MinMax();
    private @Nullable VehicleState state;
    /** How many vehicles these are the sums of. */
    private long count;

    private double absorbedFallbackS;
    private double startM;
    private double earlierM;
    private double drivenS;
    private double speedSquaredM2ps;
    private double accelSquaredM2ps3;
    private double energyJpkg;
    private double jerkSquaredM2ps5;
    private double minGapM = Double.POSITIVE_INFINITY;
    private double gapIntegralMs;
    private double followingS;
    private double peakInverseTtcPerS;
    private double maxLateralErrorM;
    private double lateralSquaredM2s;
    private @Nullable Double laneChangeAtM;
    private @Nullable Double exitAtS;
    private double settledAtS;
    private double settledAfterM;
    private @Nullable Double mergedAtS;

    VehicleStats(Road road) {
        this.road = road;
        count = 1;
        merge = Merge.of(road);
    }

    /** Empty sums, for the vehicles that have left. */
    static VehicleStats pool(Road road) {
        var pool = new VehicleStats(road);
        pool.count = 0;
        return pool;
    }

    /** Takes over what the figures of the whole run need of another vehicle. */
    void absorb(VehicleStats other) {
        count += other.count;
        drivenS += other.drivenS;
        accelSquaredM2ps3 += other.accelSquaredM2ps3;
        jerkSquaredM2ps5 += other.jerkSquaredM2ps5;
        energyJpkg += other.energyJpkg;
        gapIntegralMs += other.gapIntegralMs;
        followingS += other.followingS;
        peakInverseTtcPerS = Math.max(peakInverseTtcPerS, other.peakInverseTtcPerS);
        absorbedFallbackS += other.fallbackS();
    }

    double fallbackS() {
        return absorbedFallbackS + conduct.secondsByMode().getOrDefault("fallback", 0.0);
    }

    double minTtcS() {
        return 1 / peakInverseTtcPerS;
    }

    boolean hasDriven() {
        return drivenS > 0;
    }

    void absentAt(double timeS) {
        if (state != null && exitAtS == null) {
            exitAtS = timeS;
        }
    }

    /** Adds the round that ends at {@code timeS}. A {@code late} one counts towards the amplitude. */
    void add(Truth truth, double timeS, double roundS, boolean late) {
        VehicleState before = state;
        state = truth.state();
        speedsMps.add(truth.sums().minSpeedMps(), truth.sums().maxSpeedMps());
        double lateralErrorM = state.offsetM() - road.laneOffsetM(state.lane());
        maxLateralErrorM = Math.max(maxLateralErrorM, Math.abs(lateralErrorM));
        if (before == null) {
            startM = state.positionM();
            earlierM = startM;
            return;
        }
        earlierM = before.positionM();
        drivenS += roundS;
        lateralSquaredM2s += lateralErrorM * lateralErrorM * roundS;
        if (state.offsetM() != before.offsetM()
                && LaneLayout.of(road) != null
                && !state.lane().equals(before.lane())) {
            double markingM = (road.laneOffsetM(before.lane()) + road.laneOffsetM(state.lane())) / 2;
            double share =
                    Math.max(0, Math.min(1, (markingM - before.offsetM()) / (state.offsetM() - before.offsetM())));
            laneChangeAtM = earlierM + share * (state.positionM() - earlierM);
        }
        speedSquaredM2ps += truth.sums().speedSquaredM2ps();
        accelSquaredM2ps3 += truth.sums().accelSquaredM2ps3();
        energyJpkg += truth.sums().energyJpkg();
        jerkSquaredM2ps5 +=
                (state.accelMps2() - before.accelMps2()) * (state.accelMps2() - before.accelMps2()) / roundS;
        if (late) {
            lateSpeedsMps.add(truth.sums().minSpeedMps(), truth.sums().maxSpeedMps());
        }
        if (merge != null && earlierM < merge.mergeAtM() && state.positionM() >= merge.mergeAtM()) {
            mergedAtS = timeS - roundS * (state.positionM() - merge.mergeAtM()) / (state.positionM() - earlierM);
        }
    }

    void addGap(double gapM, double closingMps, double roundS) {
        minGapM = Math.min(minGapM, gapM);
        gapIntegralMs += gapM * roundS;
        followingS += roundS;
        if (gapM > 0) {
            peakInverseTtcPerS = Math.max(peakInverseTtcPerS, closingMps / gapM);
        }
    }

    void settledAt(double timeS, double share) {
        settledAtS = timeS;
        settledAfterM = travelM(share);
    }

    /** The distance driven by a share of the last round. */
    double travelM(double share) {
        return state == null ? 0 : earlierM + share * (state.positionM() - earlierM) - startM;
    }

    /** The root of the mean square of a quantity over several vehicles' driving time. */
    static @Nullable Double rms(List<VehicleStats> vehicles, boolean jerk) {
        double squared = vehicles.stream()
                .mapToDouble(vehicle -> jerk ? vehicle.jerkSquaredM2ps5 : vehicle.accelSquaredM2ps3)
                .sum();
        return MinMax.finite(Math.sqrt(squared
                / vehicles.stream().mapToDouble(vehicle -> vehicle.drivenS).sum()));
    }

    static @Nullable Double meanGapM(List<VehicleStats> vehicles) {
        return MinMax.finite(vehicles.stream()
                        .mapToDouble(vehicle -> vehicle.gapIntegralMs)
                        .sum()
                / vehicles.stream().mapToDouble(vehicle -> vehicle.followingS).sum());
    }

    static @Nullable Double meanEnergyJpkg(List<VehicleStats> vehicles) {
        return MinMax.finite(vehicles.stream()
                        .mapToDouble(vehicle -> vehicle.energyJpkg)
                        .sum()
                / (double) vehicles.stream().mapToLong(vehicle -> vehicle.count).sum());
    }

    double amplitudeMps() {
        return (lateSpeedsMps.max() - lateSpeedsMps.min()) / 2;
    }

    Summary.Vehicle figures() {
        return new Summary.Vehicle(
                travelM(1),
                MinMax.finite(minGapM),
                MinMax.finite(gapIntegralMs / followingS),
                MinMax.finite(speedsMps.min()),
                MinMax.finite(speedsMps.max()),
                MinMax.finite(amplitudeMps()),
                speedSquaredM2ps,
                energyJpkg,
                MinMax.finite(Math.sqrt(accelSquaredM2ps3 / drivenS)),
                MinMax.finite(Math.sqrt(jerkSquaredM2ps5 / drivenS)),
                settling.settled() ? settledAtS : null,
                settling.settled() ? settledAfterM : null,
                mergedAtS,
                MinMax.finite(minTtcS()),
                peakInverseTtcPerS,
                maxLateralErrorM,
                MinMax.finite(Math.sqrt(lateralSquaredM2s / drivenS)),
                laneChangeAtM,
                exitAtS,
                conduct.secondsByMode(),
                conduct.modeChanges(),
                conduct.guardS(),
                conduct.planning());
    }
}
