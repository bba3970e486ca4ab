package v2x.core.frame;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import v2x.core.node.Outlook;
import v2x.core.node.Truth;

/** One node at a border: its truth if it is a vehicle, what its radio did in the round, and what it sent just now. */
public record NodeReport(
        @Nullable Truth truth,
        List<Reception> receptions,
        List<SentMessage> sent,
        long solveNanos,
        @Nullable Map<String, Double> log,
        @Nullable Outlook outlook) {
    /** Without numbers for log.csv, and without an outlook, which only a watched run asks for. */
    public NodeReport(@Nullable Truth truth, List<Reception> receptions, List<SentMessage> sent, long solveNanos) {
        this(truth, receptions, sent, solveNanos, null, null);
    }

    public NodeReport with(@Nullable Outlook newOutlook) {
        return new NodeReport(truth, receptions, sent, solveNanos, log, newOutlook);
    }

    /** The report of a slot that holds no node. */
    public static final NodeReport VACANT = new NodeReport(null, List.of(), List.of(), 0);
}
