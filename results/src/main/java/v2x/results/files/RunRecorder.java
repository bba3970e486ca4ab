package v2x.results.files;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import v2x.core.channel.RadioSums;
import v2x.core.driving.Controller;
import v2x.core.frame.Gap;
import v2x.core.frame.Handover;
import v2x.core.frame.NodeChanges;
import v2x.core.frame.OtherTraffic;
import v2x.core.frame.Reception;
import v2x.core.message.VehicleState;
import v2x.core.metric.NodeView;
import v2x.core.node.Truth;
import v2x.core.road.MapPlace;
import v2x.core.road.Pose;
import v2x.core.scenario.Coverage;
import v2x.core.scenario.Scenario;
import v2x.core.scenario.SumoRoad;
import v2x.core.scenario.Timing;
import v2x.input.config.TypeCatalogue;
import v2x.input.scenario.RunFiles;
import v2x.input.scenario.ScenarioWriter;
import v2x.monitor.metrics.RadioFigures.BusyRatioFigures;
import v2x.monitor.metrics.Summary;
import v2x.network.protocol.Ending;
import v2x.network.protocol.Status;
import v2x.network.transport.RunFailure;
import v2x.protocol.EmuMessage;
import v2x.results.metrics.BusyRatioSums;
import v2x.results.metrics.LinkSpan;
import v2x.results.metrics.LinkStats;
import v2x.results.metrics.RunMetrics;
import v2x.results.traffic.Trip;

/** Writes a run's tables and summary as its frames come. Until it is closed, the summary says "interrupted". */
public final class RunRecorder {
    public static final Ending UNFINISHED =
            Ending.without(Status.INTERRUPTED, "the run is still going, or was killed.");

    private final Path folder;
    private final Scenario scenario;
    private final Timing timing;
    private final String mode;
    private final RunMetrics metrics;
    private final List<CsvFile> tables = new ArrayList<>();
    private final CsvFile trajectories;
    private final boolean withSteering;
    private final @Nullable MessageLog messages;
    private final CsvFile modes;
    private final @Nullable CsvFile trips;
    private final @Nullable CsvFile handovers;

    /** Only on a SUMO network. */
    private final @Nullable SnapshotLog snapshots;
    /** The numbers that programs return under {@code log}. The file appears with the first of them. */
    private @Nullable CsvFile programLog;
    /** The file appears with a shared radio's first window. */
    private @Nullable CsvFile busyRatios;
    /** Null is the usual mode. */
    private @Nullable String[] modeBySlot = {};

    public RunRecorder(Path folder, Scenario scenario, TypeCatalogue catalogue, String mode, boolean withMessages) {
        this.folder = folder;
        this.scenario = scenario;
        this.mode = mode;
        timing = Timing.of(scenario);
        metrics = new RunMetrics(scenario, catalogue.metrics(), trip -> writeTrip(trip, true), this::writeSpan);
        SummaryFile.write(folder, metrics.summary(mode, UNFINISHED));
        ScenarioCopies.save(folder, ScenarioWriter.files(scenario));
        writeLinks();
        boolean onMap = SumoRoad.of(scenario.road()) != null;
        withSteering = scenario.possibleVehicles().stream().anyMatch(vehicle -> vehicle.steering() != null);
        trajectories = open(
                RunFiles.TRAJECTORIES,
                "time_s,vehicle,lane,position_m,x_m,y_m,speed_mps,accel_mps2,command_mps2,gap_m,offset_m,heading_rad"
                        + (withSteering ? ",steering_rad" : "")
                        + (onMap ? ",edge,lane_index,map_heading_rad,length_m" : ""));
        snapshots = onMap ? new SnapshotLog(open(RunFiles.SNAPSHOTS, SnapshotRow.COLUMNS), scenario.road()) : null;
        modes = open(RunFiles.MODES, "time_s,vehicle,mode");
        trips = scenario.demand() == null && !onMap ? null : open(RunFiles.TRIPS, Trip.COLUMNS);
        handovers = Coverage.of(scenario).limited()
                ? open(RunFiles.HANDOVERS, "time_s,vehicle,from,to,position_m,cause,interruption_ms")
                : null;
        messages = withMessages ? new MessageLog(this::open, timing) : null;
    }

    private CsvFile open(String name, String columns) {
        var table = new CsvFile(folder.resolve(name), columns);
        tables.add(table);
        return table;
    }

    public void add(EmuMessage.Frame frame) {
        long tick = timing.borderTick(frame.border());
        boolean due = tick % timing.ticks(scenario.recording().period()) == 0;
        if (modeBySlot.length < frame.nodes().size()) {
            modeBySlot = Arrays.copyOf(modeBySlot, frame.nodes().size());
        }
        for (NodeChanges.Removal gone : frame.nodeChanges().removed()) {
            modeBySlot[gone.slot()] = null;
            if (messages != null) {
                messages.giveUpOn(gone.id());
            }
        }
        // A watched run has the traffic in every frame, and must write the same files as any other.
        OtherTraffic traffic = frame.traffic() != null && OtherTraffic.isSnapshotBorder(timing, frame.border())
                ? frame.traffic()
                : null;
        metrics.add(frame, node -> {
            write(node, frame, due);
            if (snapshots != null) {
                snapshots.add(node, traffic != null);
            }
        });
        if (snapshots != null && traffic != null) {
            snapshots.add(timing.seconds(tick), traffic);
        }
        if (!frame.apps().isEmpty()) {
            AppMessageLog.append(folder, timing.seconds(tick), frame.apps());
        }
        if (frame.radio() != null) {
            frame.radio().busy().forEach(this::writeBusyRatio);
        }
    }

