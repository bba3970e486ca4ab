package v2x.results.export;

import org.apache.commons.io.function.IOConsumer;
import v2x.core.road.Pose;
import v2x.input.scenario.RunFiles;
import v2x.results.files.ResultCsvReader;
import v2x.results.files.SavedRun;

/** A row of trajectories.csv, with the vehicle's direction on the map. */
record TrajectoryRow(
        double timeS, String vehicle, String lane, double positionM, Pose pose, double speedMps, double accelMps2) {
    /** The reader's IOException comes out unchecked. */
    static void forEach(SavedRun run, IOConsumer<TrajectoryRow> reader) {
        ResultCsvReader.read(run.folder().resolve(RunFiles.TRAJECTORIES), row -> {
            String lane = row.text("lane");
            double positionM = row.finite("position_m");
            double roadRad = run.scenario().road().centreAt(lane, positionM).headingRad();
            var pose = new Pose(row.finite("x_m"), row.finite("y_m"), roadRad + row.finite("heading_rad"));
            var sample = new TrajectoryRow(
                    row.finite("time_s"),
                    row.text("vehicle"),
                    lane,
                    positionM,
                    pose,
                    row.finite("speed_mps"),
                    row.finite("accel_mps2"));
            reader.asConsumer().accept(sample);
        });
    }
}
