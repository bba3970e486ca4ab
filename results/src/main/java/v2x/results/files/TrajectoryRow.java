package v2x.results.files;

import org.apache.commons.io.function.IOConsumer;
import org.jspecify.annotations.Nullable;
import v2x.core.road.MapPlace;
import v2x.core.road.Pose;
import v2x.core.road.Road;
import v2x.core.scenario.SumoRoad;
import v2x.input.scenario.RunFiles;

/** A row of trajectories.csv, with the vehicle's direction on the map. Only on a SUMO network has it a {@code map}. */
public record TrajectoryRow(
        double timeS,
        String vehicle,
        String lane,
        double positionM,
        Pose pose,
        double speedMps,
        double accelMps2,
        @Nullable MapPlace map) {
    public static TrajectoryRow of(ResultCsvReader row, Road road) {
        String lane = row.text("lane");
        double positionM = row.finite("position_m");
        double roadRad = road.centreAt(lane, positionM).headingRad();
        var pose = new Pose(row.finite("x_m"), row.finite("y_m"), roadRad + row.finite("heading_rad"));
        MapPlace map = SumoRoad.of(road) == null
                ? null
                : new MapPlace(
                        pose.xM(), pose.yM(), row.finite("map_heading_rad"), SumoIdCell.decode(row.text("edge")), (int)
                                row.finite("lane_index"));
        double timeS = row.finite("time_s");
        return new TrajectoryRow(
                timeS,
                row.text("vehicle"),
                lane,
                positionM,
                map == null ? pose : map.pose(),
                row.finite("speed_mps"),
                row.finite("accel_mps2"),
                map);
    }

    /** The reader's IOException comes out unchecked. */
    public static void forEach(SavedRun run, IOConsumer<TrajectoryRow> reader) {
        Road road = run.scenario().road();
        run.readTable(RunFiles.TRAJECTORIES, row -> reader.asConsumer().accept(of(row, road)));
    }
}
