package v2x.results.files;

import java.nio.file.Path;
import v2x.control.fuel.VtMicroEmissions;
import v2x.results.traffic.Trip;

/** Writes trips.csv: one row for each vehicle as it leaves the road, and at the end for those still on it. */
final class TripLog implements AutoCloseable {
    private final CsvFile file;

    TripLog(Path path) {
        file = new CsvFile(
                path,
                "vehicle,type,lane,arrived_s,entered_s,counted_s,left_s,zone_delay_s,distance_m,fuel_ml,co2_g,co_g,hc_g,nox_g");
    }

    void add(Trip trip, boolean left) {
        file.cell(trip.id())
                .cell(trip.type())
                .cell(trip.lane())
                .cell(trip.arrivalS())
                .cell(trip.enteredS())
                .cell(trip.countedS())
                .cell(left ? trip.lastSeenS() : Double.NaN)
                .cell(trip.zoneDelayS())
                .cell(trip.distanceM())
                .cell(trip.fuelMl());
        for (VtMicroEmissions pollutant : VtMicroEmissions.values()) {
            file.cell(trip.emittedG(pollutant));
        }
        file.endRow();
    }

    void flush() {
        file.flush();
    }

    @Override
    public void close() {
        file.close();
    }
}
