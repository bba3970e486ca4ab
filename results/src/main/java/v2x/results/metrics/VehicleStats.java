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
    private final ModeTimes modes = new ModeTimes();
    private final Road road;
    private final @Nullable Merge merge;
    private final MinMax speedsMps = new MinMax();
    /** How many vehicles these are the sums of. */
    private long count;

    private double absorbedFallbackS;
    private double startM;
    private double travelM;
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

    /** Adds those sums of another vehicle that the figures of the whole run need. */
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
        return absorbedFallbackS + modes.secondsByMode().getOrDefault("fallback", 0.0);
    }

    double minTtcS() {
        return 1 / peakInverseTtcPerS;
    }

    boolean hasDriven() {
        return drivenS > 0;
    }

    void exitedAt(double timeS) {
        if (exitAtS == null) {
            exitAtS = timeS;
        }
    }

    /** Adds the round that ends at {@code timeS}. {@code before} is null in its first frame. */
    void add(Truth truth, @Nullable VehicleState before, double timeS, double roundS) {
        VehicleState state = truth.state();
        modes.add(truth, roundS);
        speedsMps.add(truth.sums().minSpeedMps(), truth.sums().maxSpeedMps());
        double lateralErrorM = state.offsetM() - road.laneOffsetM(state.lane());
        maxLateralErrorM = Math.max(maxLateralErrorM, Math.abs(lateralErrorM));
        if (before == null) {
            startM = state.positionM();
            return;
        }
        double earlierM = before.positionM();
        travelM = earlierM + (state.positionM() - earlierM) - startM; // the order of the sums decides the last bit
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

    Summary.Vehicle figures(MetricReadings readings, int slot) {
        return new Summary.Vehicle(
                travelM,
                MinMax.finite(minGapM),
                MinMax.finite(gapIntegralMs / followingS),
                MinMax.finite(speedsMps.min()),
                MinMax.finite(speedsMps.max()),
                readings.of("speed_amplitude_mps", slot),
                speedSquaredM2ps,
                energyJpkg,
                MinMax.finite(Math.sqrt(accelSquaredM2ps3 / drivenS)),
                MinMax.finite(Math.sqrt(jerkSquaredM2ps5 / drivenS)),
                readings.of("settling_time_s", slot),
                readings.of("settling_distance_m", slot),
                mergedAtS,
                MinMax.finite(minTtcS()),
                peakInverseTtcPerS,
                maxLateralErrorM,
                MinMax.finite(Math.sqrt(lateralSquaredM2s / drivenS)),
                laneChangeAtM,
                exitAtS,
                modes.secondsByMode(),
                modes.modeChanges(),
                modes.guardS(),
                readings.planning(slot));
    }
}
