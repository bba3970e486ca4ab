package v2x.results.export;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.util.RawValue;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import v2x.core.earth.GeoPose;
import v2x.core.earth.Georeference;
import v2x.results.files.DecimalWriter;
import v2x.results.files.SavedRun;
import v2x.results.files.TrajectoryRow;

/** A feature for each vehicle's path (RFC 7946). A path is written when it ends, so memory follows those on the road. */
public final class GeoJsonExport implements TrajectoryExport {
    /** A millimetre on the ground. */
    static final int DEGREE_DECIMALS = 8;

    private static final ObjectMapper JSON = new ObjectMapper();

    private record PathPoint(double timeS, double longitudeDeg, double latitudeDeg, double speedMps) {}

    private final SavedRun run;
    private final Georeference origin;
    private final Map<String, List<PathPoint>> openPaths = new LinkedHashMap<>();
    private double stepS;

    public GeoJsonExport(SavedRun run, Georeference origin) {
        this.run = run;
        this.origin = origin;
    }

    @Override
    public void writeTo(Writer out) throws IOException {
        JsonGenerator json = JSON.createGenerator(out);
        json.writeStartObject();
        json.writeStringField("type", "FeatureCollection");
        json.writeArrayFieldStart("features");
        TrajectoryRow.forEach(run, sample -> {
            if (sample.timeS() != stepS) {
                writePathsEndedBefore(stepS, json);
                stepS = sample.timeS();
            }
            GeoPose place = origin.toEarth(sample.pose());
            openPaths
                    .computeIfAbsent(sample.vehicle(), unused -> new ArrayList<>())
                    .add(new PathPoint(sample.timeS(), place.longitudeDeg(), place.latitudeDeg(), sample.speedMps()));
        });
        writePathsEndedBefore(Double.POSITIVE_INFINITY, json);
        json.writeEndArray();
        json.writeEndObject();
        json.writeRaw('\n');
        json.flush();
    }

    private void writePathsEndedBefore(double timeS, JsonGenerator json) throws IOException {
        for (var paths = openPaths.entrySet().iterator(); paths.hasNext(); ) {
            Map.Entry<String, List<PathPoint>> path = paths.next();
            if (path.getValue().get(path.getValue().size() - 1).timeS() < timeS) {
                writeFeature(path.getKey(), path.getValue(), json);
                paths.remove();
            }
        }
    }

    private static void writeFeature(String vehicle, List<PathPoint> path, JsonGenerator json) throws IOException {
        ObjectNode feature = JSON.createObjectNode().put("type", "Feature");
        ObjectNode properties = feature.putObject("properties").put("vehicle", vehicle);
        ArrayNode times = properties.putArray("times_s");
        ArrayNode speeds = properties.putArray("speeds_mps");
        ObjectNode geometry = feature.putObject("geometry").put("type", path.size() == 1 ? "Point" : "LineString");
        ArrayNode coordinates = geometry.putArray("coordinates");
        for (PathPoint point : path) {
            add(times, point.timeS(), 6);
            add(speeds, point.speedMps(), 3);
            ArrayNode position = path.size() == 1 ? coordinates : coordinates.addArray();
            add(position, point.longitudeDeg(), DEGREE_DECIMALS);
            add(position, point.latitudeDeg(), DEGREE_DECIMALS);
        }
        json.writeTree(feature);
    }

    private static void add(ArrayNode array, double number, int places) {
        array.addRawValue(new RawValue(DecimalWriter.format(number, places)));
    }
}
