package v2x.gateway.program;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import v2x.core.external.Observation;
import v2x.core.external.Remote;
import v2x.input.config.ConfigEncoder;
import v2x.mqtt.MqttTransport;
import v2x.network.transport.RunFailure;
import v2x.protocol.host.ExternalPrograms;

/** Connects one host's external nodes to their controllers, for one run. */
public final class ProgramRouter implements ExternalPrograms, AutoCloseable {
    private static final long SLICE_NANOS = 50_000_000;
    private static final long HEARTBEAT_NANOS = 500_000_000;

    private final ProgramPool programs;
    private final String run;
    private final @Nullable Supplier<MqttTransport> broker;
    private final Map<ProgramSpec, PipeProgramConnection> pipes = new HashMap<>();

    private final Map<ProgramSpec, CallerConnection> inCaller = new HashMap<>();
    private final Map<String, Remote> waiting = new HashMap<>();

    /** For each connection in use, how long an answer has been outstanding. */
    private final Map<ProgramConnection, Long> silentNanos = new LinkedHashMap<>();

    private @Nullable MqttProgramConnection mqtt;
    private long clockNanos;
    private volatile boolean cancelled;

    /** {@code broker} connects, if a node has no program of its own. */
    public ProgramRouter(ProgramPool programs, String run, @Nullable Supplier<MqttTransport> broker) {
        this.programs = programs;
        this.run = run;
        this.broker = broker;
    }

    @Override
    public void connect(Map<String, Remote> nodes) {
        nodes.forEach(this::connectionTo);
    }

    @Override
    public void askPrograms(Map<String, Remote> nodes, long tick, long patienceNanos, Runnable heartbeat) {
        long startNanos = System.nanoTime();
        try {
            for (ProgramConnection connection : silentNanos.keySet()) {
                collect(connection, startNanos, 0, heartbeat);
            }
            ask(nodes, tick);
            for (ProgramConnection connection : silentNanos.keySet()) {
                collect(connection, startNanos, patienceNanos, heartbeat);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new RunFailure("it was interrupted.", e);
        }
    }

    private void ask(Map<String, Remote> nodes, long tick) {
        var batches = new LinkedHashMap<ProgramConnection, List<Observation>>();
        nodes.forEach((id, node) -> {
            Observation observation = waiting.containsKey(id) ? null : node.observe(run, tick);
            if (observation != null) {
                waiting.put(id, node);
                batches.computeIfAbsent(connectionTo(id, node), unused -> new ArrayList<>())
                        .add(observation);
            }
        });

        batches.forEach((connection, observations) -> {
            silentNanos.putIfAbsent(connection, 0L);
            connection.ask(observations);
        });
        clockNanos = System.nanoTime();
    }

    private ProgramConnection connectionTo(String id, Remote node) {
        ProgramSpec program = programs.settings().programOf(id, node.program());
        CallerPrograms caller = programs.settings().caller();
        if (program != null && caller != null && program.inCaller()) {
            return inCaller.computeIfAbsent(program, caller::connect);
        }
        if (program != null) {
            return pipes.computeIfAbsent(program, programs::borrow);
        }
        if (broker == null) {
            throw new RunFailure(id + " is external, but has neither a program nor a broker to wait on.");
        }
        if (mqtt == null) {
            mqtt = new MqttProgramConnection(broker.get(), run);
        }
        return mqtt;
    }

    private void collect(ProgramConnection connection, long startNanos, long patienceNanos, Runnable heartbeat)
            throws InterruptedException {
        long heartbeatAtNanos = System.nanoTime() - HEARTBEAT_NANOS;
        Observation unanswered;
        while ((unanswered = connection.unanswered()) != null) {
            long leftNanos = Math.max(0, patienceNanos) - (System.nanoTime() - startNanos);
            ProgramConnection.Answer answer = connection.next(Math.max(0, Math.min(SLICE_NANOS, leftNanos)) / 1000);
            long nowNanos = System.nanoTime();
            // A longer step means that this process was held up, which is not the controller's silence.
            long stepNanos = Math.min(nowNanos - clockNanos, 2 * HEARTBEAT_NANOS);
            clockNanos = nowNanos;
            if (answer != null) {
                silentNanos.put(connection, 0L);
                pass(connection, answer);
            } else {
                checkTimeout(connection, unanswered, silentNanos.merge(connection, stepNanos, Long::sum));
                if (leftNanos <= 0) {
                    return;
                }
            }
            if (nowNanos - startNanos >= HEARTBEAT_NANOS && nowNanos - heartbeatAtNanos >= HEARTBEAT_NANOS) {
                heartbeatAtNanos = nowNanos;
                heartbeat.run();
            }
        }
    }

    private void pass(ProgramConnection connection, ProgramConnection.Answer answer) {
        Remote node = waiting.remove(answer.question().vehicle());
        try {
            if (node != null) {
                node.obey(answer.command());
            }
        } catch (IllegalArgumentException e) {
            throw connection.failure(answer.question(), "gave a command that does not fit: " + e.getMessage());
        }
    }

    private void checkTimeout(ProgramConnection connection, Observation unanswered, long forNanos) {
        if (cancelled) {
            throw new RunFailure("it was stopped while waiting for the controller of " + unanswered.vehicle() + ".");
        }
        Duration timeout = programs.settings().timeout(connection instanceof MqttProgramConnection);
        if (forNanos > timeout.toNanos()) {
            throw connection.failure(
                    unanswered,
                    "gave no answer for " + ConfigEncoder.format(timeout) + ". " + connection.advice()
                            + ". If it is only slow, raise --controller-timeout");
        }
    }

    @Override
    public List<String> unanswered() {
        return mqtt == null ? List.of() : mqtt.overdue();
    }

    /** The sentence that names a controller and what it did. */
    static String describeFault(Observation about, String controller, String did) {
        return "at " + BigDecimal.valueOf(about.timeS()).stripTrailingZeros().toPlainString() + " s the controller of "
                + about.vehicle() + " (" + controller + ") " + did + (did.matches("(?s).*([.?]|\n.*)") ? "" : ".");
    }

    /** Ends any wait, now or later. Any thread may call this. */
    public void cancel() {
        cancelled = true;
    }

    @Override
    public void close() {
        pipes.forEach(programs::giveBack);
        pipes.clear();
        CallerPrograms caller = programs.settings().caller();
        if (caller != null) {
            inCaller.values().forEach(caller::disconnect);
            inCaller.clear();
        }
        if (mqtt != null) {
            mqtt.close();
            mqtt = null;
        }
    }
}
