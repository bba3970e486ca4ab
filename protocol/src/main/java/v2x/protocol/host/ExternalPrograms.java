package v2x.protocol.host;

import java.util.List;
import java.util.Map;
import v2x.core.external.Remote;

/** What a host asks of the users' programs that control some of its nodes. */
public interface ExternalPrograms {
    /** Starts the programs of these nodes, so that they are ready by the first round. */
    void connect(Map<String, Remote> nodes);

    /**
     * Asks for the round from this tick, and takes the answers that come within {@code patienceNanos}. A node whose
     * answer is late keeps its last command, and is not asked again until a later call has taken that answer.
     * {@code heartbeat} is called during a long wait.
     */
    void askPrograms(Map<String, Remote> nodes, long tick, long patienceNanos, Runnable heartbeat);

    /** The nodes whose controllers, which somebody else started, have stopped answering or never did. */
    default List<String> unanswered() {
        return List.of();
    }
}
