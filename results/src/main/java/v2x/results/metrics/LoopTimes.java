package v2x.results.metrics;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import v2x.core.frame.Reception;
import v2x.core.metric.NodeView;
import v2x.core.scenario.RsuSpec;
import v2x.core.scenario.Scenario;
import v2x.core.scenario.Timing;
import v2x.core.scenario.VehicleSpec;
import v2x.monitor.metrics.RadioFigures.InterReceptionFigures;
import v2x.monitor.metrics.Summary;

/**
 * The time round the loop through an edge server: from the sending of a vehicle's message to the delivery, at that
 * vehicle, of the first answer that the server can have made with it. One that a newer message overtook does not count.
 */
public final class LoopTimes {
    public static final String MEAN = "mean_loop_time_ms";
    public static final String P99 = "p99_loop_time_ms";
    public static final String MAX = "max_loop_time_ms";
    public static final List<String> NAMES = List.of(MEAN, P99, MAX);

    /** A server that never answers a vehicle must not fill the memory. */
    private static final int MOST_UNANSWERED = 10_000;

    /** One vehicle and one server. */
    private static final class ServerLoop {
        /** By the tick of a delivery at the server, when the newest message that it then had was sent. */
        final TreeMap<Long, Long> unanswered = new TreeMap<>();

        long newestTick = -1;
    }

    private final Timing timing;
    private final Map<String, Long> computeTicksByServer = new HashMap<>();
    /** By vehicle, then by server. */
    private final Map<String, Map<String, ServerLoop>> loops = new HashMap<>();

    private final InterReceptionTimes all = new InterReceptionTimes();
    private final Map<String, InterReceptionTimes> byListed = new LinkedHashMap<>();

    LoopTimes(Scenario scenario, Timing timing) {
        this.timing = timing;
        scenario.rsus().stream()
                .filter(RsuSpec::timed)
                .forEach(rsu -> computeTicksByServer.put(rsu.id(), rsu.computeTicks(timing)));
        if (!computeTicksByServer.isEmpty()) {
            scenario.vehicles().forEach(vehicle -> byListed.put(vehicle.id(), new InterReceptionTimes()));
        }
    }

    void add(NodeView node) {
        if (computeTicksByServer.isEmpty()) {
            return;
        }
        for (Reception message : node.receptions()) {
            if (message.outcome() != Reception.Outcome.DELIVERED) {
                continue;
            }
            Long computeTicks = computeTicksByServer.get(message.sender());
            if (computeTicks == null && computeTicksByServer.containsKey(node.id())) {
                addRequest(loop(message.sender(), node.id()), message);
            } else if (computeTicks != null && node.spec() instanceof VehicleSpec) {
                addAnswer(node.id(), message, message.sentTick() - computeTicks);
            }
        }
    }

    private ServerLoop loop(String vehicle, String server) {
        return loops.computeIfAbsent(vehicle, unused -> new HashMap<>(2))
                .computeIfAbsent(server, unused -> new ServerLoop());
    }

    private static void addRequest(ServerLoop loop, Reception request) {
        if (request.sentTick() > loop.newestTick) {
            loop.newestTick = request.sentTick();
            loop.unanswered.put(request.tick(), request.sentTick());
            if (loop.unanswered.size() > MOST_UNANSWERED) {
                loop.unanswered.pollFirstEntry();
            }
        }
    }

    private void addAnswer(String vehicle, Reception answer, long madeTick) {
        NavigableMap<Long, Long> known =
                loop(vehicle, answer.sender()).unanswered.headMap(madeTick, true);
        if (!known.isEmpty()) {
            long ticks = answer.tick() - known.lastEntry().getValue();
            known.clear();
            all.add(ticks, 1);
            InterReceptionTimes own = byListed.get(vehicle);
            if (own != null) {
                own.add(ticks, 1);
            }
        }
    }

    void forget(String vehicle) {
        loops.remove(vehicle);
    }

    /** Their part of the "metrics" of summary.json, which is empty if no loop was closed. */
    Map<String, Summary.FigureValues> values() {
        var values = new LinkedHashMap<String, Summary.FigureValues>();
        if (all.figures(timing) != null) {
            values.put(MEAN, figure("Mean loop time", InterReceptionFigures::mean));
            values.put(P99, figure("99th percentile of the loop time", InterReceptionFigures::p99));
            values.put(MAX, figure("Longest loop time", InterReceptionFigures::max));
        }
        return values;
    }

    private Summary.FigureValues figure(String label, ToDoubleFunction<InterReceptionFigures> part) {
        var byId = new LinkedHashMap<String, @Nullable Double>();
        byListed.forEach((id, times) -> byId.put(id, valueOf(times, part)));
        return new Summary.FigureValues(label, "ms", valueOf(all, part), byId);
    }

    private @Nullable Double valueOf(InterReceptionTimes times, ToDoubleFunction<InterReceptionFigures> part) {
        InterReceptionFigures figures = times.figures(timing);
        return figures == null ? null : part.applyAsDouble(figures);
    }
}
