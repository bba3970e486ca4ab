package v2x.results.files;

import org.apache.commons.io.function.IOConsumer;
import v2x.core.road.Pose;
import v2x.core.road.Road;
import v2x.input.scenario.RunFiles;

/** A row of trajectories.csv, with the vehicle's direction on the map. */
public record TrajectoryRow(
        double timeS, String vehicle, String lane, double positionM, Pose pose, double speedMps, double accelMps2) {
    public static TrajectoryRow of(ResultCsvReader row, Road road) {
        String lane = row.text("lane");
        double positionM = row.finite("position_m");
        double roadRad = road.centreAt(lane, positionM).headingRad();
        var pose = new Pose(row.finite("x_m"), row.finite("y_m"), roadRad + row.finite("heading_rad"));
        double timeS = row.finite("time_s");
        return new TrajectoryRow(
                timeS, row.text("vehicle"), lane, positionM, pose, row.finite("speed_mps"), row.finite("accel_mps2"));
    }

    /** The reader's IOException comes out unchecked. */
    public static void forEach(SavedRun run, IOConsumer<TrajectoryRow> reader) {
        Road road = run.scenario().road();
        run.readTable(RunFiles.TRAJECTORIES, row -> reader.asConsumer().accept(of(row, road)));
    }
}
