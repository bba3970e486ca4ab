package v2x.results.metrics;

import java.util.Objects;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import v2x.core.message.VehicleState;
import v2x.core.metric.NodeView;
import v2x.core.node.Truth;
import v2x.core.road.LaneLayout;
import v2x.core.road.Merge;
import v2x.core.road.Road;
import v2x.monitor.metrics.Summary;

/** One vehicle's running figures. */
final class VehicleStats {
    /** Equal speeds differ by rounding errors far below this, which must not give a time to collision. */
    private static final double LEAST_CLOSING_MPS = 1e-6;

    private final ModeTimes modes = new ModeTimes();
    private final MinMax speedsMps = new MinMax();
    private final Road road;
    private final @Nullable Merge merge;

    /** How many vehicles these are the sums of. */
    int count;

    /** The last one on the road. */
    @Nullable
    VehicleState lastState;

    double drivenS;
    double accelSquaredM2ps3;
    double jerkSquaredM2ps5;
    double energyJpkg;
    double gapIntegralMs;
    double followingS;
    private boolean onRoad;
    private double absorbedFallbackS;
    private double startM;
    private double travelM;
    private double speedSquaredM2ps;
    private double minGapM = Double.POSITIVE_INFINITY;
    private double peakInverseTtcPerS;
    private double maxLateralErrorM;
    private double lateralSquaredM2s;
    private @Nullable Double laneChangeAtM;
    private @Nullable Double exitAtS;
    private @Nullable Double mergedAtS;

    /** {@code count} is 1, or 0 for sums that only absorb those of others. */
    VehicleStats(Road road, int count) {
        this.road = road;
        this.count = count;
        merge = Merge.of(road);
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

    /** Notes that it is off the road, and returns whether it was on it until now. */
    boolean leaveRoad(double timeS) {
        boolean left = onRoad;
        onRoad = false;
        if (left && exitAtS == null) {
            exitAtS = timeS;
        }
        return left;
    }

    /** Adds a round on the road. */
    void add(NodeView vehicle) {
        Truth truth = vehicle.truth();
        VehicleState state = truth.state();
        VehicleState before = vehicle.previous();
        double roundS = vehicle.frame().roundS();
        lastState = state;
        onRoad = true;
        if (vehicle.gap() != null) {
            addGap(vehicle.gap().gapM(), vehicle.gap().closingMps(), roundS);
        }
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
            mergedAtS = vehicle.frame().timeS()
                    - roundS * (state.positionM() - merge.mergeAtM()) / (state.positionM() - earlierM);
        }
    }

    private void addGap(double gapM, double closingMps, double roundS) {
        minGapM = Math.min(minGapM, gapM);
        gapIntegralMs += gapM * roundS;
        followingS += roundS;
        if (gapM > 0 && closingMps > LEAST_CLOSING_MPS) {
            peakInverseTtcPerS = Math.max(peakInverseTtcPerS, closingMps / gapM);
        }
    }

    /** {@code declared} gives its figures of the declared metrics, by name. */
    Summary.Vehicle figures(Function<String, @Nullable Double> declared) {
        return new Summary.Vehicle(
                travelM,
                MinMax.finite(minGapM),
                MinMax.finite(gapIntegralMs / followingS),
                MinMax.finite(speedsMps.min()),
                MinMax.finite(speedsMps.max()),
                declared.apply("speed_amplitude_mps"),
                speedSquaredM2ps,
                energyJpkg,
                MinMax.finite(Math.sqrt(accelSquaredM2ps3 / drivenS)),
                MinMax.finite(Math.sqrt(jerkSquaredM2ps5 / drivenS)),
                declared.apply("settling_time_s"),
                declared.apply("settling_distance_m"),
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
                planning(declared));
    }

    private static Summary.@Nullable Planning planning(Function<String, @Nullable Double> declared) {
        ToDoubleFunction<String> orZero = name -> Objects.requireNonNullElse(declared.apply(name), 0.0);
        long plans = (long) orZero.applyAsDouble("planning.plans");
        return plans == 0
                ? null
                : new Summary.Planning(
                        plans,
                        (long) orZero.applyAsDouble("planning.infeasible"),
                        declared.apply("planning.max_headway_error_s"),
                        orZero.applyAsDouble("planning.mean_solve_ms"),
                        orZero.applyAsDouble("planning.max_solve_ms"));
    }
}
