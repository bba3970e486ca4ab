package v2x.results.export;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import v2x.core.earth.GeoPose;
import v2x.core.earth.Origin;
import v2x.results.files.DecimalWriter;
import v2x.results.files.SavedRun;

/** A feature for each vehicle's path (RFC 7946). A path is written when it ends, so memory follows those on the road. */
public final class GeoJsonExport implements TrajectoryExport {
    /** A millimetre on the ground. */
    static final int DEGREE_DECIMALS = 8;

    private record PathPoint(double timeS, double longitudeDeg, double latitudeDeg, double speedMps) {}

    private final SavedRun run;
    private final Origin origin;
    private final Map<String, List<PathPoint>> openPaths = new LinkedHashMap<>();
    private double stepS;

    public GeoJsonExport(SavedRun run, Origin origin) {
        this.run = run;
        this.origin = origin;
    }

    @Override
    public void writeTo(Writer out) throws IOException {
        JsonGenerator json = new JsonFactory().createGenerator(out);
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

    private void writePathsEndedBefore(double timeS, JsonGenerator json) {
        for (var paths = openPaths.entrySet().iterator(); paths.hasNext(); ) {
            Map.Entry<String, List<PathPoint>> path = paths.next();
            if (path.getValue().get(path.getValue().size() - 1).timeS() < timeS) {
                try {
                    writeFeature(path.getKey(), path.getValue(), json);
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
                paths.remove();
            }
        }
    }

    private static void writeFeature(String vehicle, List<PathPoint> path, JsonGenerator json) throws IOException {
        json.writeStartObject();
        json.writeStringField("type", "Feature");
        json.writeObjectFieldStart("properties");
        json.writeStringField("vehicle", vehicle);
        json.writeArrayFieldStart("times_s");
        for (PathPoint point : path) {
            json.writeNumber(DecimalWriter.format(point.timeS(), 6));
        }
        json.writeEndArray();
        json.writeArrayFieldStart("speeds_mps");
        for (PathPoint point : path) {
            json.writeNumber(DecimalWriter.format(point.speedMps(), 3));
        }
        json.writeEndArray();
        json.writeEndObject();
        writeGeometry(path, json);
        json.writeEndObject();
    }

    private static void writeGeometry(List<PathPoint> path, JsonGenerator json) throws IOException {
        json.writeObjectFieldStart("geometry");
        json.writeStringField("type", path.size() == 1 ? "Point" : "LineString");
        json.writeFieldName("coordinates");
        if (path.size() == 1) {
            writePosition(path.get(0), json);
        } else {
            json.writeStartArray();
            for (PathPoint point : path) {
                writePosition(point, json);
            }
            json.writeEndArray();
        }
        json.writeEndObject();
    }

    private static void writePosition(PathPoint point, JsonGenerator json) throws IOException {
        json.writeStartArray();
        json.writeNumber(DecimalWriter.format(point.longitudeDeg(), DEGREE_DECIMALS));
        json.writeNumber(DecimalWriter.format(point.latitudeDeg(), DEGREE_DECIMALS));
        json.writeEndArray();
    }
}
