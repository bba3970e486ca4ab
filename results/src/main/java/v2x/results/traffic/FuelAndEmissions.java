package v2x.results.traffic;

import java.util.List;
import v2x.control.fuel.VtMicroEmissions;
import v2x.core.message.VehicleState;
import v2x.core.node.Truth;

/** The distance, time, fuel and emissions of a stretch of driving. */
final class FuelAndEmissions {
    static final List<VtMicroEmissions> POLLUTANTS = List.of(VtMicroEmissions.values());

    double distanceM;
    double timeS;
    double speedSquaredM2ps;
    double fuelMl;
    private final double[] emittedMg = new double[POLLUTANTS.size()];

    /** Sets these to one round. Its emissions follow from the speed at its start and its mean acceleration. */
    void set(VehicleState from, Truth to, double roundS) {
        distanceM = to.state().positionM() - from.positionM();
        timeS = roundS;
        speedSquaredM2ps = to.sums().speedSquaredM2ps();
        fuelMl = to.sums().fuelMl();
        double accelMps2 = (to.state().speedMps() - from.speedMps()) / roundS;
        for (int i = 0; i < emittedMg.length; i++) {
            emittedMg[i] = POLLUTANTS.get(i).mgPerS(from.speedMps(), accelMps2) * roundS;
        }
    }

    void add(FuelAndEmissions more) {
        distanceM += more.distanceM;
        timeS += more.timeS;
        speedSquaredM2ps += more.speedSquaredM2ps;
        fuelMl += more.fuelMl;
        for (int i = 0; i < emittedMg.length; i++) {
            emittedMg[i] += more.emittedMg[i];
        }
    }

    double emittedG(VtMicroEmissions pollutant) {
        return emittedMg[POLLUTANTS.indexOf(pollutant)] / 1000;
    }

    /** The standard deviation of speed over the time driven. */
    double speedSdMps() {
        double meanMps = distanceM / timeS;
        return Math.sqrt(Math.max(0, speedSquaredM2ps / timeS - meanMps * meanMps));
    }
}
