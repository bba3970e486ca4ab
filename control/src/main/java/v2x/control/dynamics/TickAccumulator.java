package v2x.control.dynamics;

import v2x.control.fuel.KamalFuelModel;
import v2x.core.node.Truth;

/** Sums a vehicle's motion over the ticks of a round, for the metrics that a frame alone could not give. */
public final class TickAccumulator {
    /** The resistances for each kilogram in Molnár et al., "Virtual Rings on Highways", 2023. */
    private static final double ROLLING_MPS2 = 0.0981;

    private static final double DRAG_PER_M = 0.0003;

    private double speedSquaredM2ps;
    private double accelSquaredM2ps3;
    private double energyJpkg;
    private double minSpeedMps;
    private double maxSpeedMps;
    private double fuelMl;
    private double speedMps;

    public TickAccumulator(double startSpeedMps) {
        speedMps = startSpeedMps;
        minSpeedMps = startSpeedMps;
        maxSpeedMps = startSpeedMps;
    }

    /** Adds a tick that ended at {@code endSpeedMps}. Speed is linear within it, so the squares integrate exactly. */
    public void add(double endSpeedMps, double accelMps2, double tickS) {
        speedSquaredM2ps += (speedMps * speedMps + speedMps * endSpeedMps + endSpeedMps * endSpeedMps) / 3 * tickS;
        accelSquaredM2ps3 += accelMps2 * accelMps2 * tickS;
        energyJpkg += speedMps * Math.max(0, accelMps2 + ROLLING_MPS2 + DRAG_PER_M * speedMps * speedMps) * tickS;
        fuelMl += KamalFuelModel.fuelMlPerS(speedMps, accelMps2) * tickS;
        speedMps = endSpeedMps;
        // No tick waits for these, and branches on them would often be mispredicted.
        minSpeedMps = Math.min(minSpeedMps, speedMps);
        maxSpeedMps = Math.max(maxSpeedMps, speedMps);
    }

    public Truth.TickSums take() {
        var sums =
                new Truth.TickSums(speedSquaredM2ps, accelSquaredM2ps3, energyJpkg, minSpeedMps, maxSpeedMps, fuelMl);
        speedSquaredM2ps = 0;
        accelSquaredM2ps3 = 0;
        fuelMl = 0;
        energyJpkg = 0;
        minSpeedMps = speedMps;
        maxSpeedMps = speedMps;
        return sums;
    }
}
