package v2x.results.files;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import v2x.core.driving.Controller;
import v2x.core.frame.Gap;
import v2x.core.frame.NodeChanges;
import v2x.core.frame.NodeReport;
import v2x.core.frame.Reception;
import v2x.core.frame.SlotTable;
import v2x.core.message.VehicleState;
import v2x.core.node.Truth;
import v2x.core.road.Pose;
import v2x.core.scenario.Scenario;
import v2x.core.scenario.Timing;
import v2x.input.config.TypeCatalogue;
import v2x.input.scenario.RunFiles;
import v2x.input.scenario.ScenarioWriter;
import v2x.monitor.metrics.Summary;
import v2x.network.protocol.Ending;
import v2x.network.protocol.Status;
import v2x.protocol.EmuMessage;
import v2x.results.metrics.LinkStats;
import v2x.results.metrics.MetricType;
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
    private final CsvFile trajectories;
    private final @Nullable MessageLog messages;
    private final CsvFile modes;
    private final ProgramLog programLog;
    private final @Nullable TripLog trips;
    /** Null is the usual mode. */
    private @Nullable String[] modeBySlot = {};

    public RunRecorder(Path folder, Scenario scenario, TypeCatalogue catalogue, String mode, boolean withMessages) {
        this.folder = folder;
        this.scenario = scenario;
        this.mode = mode;

        timing = Timing.of(scenario);
        metrics = new RunMetrics(scenario, MetricType.allIn(catalogue), this::writeTrip);
        SummaryFile.write(folder, metrics.summary(mode, UNFINISHED));
        ScenarioWriter.files(scenario).forEach((name, content) -> SafeFiles.replace(folder.resolve(name), content));
        writeLinks();
        trajectories = new CsvFile(
                folder.resolve(RunFiles.TRAJECTORIES),
                "time_s,vehicle,lane,position_m,x_m,y_m,speed_mps,accel_mps2,command_mps2,gap_m,offset_m,heading_rad");
        modes = new CsvFile(folder.resolve(RunFiles.MODES), "time_s,vehicle,mode");
        programLog = new ProgramLog(folder.resolve(RunFiles.LOG));
        trips = scenario.demand() == null ? null : new TripLog(folder.resolve(RunFiles.TRIPS));
        messages = withMessages ? new MessageLog(folder.resolve(RunFiles.MESSAGES), timing) : null;
    }

    public void add(EmuMessage.Frame frame) {
        long tick = timing.borderTick(frame.border());
        boolean due = tick % timing.ticks(scenario.recording().period()) == 0;
        if (modeBySlot.length < frame.nodes().size()) {
            modeBySlot = Arrays.copyOf(modeBySlot, frame.nodes().size());
        }
        for (NodeChanges.Removal gone : frame.turnover().removed()) {
            modeBySlot[gone.slot()] = null;
            if (messages != null) {
                messages.giveUpOn(gone.id());
            }
        }
        double timeS = timing.seconds(tick);
        metrics.add(frame, slot -> write(frame, slot, timeS, due));
    }

    private void write(EmuMessage.Frame frame, int slot, double timeS, boolean rowDue) {
        NodeReport report = frame.nodes().get(slot);
        Truth truth = report.truth();
        if (truth == null && report.receptions().isEmpty()) {
            return;
        }
        SlotTable slots = metrics.slots();
        if (truth != null && !truth.mode().equals(requireNonNullElse(modeBySlot[slot], Controller.USUAL_MODE))) {
            modeBySlot[slot] = truth.mode();
            modes.cell(timeS).cell(slots.id(slot)).cell(truth.mode()).endRow();
        }
        if (rowDue && truth != null) {
            writeRow(timeS, slots.id(slot), truth.state(), frame.gaps().get(slot));
        }
        if (report.log() != null) {
            programLog.add(timing.seconds(timing.borderTick(frame.border() - 1)), slots.id(slot), report.log());
        }
        if (messages != null) {
            for (Reception reception : report.receptions()) {
                messages.add(slots.id(slot), reception);
            }
        }
    }

    private void writeTrip(Trip trip) {
        if (trips != null) {
            trips.add(trip, true);
        }
    }

    private void writeRow(double timeS, String id, VehicleState state, @Nullable Gap gap) {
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
                .cell(state.headingRad())
                .endRow();
    }

    /** Brings the files up to date, in case this process is killed. */
    public void checkpoint() {
        trajectories.flush();
        modes.flush();
        if (trips != null) {
            trips.flush();
        }
        programLog.flush();
        if (messages != null) {
            messages.flush();
        }
        writeLinks();
        SummaryFile.write(folder, metrics.summary(mode, UNFINISHED));
    }

    /** Completes the tables. The caller writes the summary last, so that "finished" means that all files are whole. */
    public Summary close(Ending ending) {
        try (trajectories;
                modes;
                programLog;
                trips;
                messages) {
            writeLinks();
            if (trips != null) {
                metrics.tripsUnderWay().forEach(trip -> trips.add(trip, false));
            }
        }
        return metrics.summary(mode, ending);
    }

    private void writeLinks() {
        try (var file = new CsvFile(
                folder.resolve(RunFiles.LINKS),
                "sender,receiver,kind,offered,delivered,lost,mean_delay_ms,p99_delay_ms,max_age_ms,mean_age_ms,mean_burst,max_burst")) {
            for (LinkStats link : metrics.links()) {
                file.cell(link.sender())
                        .cell(link.receiver())
                        .cell(link.kind())
                        .cell(link.offered())
                        .cell(link.delivered())
                        .cell(link.lost())
                        .cell(link.meanDelayMs())
                        .cell(link.p99DelayMs())
                        .cell(link.maxAgeMs())
                        .cell(link.meanAgeMs())
                        .cell(link.meanBurst())
                        .cell(link.maxBurst())
                        .endRow();
            }
        }
    }
}
