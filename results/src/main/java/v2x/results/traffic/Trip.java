package v2x.results.traffic;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import v2x.core.message.VehicleState;
import v2x.core.node.Truth;
import v2x.core.scenario.VehicleSpec;

/** One vehicle's trip along the road. The time of what has not happened yet is NaN. */
public final class Trip {
    public static final String COLUMNS =
            "vehicle,type,lane,arrived_s,entered_s,counted_s,left_s,zone_delay_s,distance_m,fuel_ml,co2_g,co_g,hc_g,nox_g";
    private static final double STOPPED_MPS = 1;

    final FuelAndEmissions whole = new FuelAndEmissions();
    // To save memory, each of these is the object of the whole trip until a round does not count for it.
    FuelAndEmissions inZone = whole;
    FuelAndEmissions afterWarmUp = whole;
    boolean stopped;
    final VehicleSpec spec;
    final String type;
    double arrivalS;
    double enteredS = Double.NaN;
    /** When it passed the counting line. */
    double countedS = Double.NaN;

    private final double countAtM;
    private final double freeMps;
    private double enteredAtM;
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

    /** Its time from entry to the counting line, less that at the free speed. */
    double zoneDelayS() {
        return freeMps > 0 ? countedS - enteredS - (countAtM - enteredAtM) / freeMps : Double.NaN;
    }

    /** Its row of trips.csv. If it has {@code left}, that was after the last border at which it was on the road. */
    public List<Object> cells(boolean left) {
        var cells = new ArrayList<Object>(List.of(spec.id(), type, spec.lane(), arrivalS, enteredS, countedS));
        cells.addAll(List.of(left ? lastS : Double.NaN, zoneDelayS(), whole.distanceM, whole.fuelMl));
        FuelAndEmissions.POLLUTANTS.forEach(pollutant -> cells.add(whole.emittedG(pollutant)));
        return cells;
    }
}
