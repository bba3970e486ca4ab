package v2x.gateway;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import v2x.core.driving.OutsideStation;
import v2x.core.earth.GeoPose;
import v2x.core.earth.Georeference;
import v2x.core.message.VehicleState;
import v2x.core.scenario.NodeSpec;
import v2x.core.scenario.RsuSpec;
import v2x.core.scenario.Scenario;
import v2x.core.scenario.VehicleSpec;
import v2x.gateway.cam.Cam;
import v2x.gateway.cam.CamDialect;

/** The run's nodes as ITS stations. Ids count up in the scenario's order, and go on with the vehicles of the demand. */
final class StationTable {
    /** Clear of the small ids that people give their own stations, and within a signed 32-bit integer. */
    private static final long FIRST_STATION = 1_000_000_001;

    private static final int MOST_ARRIVALS_REMEMBERED = 100_000;

    private static final class Station {
        final long id;
        final @Nullable NodeSpec spec;
        long lastSeq = -1;

        Station(long id, @Nullable NodeSpec spec) {
            this.id = id;
            this.spec = spec;
        }
    }

    private final Scenario scenario;
    private final Georeference origin;
    private final Map<String, Station> listed = new HashMap<>();
    private final Map<String, Station> arrived = new LinkedHashMap<>(16, 0.75f, true);
    private final @Nullable Double arrivalsWidthM;
    private long nextStation = FIRST_STATION;

    StationTable(Scenario scenario, Georeference origin) {
        this.scenario = scenario;
        this.origin = origin;
        scenario.nodes().forEach(node -> listed.put(node.id(), new Station(nextStation++, node)));
        List<Double> widthsM = scenario.demand() == null
                ? List.of()
                : scenario.demand().types().stream()
                        .map(VehicleSpec::widthM)
                        .distinct()
                        .toList();
        arrivalsWidthM = widthsM.size() == 1 ? widthsM.get(0) : null;
    }

    /** Whether the run itself drives a vehicle of this id. */
    boolean drives(String id) {
        Station station = listed.get(id);
        return station == null
                ? scenario.expects(id)
                : station.spec instanceof VehicleSpec vehicle && OutsideStation.of(vehicle) == null;
    }

    boolean owns(long station) {
        return station >= FIRST_STATION && station < nextStation;
    }

    /** False for a message that a host has sent again, which is one of its last two. */
    boolean isNew(String vehicle, long seq) {
        Station station = stationOf(vehicle);
        boolean repeated = seq == station.lastSeq || seq == station.lastSeq - 1;
        station.lastSeq = repeated ? station.lastSeq : seq;
        return !repeated;
    }

    /** The geodesy is left to whichever thread asks for the CAM. */
    Supplier<Cam> cam(String vehicle, VehicleState state, long unixMs) {
        Station station = stationOf(vehicle);
        return () -> {
            GeoPose place = origin.toEarth(scenario.road().poseOf(state));
            return new Cam(
                    station.id,
                    Cam.PASSENGER_CAR,
                    unixMs,
                    Cam.deltaTimeAt(unixMs),
                    place.latitudeDeg(),
                    place.longitudeDeg(),
                    place.headingDeg(),
                    state.speedMps(),
                    state.accelMps2(),
                    state.lengthM(),
                    station.spec instanceof VehicleSpec spec ? Double.valueOf(spec.widthM()) : arrivalsWidthM);
        };
    }

    CamDialect.Receipt receipt(@Nullable String node, long unixMs) {
        if (node == null) {
            return new CamDialect.Receipt(0, 0, unixMs);
        }
        Station station = stationOf(node);
        return new CamDialect.Receipt(
                station.id, station.spec instanceof RsuSpec ? Cam.ROADSIDE_UNIT : Cam.PASSENGER_CAR, unixMs);
    }

    private Station stationOf(String id) {
        if (arrived.size() > MOST_ARRIVALS_REMEMBERED) {
            arrived.remove(arrived.keySet().iterator().next());
        }
        Station station = listed.get(id);
        return station != null ? station : arrived.computeIfAbsent(id, unused -> new Station(nextStation++, null));
    }
}
