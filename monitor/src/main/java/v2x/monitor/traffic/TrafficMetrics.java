package v2x.monitor.traffic;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import v2x.core.config.Catalogue;
import v2x.core.node.Truth;
import v2x.core.scenario.Scenario;
import v2x.core.scenario.Timing;
import v2x.core.scenario.VehicleSpec;
import v2x.network.protocol.Emu;
import v2x.network.protocol.Turnover;

/** Follows each vehicle's trip through the frames, and keeps only sums of those that have ended. */
public final class TrafficMetrics {
    /** A vehicle on the road is in a queue below 5 km/h. */
    private static final double QUEUING_MPS = 5 / 3.6;

    private record Group(String lane, String type) {}

    private final Scenario scenario;
    private final Timing timing;
    private final Consumer<Trip> onEnd;
    private final List<String> lanes;
    private final double warmUpS;
    private final double countAtM;
    private final List<@Nullable Trip> bySlot = new ArrayList<>();
    private final Map<Group, Totals> ended = new LinkedHashMap<>();
    private final Queue queue = new Queue();
    private final List<Queue> queueByLane;
    private final Usage round = new Usage();
    private final long[] queuing;
    private boolean warm;
    private double timeS;
    private long entered;

    /** {@code onEnd} gets each trip as its vehicle leaves the road. */
    public TrafficMetrics(Scenario scenario, Consumer<Trip> onEnd) {
        this.scenario = scenario;
        this.onEnd = onEnd;
        timing = Timing.of(scenario);
        lanes = scenario.road().lanes();
        queuing = new long[lanes.size()];
        queueByLane = lanes.stream().map(lane -> new Queue()).toList();
        warmUpS = (double) scenario.survey().warmUp().toNanos() / 1e9;
        countAtM = scenario.countAtM();
        for (VehicleSpec vehicle : scenario.vehicles()) {
            bySlot.add(trip(vehicle, Catalogue.nameOf(vehicle.controller().getClass()), Double.NaN));
        }
    }

    private Trip trip(VehicleSpec vehicle, String type, double arrivalS) {
        return new Trip(
                vehicle,
                type,
                arrivalS,
                countAtM,
                requireNonNullElse(scenario.survey().freeSpeedMps(), vehicle.speedMps()));
    }

    /** Begins a frame. Then {@link #add} each of its slots, and {@link #end} it. */
    public void begin(Emu.Frame frame) {
        for (Turnover.Admission arrival : frame.turnover().admitted()) {
            while (bySlot.size() <= arrival.slot()) {
                bySlot.add(null);
            }
            bySlot.set(arrival.slot(), trip(arrival.spec(scenario), arrival.type(), arrival.arrivalS()));
        }
        warm = timeS >= warmUpS;
        timeS = timing.seconds(timing.borderTick(frame.border()));
        Arrays.fill(queuing, 0);
    }

    public void add(int slot, @Nullable Truth truth) {
        Trip trip = slot < bySlot.size() ? bySlot.get(slot) : null;
        if (trip != null && truth != null) {
            entered += trip.started() || slot < scenario.vehicles().size() ? 0 : 1;
            trip.add(truth, timeS, warm, round);
            if (truth.state().speedMps() < QUEUING_MPS) {
                queuing[lanes.indexOf(trip.lane())]++;
            }
        } else if (trip != null && trip.started()) {
            totalsOf(trip, ended).add(trip, warmUpS, true);
            onEnd.accept(trip);
            bySlot.set(slot, null);
        }
    }

    public void end(Emu.Frame frame) {
        if (timeS >= warmUpS) {
            addQueues(queuing, frame.queued());
        }
    }

    private void addQueues(long[] onRoad, List<Long> offRoad) {
        long all = 0;
        for (int lane = 0; lane < onRoad.length; lane++) {
            long length = onRoad[lane] + (offRoad.isEmpty() ? 0 : offRoad.get(lane));
            queueByLane.get(lane).add(length);
            all += length;
        }
        queue.add(all);
    }

    private static Totals totalsOf(Trip trip, Map<Group, Totals> groups) {
        return groups.computeIfAbsent(new Group(trip.lane(), trip.type()), group -> new Totals());
    }

    /** How many vehicles of the demand have come onto the road, the warm-up included. */
    public long entered() {
        return entered;
    }

    /** The trips of the vehicles that are on the road. */
    public List<Trip> underWay() {
        return bySlot.stream().filter(Objects::nonNull).filter(Trip::started).toList();
    }

    public TrafficFigures figures() {
        var groups = new LinkedHashMap<Group, Totals>();
        ended.forEach((group, totals) ->
                groups.computeIfAbsent(group, unused -> new Totals()).add(totals));
        underWay().forEach(trip -> totalsOf(trip, groups).add(trip, warmUpS, false));
        var window = new Totals.Window(warmUpS, timeS, Double.isFinite(countAtM), Double.isFinite(scenario.exitAtM()));
        var byLane = new LinkedHashMap<String, TrafficFigures>();
        for (String lane : lanes) {
            byLane.put(
                    lane,
                    sum(groups, group -> group.lane().equals(lane))
                            .figures(window, queueByLane.get(byLane.size()), null, null));
        }
        // Every type of the demand is there, so that the runs of a sweep have the same columns.
        var types = new LinkedHashSet<String>();
        if (scenario.demand() != null) {
            scenario.demand().types().forEach(type -> types.add(type.id()));
        }
        groups.keySet().forEach(group -> types.add(group.type()));
        var byType = new LinkedHashMap<String, TrafficFigures>();
        types.forEach(type ->
                byType.put(type, sum(groups, group -> group.type().equals(type)).figures(window, null, null, null)));
        return sum(groups, group -> true).figures(window, queue, byLane, byType);
    }

    private static Totals sum(Map<Group, Totals> groups, Predicate<Group> wanted) {
        var sum = new Totals();
        groups.forEach((group, totals) -> {
            if (wanted.test(group)) {
                sum.add(totals);
            }
        });
        return sum;
    }
}
