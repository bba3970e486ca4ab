package v2x.results.export;

import java.io.IOException;
import java.io.Writer;
import java.util.DoubleSummaryStatistics;
import org.jspecify.annotations.Nullable;
import v2x.core.earth.GeoPose;
import v2x.core.earth.Georeference;
import v2x.core.earth.Origin;
import v2x.core.road.MapPlace;
import v2x.core.scenario.SumoRoad;
import v2x.input.sumo.LaneCentreLine;
import v2x.input.sumo.SumoNetwork;
import v2x.results.files.DecimalWriter;
import v2x.results.files.SavedRun;
import v2x.results.files.TrajectoryRow;
import v2x.results.plot.HtmlEscaper;

/** SUMO's floating-car XML. Some of its tools match lines with patterns, so the layout and order are SUMO's own. */
public final class FcdExport implements TrajectoryExport {
    private static final String END_OF_STEP = "    </timestep>\n";

    private final SavedRun run;
    private final @Nullable Georeference origin;
    private final @Nullable SumoNetwork network;
    private final StringBuilder line = new StringBuilder();
    private @Nullable TrajectoryRow previous;

    /** With an origin, x and y are longitude and latitude, as with SUMO's --fcd-output.geo. */
    public FcdExport(SavedRun run, @Nullable Georeference origin) {
        this.run = run;
        this.origin = origin;
        SumoRoad road = SumoRoad.of(run.scenario().road());
        network = road == null ? null : SumoNetwork.of(road);
    }

    @Override
    public void writeTo(Writer out) throws IOException {
        // SUMO's schema has no negative place on a lane, so lanes start at the rearmost vehicle.
        var positionsM = new DoubleSummaryStatistics();
        TrajectoryRow.forEach(run, sample -> positionsM.accept(sample.positionM()));
        double laneStartM = Math.min(0, positionsM.getMin());

        out.write("""
            <?xml version="1.0" encoding="UTF-8"?>
            <fcd-export xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" \
            xsi:noNamespaceSchemaLocation="http://sumo.dlr.de/xsd/fcd_file.xsd">
            """);
        previous = null;
        TrajectoryRow.forEach(run, sample -> {
            line.setLength(0);
            startStep(sample);
            addVehicle(sample, laneStartM);
            out.append(line);
        });
        out.write((previous == null ? "" : END_OF_STEP) + "</fcd-export>\n");
    }

    private void startStep(TrajectoryRow sample) {
        if (previous == null || previous.timeS() != sample.timeS()) {
            line.append(previous == null ? "" : END_OF_STEP).append("    <timestep");
            number("time", sample.timeS(), 6);
            line.append(">\n");
        }
        previous = sample;
    }

    private void addVehicle(TrajectoryRow sample, double laneStartM) {
        line.append("        <vehicle");
        text("id", sample.vehicle());
        if (origin == null) {
            number("x", sample.pose().xM(), 3);
            number("y", sample.pose().yM(), 3);
            angle(90 - Math.toDegrees(sample.pose().headingRad()));
        } else {
            GeoPose place = origin.toEarth(sample.pose());
            number("x", place.longitudeDeg(), GeoJsonExport.DEGREE_DECIMALS);
            number("y", place.latitudeDeg(), GeoJsonExport.DEGREE_DECIMALS);
            angle(place.headingDeg());
        }
        text("type", "DEFAULT_VEHTYPE");
        number("speed", sample.speedMps(), 3);
        MapPlace map = sample.map();
        SumoNetwork.SumoLane lane = network == null || map == null ? null : network.lane(map.edge(), map.laneIndex());
        if (lane != null) {
            number(
                    "pos",
                    new LaneCentreLine(lane)
                            .positionM(sample.pose().xM(), sample.pose().yM()),
                    3);
            text("lane", lane.id());
        } else {
            number("pos", sample.positionM() - laneStartM, 3);
            text("lane", sample.lane() + "_0");
        }
        number("slope", 0, 0);
        number("acceleration", sample.accelMps2(), 3);
        number("distance", sample.positionM(), 3);
        line.append("/>\n");
    }

    private void angle(double degrees) {
        number("angle", Origin.compassDeg(Math.rint(degrees * 100) / 100), 2);
    }

    private void text(String name, String value) {
        attribute(name, HtmlEscaper.escape(value));
    }

    private void number(String name, double value, int places) {
        attribute(name, DecimalWriter.format(value, places));
    }

    private void attribute(String name, String value) {
        line.append(' ').append(name).append("=\"").append(value).append('"');
    }
}
