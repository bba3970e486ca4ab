package v2x.results.export;

import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import net.sf.geographiclib.Geodesic;
import net.sf.geographiclib.GeodesicData;
import org.locationtech.proj4j.BasicCoordinateTransform;
import org.locationtech.proj4j.CRSFactory;
import org.locationtech.proj4j.CoordinateReferenceSystem;
import org.locationtech.proj4j.Proj4jException;
import org.locationtech.proj4j.ProjCoordinate;
import v2x.core.InputException;
import v2x.core.earth.GeoPose;
import v2x.core.earth.Georeference;
import v2x.core.earth.Origin;
import v2x.core.road.Pose;
import v2x.core.scenario.Scenario;
import v2x.core.scenario.SumoRoad;
import v2x.input.config.InputErrors;
import v2x.input.sumo.SumoNetwork;

/**
 * Places a SUMO network by its {@code <location>}. It gives back the longitudes and latitudes on WGS 84 that
 * netconvert was given.
 */
public final class SumoProjection implements Georeference {
    private static final String NONE = "!";

    /** What netconvert's --simple-projection writes, and the metres in its degrees. */
    private static final String SIMPLE = "-";

    private static final double SIMPLE_LONGITUDE_M = 111_320;
    private static final double SIMPLE_LATITUDE_M = 111_136;

    /** Parameters of heights and grids. Proj4J rejects some, and would open files for others. */
    private static final String UNUSED = "\\+(type|wktext|vunits|geoidgrids|nadgrids)(=.*)?";

    private final UnaryOperator<ProjCoordinate> toDegrees;
    private final UnaryOperator<ProjCoordinate> toMetres;
    private final double offsetXM;
    private final double offsetYM;

    /** The projection of a scenario's SUMO network, unless it has an origin or another road. {@code fix} ends a complaint. */
    public static Georeference orOrigin(Scenario scenario, String fix, Consumer<String> warn) {
        SumoRoad road = SumoRoad.of(scenario.road());
        if (road == null || scenario.origin() != null) {
            return Origin.orNullIsland(scenario.origin(), fix, warn);
        }
        SumoNetwork network = SumoNetwork.of(road);
        return new SumoProjection(
                network.projParameter(),
                network.netOffset().xM(),
                network.netOffset().yM(),
                fix);
    }

    SumoProjection(String parameters, double offsetXM, double offsetYM, String fix) {
        this.offsetXM = offsetXM;
        this.offsetYM = offsetYM;
        if (parameters.equals(NONE) || parameters.isBlank()) {
            throw new InputException("the SUMO network has no projection, so it has no place on the Earth. " + fix);
        } else if (parameters.equals(SIMPLE)) {
            toDegrees = at -> new ProjCoordinate(
                    at.x / SIMPLE_LONGITUDE_M / Math.cos(Math.toRadians(at.y / SIMPLE_LATITUDE_M)),
                    at.y / SIMPLE_LATITUDE_M);
            toMetres = at -> new ProjCoordinate(
                    at.x * SIMPLE_LONGITUDE_M * Math.cos(Math.toRadians(at.y)), at.y * SIMPLE_LATITUDE_M);
        } else {
            CoordinateReferenceSystem map = parse(parameters, fix);
            CoordinateReferenceSystem earth =
                    new CRSFactory().createFromParameters("earth", "+proj=longlat +datum=WGS84");
            var inverse = new BasicCoordinateTransform(map, earth);
            var forward = new BasicCoordinateTransform(earth, map);
            toDegrees = at -> inverse.transform(at, new ProjCoordinate());
            toMetres = at -> forward.transform(at, new ProjCoordinate());
        }
    }

    private static CoordinateReferenceSystem parse(String parameters, String fix) {
        String why = "it is no PROJ string such as +proj=utm +zone=32 +ellps=WGS84";
        if (parameters.contains("+proj=") && !parameters.contains("init=")) {
            try {
                String[] used = Arrays.stream(parameters.strip().split("\\s+"))
                        .filter(parameter -> !parameter.matches(UNUSED))
                        .toArray(String[]::new);
                CoordinateReferenceSystem map = new CRSFactory().createFromParameters("network", used);
                if (map.getProjection().hasInverse()) {
                    return map;
                }
                why = "it has no inverse";
            } catch (Proj4jException | IllegalArgumentException | IllegalStateException e) {
                why = String.valueOf(e.getMessage());
            }
        }
        throw new InputException("the SUMO network's projParameter " + InputErrors.quote(parameters)
                + " cannot be used: " + why + ". " + fix);
    }

    /** Grid north is not true north, so the heading is that of a step of one metre. */
    @Override
    public GeoPose toEarth(Pose pose) {
        ProjCoordinate here = degrees(pose);
        ProjCoordinate ahead = degrees(pose.along(1, 0));
        double headingDeg = Geodesic.WGS84.Inverse(here.y, here.x, ahead.y, ahead.x).azi1;
        return new GeoPose(here.y, here.x, Origin.compassDeg(headingDeg));
    }

    private ProjCoordinate degrees(Pose pose) {
        try {
            ProjCoordinate degrees = toDegrees.apply(new ProjCoordinate(pose.xM() - offsetXM, pose.yM() - offsetYM));
            if (Math.abs(degrees.x) <= 180 && Math.abs(degrees.y) <= 90) {
                return degrees;
            }
        } catch (Proj4jException e) {
            // Refused below.
        }
        throw new InputException("the SUMO network's projection puts it off the Earth. Correct its netOffset and"
                + " projParameter, or give an origin.");
    }

    @Override
    public Pose toMap(GeoPose place) {
        GeodesicData step = Geodesic.WGS84.Direct(place.latitudeDeg(), place.longitudeDeg(), place.headingDeg(), 1);
        ProjCoordinate here = toMetres.apply(new ProjCoordinate(step.lon1, step.lat1));
        ProjCoordinate ahead = toMetres.apply(new ProjCoordinate(step.lon2, step.lat2));
        return new Pose(here.x + offsetXM, here.y + offsetYM, Math.atan2(ahead.y - here.y, ahead.x - here.x));
    }
}
