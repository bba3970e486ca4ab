package v2x.results.traffic;

import org.jspecify.annotations.Nullable;
import v2x.control.fuel.VtMicroEmissions;
import v2x.core.message.VehicleState;
import v2x.core.node.Truth;
import v2x.core.scenario.VehicleSpec;

/** One vehicle's trip along the road. The time of what has not happened yet is NaN. */
public final class Trip {
    private static final double STOPPED_MPS = 1;

    final FuelAndEmissions whole = new FuelAndEmissions();
    // To save memory, each of these is the object of the whole trip until a round does not count for it.
    FuelAndEmissions inZone = whole;
    FuelAndEmissions afterWarmUp = whole;
    boolean stopped;

    private final VehicleSpec spec;
    private final String type;
    private final double countAtM;
    private final double freeMps;
    private double arrivalS;
    private double enteredS = Double.NaN;
    private double enteredAtM;
    private double countedS = Double.NaN;
    private double lastS;

    /** {@code arrivalS} is NaN for a listed vehicle, which never queues. */
    Trip(VehicleSpec spec, String type, double arrivalS, double countAtM, double freeMps) {
        this.spec = spec;
        this.type = type;
        this.arrivalS = arrivalS;
        this.countAtM = countAtM;
        this.freeMps = freeMps;
    }

    /** Adds the round that ends at {@code timeS}. {@code round} is scratch space. */
    void add(Truth truth, @Nullable VehicleState from, double timeS, boolean warm, FuelAndEmissions round) {
        VehicleState to = truth.state();
        stopped |= truth.sums().minSpeedMps() < STOPPED_MPS;
        if (from == null) {
            enteredS = timeS;
            enteredAtM = to.positionM();
            arrivalS = Double.isNaN(arrivalS) ? timeS : arrivalS;
        } else {
            round.set(from, truth, timeS - lastS);
            boolean beforeLine = from.positionM() < countAtM;
            afterWarmUp = grown(afterWarmUp, warm, round);
            inZone = grown(inZone, beforeLine, round);
            whole.add(round);
            if (beforeLine && to.positionM() >= countAtM) {
                countedS = lastS + round.timeS * (countAtM - from.positionM()) / round.distanceM;
            }
        }
        lastS = timeS;
    }

    /** A part of the trip after a round. Call it before the whole takes that round. */
    private FuelAndEmissions grown(FuelAndEmissions part, boolean counts, FuelAndEmissions round) {
        boolean isWhole = part.equals(whole);
        if (isWhole && !counts) {
            var own = new FuelAndEmissions();
            own.add(whole);
            return own;
        }
        if (!isWhole && counts) {
            part.add(round);
        }
        return part;
    }

    boolean started() {
        return !Double.isNaN(enteredS);
    }

    public String id() {
        return spec.id();
    }

    public String type() {
        return type;
    }

    public String lane() {
        return spec.lane();
    }

    public double arrivalS() {
        return arrivalS;
    }

    public double enteredS() {
        return enteredS;
    }

    /** When it passed the counting line. */
    public double countedS() {
        return countedS;
    }

    /** The last border at which it was on the road. */
    public double lastSeenS() {
        return lastS;
    }

    /** Its time from entry to the counting line, less that at the free speed. */
    public double zoneDelayS() {
        return freeMps > 0 ? countedS - enteredS - (countAtM - enteredAtM) / freeMps : Double.NaN;
    }

    public double distanceM() {
        return whole.distanceM;
    }

    public double fuelMl() {
        return whole.fuelMl;
    }

    public double emittedG(VtMicroEmissions pollutant) {
        return whole.emittedG(pollutant);
    }
}
