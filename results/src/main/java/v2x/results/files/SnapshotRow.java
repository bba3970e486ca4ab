package v2x.results.files;

import java.util.List;
import java.util.function.Consumer;
import v2x.core.road.Pose;
import v2x.input.scenario.RunFiles;

/**
 * A row of snapshots.csv: a vehicle or roadside unit on a SUMO network, once a second.
 *
 * @param hears the senders whose messages were delivered to it since the last snapshot
 */
public record SnapshotRow(
        double timeS,
        String id,
        String kind,
        Pose pose,
        double speedMps,
        double lengthM,
        double widthM,
        List<String> hears) {
    public static final String NODE = "node";
    public static final String RSU = "rsu";
    public static final String OTHER = "other";

    static final String COLUMNS = "time_s,id,kind,x_m,y_m,heading_rad,speed_mps,length_m,width_m,hears";

    private static final List<String> KINDS = List.of(NODE, RSU, OTHER);

    public static SnapshotRow of(ResultCsvReader row) {
        String hears = row.text("hears");
        return new SnapshotRow(
                row.finite("time_s"),
                row.text("id"),
                row.word("kind", KINDS),
                new Pose(row.finite("x_m"), row.finite("y_m"), row.finite("heading_rad")),
                row.finite("speed_mps"),
                row.finite("length_m"),
                row.finite("width_m"),
                hears.isEmpty() ? List.of() : List.of(hears.split(" ", -1)));
    }

    public static void forEach(SavedRun run, Consumer<SnapshotRow> reader) {
        run.readTable(RunFiles.SNAPSHOTS, row -> reader.accept(of(row)));
    }
}
