package v2x.monitor.live;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import v2x.core.InputException;
import v2x.core.driving.Equipment;
import v2x.core.scenario.SumoRoad;
import v2x.core.scenario.Timing;
import v2x.core.scenario.VehicleSpec;
import v2x.input.scenario.RunFiles;
import v2x.results.files.ResultCsvReader;
import v2x.results.files.SavedRun;
import v2x.results.files.TrajectoryRow;

/** The scenes that a run's tables give: the vehicles' motion and the busy ratio, without messages or beliefs. */
final class RecordedScenes extends SceneStore implements AutoCloseable {
    /** For vehicles that arrived during the run, whose sizes the table does not hold. */
    private static final double USUAL_LENGTH_M = 4.5;

    private static final double USUAL_WIDTH_M = 1.8;

    private final SavedRun run;
    private final Timing timing;
    private final NetworkSliderState controls;
    private final Map<String, VehicleSpec> specs = new HashMap<>();
    private final NavigableMap<Double, Scene.@Nullable BusyRatio> busyByTimeS;
    private final RowsByTime rows;
    private final RecordedSwitches switches;
    private final @Nullable RecordedSnapshots snapshots;

    private RecordedScenes(SavedRun run, RowsByTime rows) {
        this.run = run;
        this.rows = rows;
        switches = new RecordedSwitches(run);
        timing = Timing.of(run.scenario());
        controls = new NetworkSliderState(run.scenario());
        busyByTimeS = RecentBusyRatios.recordedIn(run.folder().resolve(RunFiles.BUSY_RATIO));
        run.scenario().vehicles().forEach(vehicle -> specs.put(vehicle.id(), vehicle));
        var timesS = new TreeSet<>(rows.timesS());
        if (SumoRoad.of(run.scenario().road()) == null) {
            snapshots = null;
        } else {
            // SUMO's traffic also drives while there is no node.
            RowsByTime others = RowsByTime.of(run.folder().resolve(RunFiles.SNAPSHOTS));
            snapshots = new RecordedSnapshots(others);
            others.timesS().stream().filter(this::isWithoutNodes).forEach(timesS::add);
        }
        timesS.forEach(timeS -> byTimeS.put(timeS, () -> scene(timeS)));
    }

    private boolean isWithoutNodes(double timeS) {
        Double lastS = rows.timesS().floor(timeS);
        return lastS == null
                || timeS - lastS >= (double) run.scenario().recording().period().toNanos() / 1e9;
    }

    static RecordedScenes of(SavedRun run) {
        Path path = run.folder().resolve(RunFiles.TRAJECTORIES);
        var scenes = new RecordedScenes(run, RowsByTime.of(path));
        if (scenes.byTimeS.isEmpty()) {
            throw new InputException(path + " has no rows, so there is nothing to replay.");
        }
        // Read now, so that a table of the wrong shape is refused at once.
        var unused = scenes.byTimeS.firstEntry().getValue().get();
        return scenes;
    }

    @Override
    public void close() {
        try (snapshots) {
            rows.close();
        }
    }

    private byte[] scene(double timeS) {
        EarlierSpeeds earlier = speedsBefore(timeS);
        List<Scene.Car> cars =
                rows.timesS().contains(timeS) ? rows.at(timeS, cells -> car(cells, timeS, earlier)) : List.of();
        long tick = Math.round(timeS / timing.seconds(1));
        long collisions = run.summary().firstCollisions().stream()
                .filter(collision -> collision.timeS() <= timeS)
                .count();
        var busy = busyByTimeS.floorEntry(timeS);
        return PageJson.write(new Scene(
                timeS,
                cars,
                List.of(),
                null,
                busy == null ? null : busy.getValue(),
                controls.loss(tick),
                controls.delayS(tick),
                controls.backgroundPerKm(tick),
                collisions,
                null,
                snapshots == null ? null : snapshots.at(timeS),
                null));
    }

    private EarlierSpeeds speedsBefore(double timeS) {
        Double beforeS = rows.timesS().lower(timeS);
        if (beforeS == null) {
            return EarlierSpeeds.NONE;
        }
        var speedsMps = new HashMap<String, Double>();
        rows.at(beforeS, cells -> TrajectoryRow.of(cells, run.scenario().road()))
                .forEach(row -> speedsMps.put(row.vehicle(), row.speedMps()));
        return new EarlierSpeeds(beforeS, speedsMps);
    }

    private Scene.Car car(ResultCsvReader cells, double timeS, EarlierSpeeds earlier) {
        var sample = TrajectoryRow.of(cells, run.scenario().road());
        VehicleSpec spec = specs.get(sample.vehicle());
        double gapM = cells.number("gap_m");
        return new Scene.Car(
                sample.vehicle(),
                Scene.Spot.of(sample.pose()),
                sample.positionM(),
                sample.map() != null ? cells.finite("length_m") : spec == null ? USUAL_LENGTH_M : spec.lengthM(),
                spec == null ? USUAL_WIDTH_M : spec.widthM(),
                Scene.round(sample.speedMps()),
                Scene.round(earlier.meanAccelMps2(sample.vehicle(), timeS, sample.speedMps())),
                Double.isNaN(gapM) ? null : Scene.round(gapM),
                spec == null || spec.equipment() != Equipment.NONE,
                null,
                switches.policy(sample.vehicle(), timeS),
                switches.guard(sample.vehicle(), timeS),
                false,
                false,
                List.of(),
                0);
    }
}
