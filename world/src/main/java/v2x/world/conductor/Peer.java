package v2x.world.conductor;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import v2x.network.protocol.Emu;
import v2x.network.protocol.Retry;
import v2x.network.transport.Transport;

/** One process of the run, as the conductor knows it. */
final class Peer {
    final String name;
    final Emu.Hello hello;
    /** Indices into the scenario's nodes, ascending. The monitor has none, and under demand a host may have none. */
    final List<Integer> nodes;

    /** The slots of its nodes, in the order of its reports: those listed, then the arriving vehicles as they came. */
    final List<Integer> slots;

    long heardAtMs;
    long junk;
    boolean ready;
    boolean gone;
    List<String> filters = List.of();

    private final Transport transport;
    private final String downlink;
    private final Retry retry = new Retry();
    private @Nullable Emu unanswered;

    Peer(Transport transport, String name, Emu.Hello hello, List<Integer> nodes) {
        this.transport = transport;
        this.name = name;
        this.hello = hello;
        this.nodes = nodes;
        slots = new ArrayList<>(nodes);
        downlink = Emu.to(name);
    }

    boolean isMonitor() {
        return name.equals(Emu.MONITOR);
    }

    void tell(Emu message) {
        transport.send(downlink, message);
    }

    /** Sends a message now, and again until {@link #answered}. */
    void ask(Emu message, long nowMs) {
        unanswered = message;
        retry.reset(nowMs);
        tell(message);
    }

    void answered() {
        unanswered = null;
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
