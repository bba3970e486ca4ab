package v2x.study.reproduce;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.util.ResizableDoubleArray;
import org.jspecify.annotations.Nullable;
import v2x.core.frame.Gap;
import v2x.core.frame.SlotTable;
import v2x.core.message.VehicleState;
import v2x.core.node.Truth;
import v2x.core.road.Pose;
import v2x.core.scenario.Scenario;
import v2x.core.scenario.Timing;
import v2x.protocol.EmuMessage;

/** The numbers of trajectories.csv, kept in memory while one run is measured. */
final class TrajectoryTable {
    static final String TIME = "time_s";
    static final String POSITION = "position_m";

    private record RowState(
            double timeS, Truth truth, Pose pose, @Nullable Gap gap) {
        VehicleState state() {
            return truth.state();
        }
    }

    private static final Map<String, ToDoubleFunction<RowState>> COLUMNS = new LinkedHashMap<>();

    static {
        COLUMNS.put(TIME, RowState::timeS);
        COLUMNS.put(POSITION, row -> row.state().positionM());
        COLUMNS.put("x_m", row -> row.pose().xM());
        COLUMNS.put("y_m", row -> row.pose().yM());
        COLUMNS.put("speed_mps", row -> row.state().speedMps());
        COLUMNS.put("accel_mps2", row -> row.state().accelMps2());
        COLUMNS.put("command_mps2", row -> row.state().commandMps2());
        COLUMNS.put("gap_m", row -> row.gap() == null ? Double.NaN : row.gap().gapM());
        COLUMNS.put("offset_m", row -> row.state().offsetM());
        COLUMNS.put("heading_rad", row -> row.state().headingRad());
        COLUMNS.put("steering_rad", row -> requireNonNullElse(row.truth().steeringRad(), Double.NaN));
        COLUMNS.put("inverse_ttc_per_s", row -> inverseTtcPerS(row.gap()));
    }

    /** One vehicle's rows, column by column. {@code lane} is the one in which it started. */
    record VehicleColumns(String lane, Map<String, ResizableDoubleArray> columns) {
        double[] column(String name) {
            return requireNonNull(columns.get(name)).getElements();
        }
    }

    private final Scenario scenario;
    private final Set<String> kept;
    private final Timing timing;
    private final SlotTable slots;
    private final Map<String, VehicleColumns> byVehicle = new LinkedHashMap<>();

    TrajectoryTable(Scenario scenario, Set<String> kept) {
        this.scenario = scenario;
        this.kept = kept;
        timing = Timing.of(scenario);
        slots = new SlotTable(scenario);
    }

    static Set<String> columnNames() {
        return COLUMNS.keySet();
    }

    private static double inverseTtcPerS(@Nullable Gap gap) {
        return gap == null || gap.gapM() <= 0 ? Double.NaN : Math.max(0, gap.closingMps()) / gap.gapM();
    }

    void add(EmuMessage.Frame frame) {
        slots.apply(frame.nodeChanges());
        long tick = timing.borderTick(frame.border());
        if (tick % timing.ticks(scenario.recording().period()) != 0) {
            return;
        }
        for (int slot = 0; slot < slots.size(); slot++) {
            Truth truth = slots.holdsVehicle(slot) ? frame.nodes().get(slot).truth() : null;
            if (truth != null) {
                Pose pose = scenario.road().poseOf(truth.state());
                add(
                        slots.id(slot),
                        new RowState(
                                timing.seconds(tick), truth, pose, frame.gaps().get(slot)));
            }
        }
    }

    private void add(String id, RowState row) {
        VehicleColumns vehicle = byVehicle.computeIfAbsent(
                id, unused -> new VehicleColumns(row.state().lane(), new HashMap<>()));
        for (String name : kept) {
            vehicle.columns()
                    .computeIfAbsent(name, unused -> new ResizableDoubleArray())
                    .addElement(requireNonNull(COLUMNS.get(name)).applyAsDouble(row));
        }
    }

    /** In the order in which they came onto the road. */
    Map<String, VehicleColumns> byVehicle() {
        return byVehicle;
    }
}
