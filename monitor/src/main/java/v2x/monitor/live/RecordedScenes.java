package v2x.monitor.live;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import org.jspecify.annotations.Nullable;
import v2x.core.InputException;
import v2x.core.driving.Equipment;
import v2x.core.scenario.Timing;
import v2x.core.scenario.VehicleSpec;
import v2x.input.scenario.RunFiles;
import v2x.results.files.ResultCsvReader;
import v2x.results.files.SafeFiles;
import v2x.results.files.SavedRun;
import v2x.results.files.TrajectoryRow;

/** The scenes that a run's tables give: the vehicles' motion and the busy ratio, without messages or beliefs. */
final class RecordedScenes extends FileSceneStore {
    /** For vehicles that arrived during the run, whose sizes the table does not hold. */
    private static final double USUAL_LENGTH_M = 4.5;

    private static final double USUAL_WIDTH_M = 1.8;

    private final SavedRun run;
    private final Timing timing;
    private final NetworkSliderState controls;
    private final Map<String, VehicleSpec> specs = new HashMap<>();
    private final NavigableMap<Double, Scene.@Nullable BusyRatio> busyByTimeS;
    private final ResultCsvReader row;

    private RecordedScenes(SavedRun run, Path path, String header) throws IOException {
        super(FileChannel.open(path));
        this.run = run;
        timing = Timing.of(run.scenario());
        controls = new NetworkSliderState(run.scenario());
        busyByTimeS = RecentBusyRatios.recordedIn(run.folder().resolve(RunFiles.BUSY_RATIO));
        run.scenario().vehicles().forEach(vehicle -> specs.put(vehicle.id(), vehicle));
        row = new ResultCsvReader(path, header);
    }

    static RecordedScenes of(SavedRun run) {
        Path path = run.folder().resolve(RunFiles.TRAJECTORIES);
        // One character for each byte, so that the lines' lengths add up to offsets in the file.
        try (BufferedReader lines = Files.newBufferedReader(path, ISO_8859_1)) {
            String header = String.valueOf(lines.readLine());
            var scenes = new RecordedScenes(run, path, new String(header.getBytes(ISO_8859_1), UTF_8));
            long lineEndBytes = scenes.endsInReturn(header.length()) ? 2 : 1;
            scenes.indexRows(lines, header.length() + lineEndBytes, lineEndBytes);
            if (scenes.byTimeS.isEmpty()) {
                throw new InputException(path + " has no rows, so there is nothing to replay.");
            }
            // Read now, so that a table of the wrong shape is refused at once.
            var unused = scenes.byTimeS.firstEntry().getValue().get();
            return scenes;
        } catch (IOException e) {
            throw new InputException("cannot read " + path + ": " + SafeFiles.reason(e) + ".");
        }
    }

    private boolean endsInReturn(long lineBytes) throws IOException {
        var next = ByteBuffer.allocate(1);
        return file.read(next, lineBytes) == 1 && next.get(0) == '\r';
    }

    private void indexRows(BufferedReader lines, long firstByte, long lineEndBytes) throws IOException {
        String stamp = null;
        double timeS = 0;
        long startByte = firstByte;
        long atByte = firstByte;
        for (String line = lines.readLine(); line != null; line = lines.readLine()) {
            if (!line.isBlank() && (stamp == null || !line.startsWith(stamp))) {
                if (stamp != null) {
                    index(timeS, startByte, atByte);
                }
                timeS = row.at(line).finite("time_s");
                stamp = line.substring(0, line.indexOf(',') + 1);
                startByte = atByte;
            }
            atByte += line.length() + lineEndBytes;
        }
        if (stamp != null) {
            index(timeS, startByte, Math.min(atByte, file.size()));
        }
    }

    private void index(double timeS, long startByte, long endByte) {
        byTimeS.put(timeS, () -> scene(timeS, read(startByte, endByte)));
    }

    private byte[] scene(double timeS, byte[] rows) {
        var cars = new ArrayList<Scene.Car>();
        new String(rows, UTF_8).lines().filter(line -> !line.isBlank()).forEach(line -> cars.add(car(row.at(line))));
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
                null));
    }

    private Scene.Car car(ResultCsvReader cells) {
        var sample = TrajectoryRow.of(cells, run.scenario().road());
        VehicleSpec spec = specs.get(sample.vehicle());
        double gapM = cells.number("gap_m");
        return new Scene.Car(
                sample.vehicle(),
                Scene.Spot.of(sample.pose()),
                sample.positionM(),
                spec == null ? USUAL_LENGTH_M : spec.lengthM(),
                spec == null ? USUAL_WIDTH_M : spec.widthM(),
                Scene.round(sample.speedMps()),
                Scene.round(sample.accelMps2()),
                Double.isNaN(gapM) ? null : Scene.round(gapM),
                spec == null || spec.equipment() != Equipment.NONE,
                null,
                null,
                null,
                false,
                false,
                List.of(),
                0);
    }
}
