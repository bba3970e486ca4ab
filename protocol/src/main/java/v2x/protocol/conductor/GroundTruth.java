package v2x.protocol.conductor;

import java.util.List;
import org.jspecify.annotations.Nullable;
import v2x.core.channel.NodePosition;
import v2x.core.frame.NodeChanges;
import v2x.core.frame.NodeReport;
import v2x.core.frame.OtherTraffic;
import v2x.core.message.Order;
import v2x.core.node.Briefing;
import v2x.protocol.EmuMessage;
import v2x.protocol.NodeInput;

/** What the conductor asks of the world: it hands in the nodes' reports at each border, and gets what follows. */
public interface GroundTruth extends AutoCloseable {
    Briefing briefing();

    /** What a node knows at time zero. Ask before the first {@link #advance}. */
    Order start(int node);

    /** The nodes to start and to end before the next round. */
    NodeChanges nodeChanges();

    /** {@code reports} holds one for each slot, after the last {@link #nodeChanges}. */
    EmuMessage.Frame advance(long border, List<NodeReport> reports);

    /** What a node is told of the last border. */
    NodeInput input(int node);

    /** Whether {@link #input} has something to say before the first {@link #advance}. */
    default boolean hasInputsAtStart() {
        return false;
    }

    /** Where every node was at the last border. */
    List<NodePosition> positions();

    /** The vehicles that were no nodes at the last border, if the road has such and they are to be saved or watched. */
    default @Nullable OtherTraffic otherTraffic(long border, boolean watched) {
        return null;
    }

    /** For a run that saves no files, which then gets the other traffic only while it is watched. */
    default void skipSnapshots() {}

    /**
     * Asks whether {@link v2x.protocol.EncodedReports#brief brief reports} will do. A world that agrees computes no digest,
     * and changes a report only by {@link NodeReport#entering}.
     */
    default boolean acceptBriefReports() {
        return false;
    }

    /** For a run that nobody steers, so that it is known from the start who needs sensors. */
    default void skipUnusedSensors() {}

    /** For a run whose digest nobody reads. Call it before the first {@link #advance}. */
    default void skipDigest() {}

    /** Call once, at the end. It may be null if it was skipped. */
    @Nullable
    String digest();

    /** Ends any simulator behind it. */
    @Override
    default void close() {}
}
