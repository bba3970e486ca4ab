package v2x.monitor.metrics;

import org.jspecify.annotations.Nullable;
import v2x.core.message.VehicleState;
import v2x.core.node.Truth;

/** One vehicle's running figures. */
final class VehicleStats {
    final Settling settling = new Settling();

    private final double mergeAtM;
    private final Range speedsMps = new Range();
    private final Range lateSpeedsMps = new Range();
    private @Nullable VehicleState state;
    private double startM;
    private double earlierM;
    private double drivenS;
    private double speedSquaredM2ps;
    private double accelSquaredM2ps3;
    private double jerkSquaredM2ps5;
    private double minGapM = Double.POSITIVE_INFINITY;
    private double gapIntegralMs;
    private double followingS;
    private double peakInverseTtcPerS;
    private double maxOffsetM;
    private double settledAtS;
    private double settledAfterM;
    private @Nullable Double mergedAtS;

    VehicleStats(double mergeAtM) {
        this.mergeAtM = mergeAtM;
    }

    /** Adds the round that ends at {@code timeS}. A {@code late} one counts towards the amplitude. */
    void add(Truth truth, double timeS, double roundS, boolean late) {
        VehicleState before = state;
        state = truth.state();
        speedsMps.add(truth.sums().minSpeedMps(), truth.sums().maxSpeedMps());
        maxOffsetM = Math.max(maxOffsetM, Math.abs(state.offsetM()));
        if (before == null) {
            startM = state.positionM();
            earlierM = startM;
            return;
        }
        earlierM = before.positionM();
        drivenS += roundS;
        speedSquaredM2ps += truth.sums().speedSquaredM2ps();
        accelSquaredM2ps3 += truth.sums().accelSquaredM2ps3();
        jerkSquaredM2ps5 +=
                (state.accelMps2() - before.accelMps2()) * (state.accelMps2() - before.accelMps2()) / roundS;
        if (late) {
            lateSpeedsMps.add(truth.sums().minSpeedMps(), truth.sums().maxSpeedMps());
        }
        if (earlierM < mergeAtM && state.positionM() >= mergeAtM) {
            mergedAtS = timeS - roundS * (state.positionM() - mergeAtM) / (state.positionM() - earlierM);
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

    double accelSquaredM2ps3() {
        return accelSquaredM2ps3;
    }

    double drivenS() {
        return drivenS;
    }

    Summary.Vehicle figures() {
        return new Summary.Vehicle(
                travelM(1),
                Summary.finite(minGapM),
                Summary.finite(gapIntegralMs / followingS),
                Summary.finite(speedsMps.min()),
                Summary.finite(speedsMps.max()),
                Summary.finite((lateSpeedsMps.max() - lateSpeedsMps.min()) / 2),
                speedSquaredM2ps,
                Summary.finite(Math.sqrt(accelSquaredM2ps3 / drivenS)),
                Summary.finite(Math.sqrt(jerkSquaredM2ps5 / drivenS)),
                settling.settled() ? settledAtS : null,
                settling.settled() ? settledAfterM : null,
                mergedAtS,
                Summary.finite(1 / peakInverseTtcPerS),
                peakInverseTtcPerS,
                maxOffsetM);
    }
}
