package v2x.protocol.conductor;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import v2x.protocol.EmuMessage;
import v2x.protocol.RetryTimer;
import v2x.protocol.transport.EmuSender;
import v2x.protocol.transport.Transport;

/** One process of the run, as the conductor knows it. */
final class RemoteProcess {
    final String name;
    final EmuMessage.Hello hello;
    /** Indices into the scenario's nodes, ascending. The monitor has none, and under demand a host may have none. */
    final List<Integer> nodes;

    /** The slots of its nodes, in the order of its reports: those listed, then the arriving vehicles as they came. */
    final List<Integer> slots;

    long heardAtMs;
    long junk;
    boolean ready;
    boolean gone;

    @Nullable
    String machine;

    /** Its radio filters at time zero. */
    List<String> filters = List.of();

    private final EmuSender downlink;
    private final RetryTimer retry = new RetryTimer();
    private @Nullable EmuMessage unanswered;

    RemoteProcess(Transport transport, String name, EmuMessage.Hello hello, List<Integer> nodes) {

        this.name = name;
        this.hello = hello;
        this.nodes = nodes;
        slots = new ArrayList<>(nodes);
        downlink = new EmuSender(transport, EmuMessage.to(name));
    }

    /** The {@link #slots} as they are now. */
    int[] slotArray() {
        int[] copy = new int[slots.size()];
        for (int i = 0; i < copy.length; i++) {
            copy[i] = slots.get(i);
        }
        return copy;
    }

    boolean isMonitor() {
        return name.equals(EmuMessage.MONITOR);
    }

    void tell(EmuMessage message) {
        downlink.send(message);
    }

    /** Sends a message now, and again until {@link #answered}. */
    void ask(EmuMessage message, long nowMs) {
        unanswered = message;
        retry.reset(nowMs);
        tell(message);
    }

    void answered() {
        unanswered = null;
    }

    /** As {@link #answered()}, for a question whose next answer should take about as long. */
    void answeredAt(long nowMs) {
        answered();
        retry.answered(nowMs);
    }

    boolean owesAnswer() {
        return unanswered != null;
    }

    void askAgainIfDue(long nowMs) {
        if (unanswered != null && !gone && retry.due(nowMs)) {
            tell(unanswered);
        }
    }
}
