package v2x.results.traffic;

import java.util.LongSummaryStatistics;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import v2x.control.fuel.VtMicroEmissions;
import v2x.monitor.traffic.TrafficFigures;

/** The sums over a set of trips. */
final class TripTotals {
    private static final double MILE_M = 1609.344;
    private static final double GALLON_ML = 3785.411784;

    /**
     * What the figures cover.
     *
     * @param counting whether there is a counting line
     * @param hasExit whether trips end, so that a vehicle's fuel can be that of a whole trip
     */
    record TimeWindow(double fromS, double toS, boolean counting, boolean hasExit) {}

    private final FuelAndEmissions driven = new FuelAndEmissions();
    private final FuelAndEmissions inZone = new FuelAndEmissions();
    private final FuelAndEmissions ofWholeTrips = new FuelAndEmissions();
    private long vehicles;
    private long stopped;
    private long counted;
    private long countedStopped;
    private long wholeTrips;
    private double zoneDelayS;
    private double entryWaitS;

    void add(Trip trip, double warmUpS, boolean ended) {
        if (trip.afterWarmUp.timeS == 0) {
            return;
        }
        vehicles++;
        stopped += trip.stopped ? 1 : 0;
        driven.add(trip.afterWarmUp);
        if (trip.countedS > warmUpS) {
            counted++;
            countedStopped += trip.stopped ? 1 : 0;
            zoneDelayS += trip.zoneDelayS();
            entryWaitS += trip.enteredS - trip.arrivalS;
            inZone.add(trip.inZone);
            if (ended) {
                wholeTrips++;
                ofWholeTrips.add(trip.whole);
            }
        }
    }

    void add(TripTotals more) {
        driven.add(more.driven);
        inZone.add(more.inZone);
        ofWholeTrips.add(more.ofWholeTrips);
        vehicles += more.vehicles;
        stopped += more.stopped;
        counted += more.counted;
        countedStopped += more.countedStopped;
        wholeTrips += more.wholeTrips;
        zoneDelayS += more.zoneDelayS;
        entryWaitS += more.entryWaitS;
    }

    TrafficFigures figures(
            TimeWindow window,
            @Nullable LongSummaryStatistics queue,
            @Nullable Map<String, TrafficFigures> byLane,
            @Nullable Map<String, TrafficFigures> byType) {
        double miles = driven.distanceM / MILE_M;
        double hours = driven.timeS / 3600;
        FuelAndEmissions used = window.hasExit() ? ofWholeTrips : driven;
        double users = (double) (window.hasExit() ? wholeTrips : vehicles);
        return new TrafficFigures(
                vehicles,
                counted,
                window.counting() ? ratio(3600.0 * (double) counted, window.toS() - window.fromS()) : null,
                ratio(zoneDelayS, (double) counted),
                ratio(zoneDelayS + entryWaitS, (double) counted),
                queue == null ? null : ratio((double) queue.getSum(), (double) queue.getCount()),
                queue == null ? null : Math.max(0, queue.getMax()),
                miles,
                hours,
                ratio(miles, hours),
                ratio((window.counting() ? inZone : driven).speedSdMps(), 1),
                window.counting()
                        ? ratio((double) countedStopped, (double) counted)
                        : ratio((double) stopped, (double) vehicles),
                driven.fuelMl,
                ratio(miles, driven.fuelMl / GALLON_ML),
                ratio(used.fuelMl, users),
                ratio(used.emittedG(VtMicroEmissions.CO2), users),
                ratio(used.emittedG(VtMicroEmissions.CO), users),
                ratio(used.emittedG(VtMicroEmissions.HC), users),
                ratio(used.emittedG(VtMicroEmissions.NOX), users),
                byLane,
                byType);
    }

    private static @Nullable Double ratio(double amount, double per) {
        return per > 0 && Double.isFinite(amount) ? amount / per : null;
    }
}
