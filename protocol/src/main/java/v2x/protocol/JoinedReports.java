package v2x.protocol;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import v2x.core.frame.NodeReport;
import v2x.core.message.VehicleState;

/** A frame's reports by slot, kept as the hosts sent them, so that the conductor can pass their bytes on unread. */
public final class JoinedReports extends AbstractList<NodeReport> {
    /** One host's reports, and the slot of each. */
    public static final class HostPart {
        public final int[] slots;
        public final List<NodeReport> reports;

        public HostPart(int[] slots, List<NodeReport> reports) {
            this.slots = slots;
            this.reports = reports;
        }
    }

    /** A vehicle that the world has put on the road at this border, of which its host knows nothing yet. */
    public record Entered(int slot, VehicleState state) {}

    private final int size;
    private final List<HostPart> parts;
    private final List<Entered> entered;
    private @Nullable List<NodeReport> bySlot;

    public JoinedReports(int size, List<HostPart> parts, List<Entered> entered) {
        this.size = size;
        this.parts = parts;
        this.entered = entered;
    }

    public List<HostPart> parts() {
        return parts;
    }

    public List<Entered> entered() {
        return entered;
    }

    /** The same reports as a plain list. */
    public List<NodeReport> bySlot() {
        if (bySlot == null) {
            var reports = new NodeReport[size];
            Arrays.fill(reports, NodeReport.VACANT);
            for (HostPart part : parts) {
                for (int i = 0; i < part.slots.length; i++) {
                    reports[part.slots[i]] = part.reports.get(i);
                }
            }
            for (Entered vehicle : entered) {
                reports[vehicle.slot()] = reports[vehicle.slot()].entering(vehicle.state());
            }
            bySlot = Arrays.asList(reports);
        }
        return bySlot;
    }

    @Override
    public NodeReport get(int slot) {
        return bySlot().get(slot);
    }

    @Override
    public int size() {
        return size;
    }
}
