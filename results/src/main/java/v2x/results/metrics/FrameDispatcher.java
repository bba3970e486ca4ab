package v2x.results.metrics;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import v2x.core.config.TypeName;
import v2x.core.frame.NodeChanges;
import v2x.core.frame.NodeReport;
import v2x.core.frame.SlotTable;
import v2x.core.message.VehicleState;
import v2x.core.metric.FrameView;
import v2x.core.metric.Metric;
import v2x.core.node.Truth;
import v2x.core.scenario.Timing;
import v2x.network.protocol.Collision;
import v2x.network.transport.RunFailure;
import v2x.protocol.EmuMessage;

/** Shows each frame to a run's metrics. A large frame fits no cache, so all of them see a slot before the next. */
final class FrameDispatcher {
    private final Timing timing;
    private final SlotTable slots;
    private final int leaderSlot;
    private final int tailSlot;
    private final Metric[] metrics;
    private final Metric[] vehicleMetrics;
    private final Metric[] radioMetrics;
    private final List<@Nullable VehicleState> lastStates = new ArrayList<>();
    private final BitSet exited = new BitSet();
    private long tick;

    private record CurrentFrame(
            long tick,
            double timeS,
            double roundS,
            List<Collision> collisions,
            NodeChanges nodeChanges,
            List<Long> queued,
            int leaderSlot,
            int tailSlot,
            SlotTable slots,
            List<NodeReport> nodes)
            implements FrameView {
        @Override
        public @Nullable VehicleState stateOf(String id) {
            int slot = slots.slotOf(id);
            Truth truth = slot < 0 ? null : nodes.get(slot).truth();
            return truth == null ? null : truth.state();
        }
    }

    FrameDispatcher(Timing timing, SlotTable slots, int leaderSlot, int tailSlot, List<Metric> metrics) {
        this.timing = timing;
        this.slots = slots;
        this.leaderSlot = leaderSlot;
        this.tailSlot = tailSlot;
        this.metrics = metrics.toArray(Metric[]::new);
        vehicleMetrics = overriding("onVehicle", metrics);
        radioMetrics = overriding("onRadio", metrics);
    }

    /** Even an empty method costs a call for each node. */
    private static Metric[] overriding(String name, List<Metric> metrics) {
        return metrics.stream()
                .filter(metric -> List.of(metric.getClass().getMethods()).stream()
                        .anyMatch(
                                method -> method.getName().equals(name) && method.getDeclaringClass() != Metric.class))
                .toArray(Metric[]::new);
    }

    /** The time of the last frame. */
    double timeS() {
        return timing.seconds(tick);
    }

    void dispatch(EmuMessage.Frame frame, IntConsumer afterSlot) {
        long previousTick = tick;
        tick = timing.borderTick(frame.border());
        var changes = new NodeChanges(
                List.copyOf(frame.turnover().admitted()),
                List.copyOf(frame.turnover().removed()));
        var view = new CurrentFrame(
                tick,
                timeS(),
                timing.seconds(tick - previousTick),
                List.copyOf(frame.collisions()),
                changes,
                List.copyOf(frame.queued()),
                leaderSlot,
                tailSlot,
                slots,
                frame.nodes());
        slots.apply(changes);
        changes.removed().forEach(gone -> lastStates.set(gone.slot(), null));
        lastStates.addAll(Collections.nCopies(slots.size() - lastStates.size(), null));
        call(metrics, Metric::beforeFrame, view);
        var cursor = new FrameCursor(view, slots, frame.gaps());
        for (int slot = 0; slot < slots.size(); slot++) {
            dispatchSlot(cursor, slot, frame.nodes().get(slot));
            afterSlot.accept(slot);
        }
        call(metrics, Metric::afterFrame, view);
    }

    private void dispatchSlot(FrameCursor cursor, int slot, NodeReport report) {
        cursor.moveTo(slot, report, lastStates.get(slot));
        if (report.truth() != null) {
            // Spelt out, since this loop runs for every vehicle and a method reference would double its calls.
            for (Metric metric : vehicleMetrics) {
                try {
                    metric.onVehicle(cursor);
                } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
                    throw failure(metric, e);
                }
            }
            lastStates.set(slot, report.truth().state());
            exited.clear(slot);
        } else if (cursor.previous() != null && !exited.get(slot)) {
            exited.set(slot);
            call(metrics, Metric::onExit, cursor);
        }
        if (!report.receptions().isEmpty() || !report.sent().isEmpty()) {
            call(radioMetrics, Metric::onRadio, cursor);
        }
    }

    private <V> void call(Metric[] receivers, BiConsumer<Metric, V> method, V view) {
        for (Metric metric : receivers) {
            try {
                method.accept(metric, view);
            } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
                throw failure(metric, e);
            }
        }
    }

    /** A general metric has no name. It fails only when a file does, and then its own message says so. */
    private RuntimeException failure(Metric metric, Throwable problem) {
        return metric.getClass().isAnnotationPresent(TypeName.class)
                ? MetricType.failure(metric.getClass(), "at " + timeS() + " s", problem)
                : new RunFailure(RunFailure.describe(problem), problem);
    }
}