    private void writeBusyRatio(RadioSums.BusyWindow window) {
        BusyRatioFigures cbr = new BusyRatioSums().add(window).figures();
        if (cbr != null) {
            if (busyRatios == null) {
                busyRatios = open(RunFiles.BUSY_RATIO, "time_s,stations,mean,deviation,max");
            }
            busyRatios.row(List.of(window.endS(), window.stations(), cbr.mean(), cbr.deviation(), cbr.max()));
        }
    }

    private void write(NodeView node, EmuMessage.Frame frame, boolean rowDue) {
        double timeS = node.frame().timeS();
        Truth truth = node.truthIfOnRoad();
        if (truth != null && !truth.mode().equals(requireNonNullElse(modeBySlot[node.slot()], Controller.USUAL_MODE))) {
            modeBySlot[node.slot()] = truth.mode();
            modes.cell(timeS).cell(node.id()).cell(truth.mode()).endRow();
        }
        if (rowDue && truth != null) {
            writeRow(timeS, node.id(), truth, node.gap());
        }
        if (handovers != null) {
            for (Handover change : frame.nodes().get(node.slot()).handovers()) {
                handovers.row(List.of(
                        timing.seconds(change.tick()),
                        node.id(),
                        change.from(),
                        change.to(),
                        change.positionM(),
                        change.cause().name().toLowerCase(Locale.ROOT),
                        (double) change.unservedNanos() / 1e6));
            }
        }
        Map<String, Double> logged = frame.nodes().get(node.slot()).log();
        if (logged != null) {
            writeLog(timing.seconds(timing.borderTick(frame.border() - 1)), node.id(), logged);
        }
        if (messages != null) {
            for (Reception reception : node.receptions()) {
                messages.add(node.id(), reception);
            }
            messages.addSent(timeS, node.id(), frame.nodes().get(node.slot()).sent());
        }
    }

    private void writeLog(double timeS, String id, Map<String, Double> numbers) {
        if (programLog == null) {
            programLog = open(RunFiles.LOG, "time_s,vehicle,name,value");
        }
        for (Map.Entry<String, Double> number : numbers.entrySet()) {
            // All digits, since nothing is known of the number's scale. Adding zero turns -0.0 into 0.0.
            programLog.row(List.of(timeS, id, number.getKey(), NumberOutput.toString(number.getValue() + 0.0, true)));
        }
    }

    private void writeTrip(Trip trip, boolean left) {
        if (trips != null) {
            trips.row(trip.cells(left));
        }
    }

    private void writeSpan(LinkSpan span) {
        if (messages != null) {
            messages.addSpan(span);
        }
    }

    private void writeRow(double timeS, String id, Truth truth, @Nullable Gap gap) {
        VehicleState state = truth.state();
        Pose pose = scenario.road().poseOf(state);
        trajectories
                .cell(timeS)
                .cell(id)
                .cell(state.lane())
                .cell(state.positionM())
                .cell(pose.xM())
                .cell(pose.yM())
                .cell(state.speedMps())
                .cell(state.accelMps2())
                .cell(state.commandMps2())
                .cell(gap == null ? Double.NaN : gap.gapM())
                .cell(state.offsetM())
                .cell(state.headingRad());
        if (withSteering) {
            trajectories.cell(requireNonNullElse(truth.steeringRad(), Double.NaN));
        }
        if (snapshots != null) {
            MapPlace place = requireNonNull(state.map(), "a state on a SUMO network has its place");
            trajectories
                    .cell(SumoIdCell.encode(place.edge()))
                    .cell(place.laneIndex())
                    .cell(place.headingRad())
                    .cell(state.lengthM());
        }
        trajectories.endRow();
    }

    /** Brings the files up to date, in case this process is killed. */
    public void checkpoint() {
        flushTables();
        writeLinks();
        SummaryFile.write(folder, metrics.summary(mode, UNFINISHED));
    }

    /** The part of a {@link #checkpoint} that costs little however large the run is. */
    public void flushTables() {
        tables.forEach(CsvFile::flush);
    }

    /** Completes the tables. The caller writes the summary last, so that "finished" means that all files are whole. */
    public Summary close(Ending ending) {
        CsvFile log = programLog;
        CsvFile busy = busyRatios;
        try (trajectories;
                modes;
                log;
                busy;
                trips;
                handovers;
                snapshots;
                messages) {
            writeLinks();
            metrics.tripsUnderWay().forEach(trip -> writeTrip(trip, false));
            if (messages != null) {
                metrics.remainingSpans().forEach(messages::addSpan);
            }
        }
        return metrics.summary(mode, ending);
    }

    /** For when a file could not be written. */
    public void giveUp(RunFailure cause) {
        SummaryFile.writeWithoutFigures(
                folder, metrics.summary(mode, Ending.without(Status.FAILED, RunFailure.describe(cause))));
    }

    private void writeLinks() {
        try (var file = new CsvFile(folder.resolve(RunFiles.LINKS), LinkStats.COLUMNS)) {
            metrics.linkRows().forEach(file::row);
        }
    }
}
