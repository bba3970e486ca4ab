package v2x.results.metrics;

import static java.util.Objects.requireNonNull;

import java.util.AbstractList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import v2x.core.frame.Gap;
import v2x.core.frame.NodeReport;
import v2x.core.frame.Reception;
import v2x.core.frame.SlotTable;
import v2x.core.message.VehicleState;
import v2x.core.metric.FrameView;
import v2x.core.metric.VehicleView;
import v2x.core.node.Truth;
import v2x.core.scenario.VehicleSpec;

/** The view of one slot of a frame after another, so that no node needs an object of its own. */
final class FrameCursor implements VehicleView {
    private final FrameView frame;
    private final SlotTable slots;
    private final List<@Nullable Gap> gaps;
    private final List<Reception> receptions = new AbstractList<>() {
        @Override
        public Reception get(int index) {
            return report.receptions().get(index);
        }

        @Override
        public int size() {
            return report.receptions().size();
        }
    };

    private int slot;
    private NodeReport report = NodeReport.VACANT;
    private @Nullable VehicleState previous;

    FrameCursor(FrameView frame, SlotTable slots, List<@Nullable Gap> gaps) {
        this.frame = frame;
        this.slots = slots;
        this.gaps = gaps;
    }

    void moveTo(int slot, NodeReport report, @Nullable VehicleState previous) {
        this.slot = slot;
        this.report = report;
        this.previous = previous;
    }

    @Override
    public FrameView frame() {
        return frame;
    }

    @Override
    public String id() {
        return slots.id(slot);
    }

    @Override
    public int slot() {
        return slot;
    }

    @Override
    public boolean listed() {
        return slot < slots.listed();
    }

    @Override
    public int sent() {
        return report.sent().size();
    }

    @Override
    public List<Reception> receptions() {
        return receptions;
    }

    @Override
    public VehicleSpec spec() {
        return slots.vehicle(slot);
    }

    @Override
    public Truth truth() {
        return requireNonNull(report.truth());
    }

    @Override
    public @Nullable VehicleState previous() {
        return previous;
    }

    @Override
    public @Nullable Gap gap() {
        return gaps.get(slot);
    }

    @Override
    public long solveNanos() {
        return report.solveNanos();
    }
}
