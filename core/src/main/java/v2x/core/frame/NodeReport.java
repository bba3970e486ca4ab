package v2x.core.frame;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import v2x.core.message.VehicleState;
import v2x.core.node.Outlook;
import v2x.core.node.Truth;

/**
 * One node at a border: its truth if it is a vehicle, what its radio did in the round, and what it sent just now.
 *
 * @param filters its radio filters for the messages of this border and later ones, or null if they have not changed
 */
public record NodeReport(
        @Nullable Truth truth,
        List<Reception> receptions,
        List<SentMessage> sent,
        long solveNanos,
        @Nullable Map<String, Double> log,
        @Nullable Outlook outlook,
        @Nullable List<String> filters,
        List<Handover> handovers) {

    /** With no handover. */
    public NodeReport(
            @Nullable Truth truth,
            List<Reception> receptions,
            List<SentMessage> sent,
            long solveNanos,
            @Nullable Map<String, Double> log,
            @Nullable Outlook outlook,
            @Nullable List<String> filters) {
        this(truth, receptions, sent, solveNanos, log, outlook, filters, List.of());
    }

    /** With no new filters, no numbers for log.csv, and no outlook, which only a watched run asks for. */
    public NodeReport(@Nullable Truth truth, List<Reception> receptions, List<SentMessage> sent, long solveNanos) {
        this(truth, receptions, sent, solveNanos, null, null, null);
    }

    public NodeReport with(@Nullable Outlook newOutlook) {
        return new NodeReport(truth, receptions, sent, solveNanos, log, newOutlook, filters, handovers);
    }

    public NodeReport withTruth(@Nullable Truth newTruth) {
        return new NodeReport(newTruth, receptions, sent, solveNanos, log, outlook, filters, handovers);
    }

    /** The report of a vehicle that the world puts on the road at this border, before its node knows. */
    public NodeReport entering(VehicleState state) {
        return new NodeReport(Truth.atStart(state), receptions, sent, 0, null, null, filters);
    }

    /** The report of a slot that holds no node. */
    public static final NodeReport VACANT = new NodeReport(null, List.of(), List.of(), 0);
}
