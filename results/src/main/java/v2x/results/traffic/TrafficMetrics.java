package v2x.results.traffic;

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
import v2x.core.frame.NodeChanges;
import v2x.core.node.Truth;
import v2x.core.scenario.Scenario;
import v2x.core.scenario.Timing;
import v2x.core.scenario.VehicleSpec;
import v2x.input.config.TypeCatalogue;
import v2x.monitor.traffic.TrafficFigures;
import v2x.protocol.EmuMessage;

/** Follows each vehicle's trip through the frames, and keeps only sums of those that have ended. */
public final class TrafficMetrics {
    /** A vehicle on the road is in a queue below 5 km/h. */
    private static final double QUEUING_MPS = 5 / 3.6;

    private record TripGroup(String lane, String type) {}

    private final Scenario scenario;
    private final Timing timing;
    private final Consumer<Trip> onEnd;
    private final List<String> lanes;
    private final double warmUpS;
    private final double countAtM;
    private final List<@Nullable Trip> bySlot = new ArrayList<>();
    private final Map<TripGroup, TripTotals> ended = new LinkedHashMap<>();
    private final QueueLength queue = new QueueLength();
    private final List<QueueLength> queueByLane;
    private final FuelAndEmissions round = new FuelAndEmissions();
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
        queueByLane = lanes.stream().map(lane -> new QueueLength()).toList();
        warmUpS = (double) scenario.survey().warmUp().toNanos() / 1e9;
        countAtM = scenario.countAtM();
        for (VehicleSpec vehicle : scenario.vehicles()) {
            bySlot.add(trip(vehicle, TypeCatalogue.nameOf(vehicle.controller().getClass()), Double.NaN));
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
    public void begin(EmuMessage.Frame frame) {
        for (NodeChanges.Admission arrival : frame.turnover().admitted()) {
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

    public void end(EmuMessage.Frame frame) {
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

    private static TripTotals totalsOf(Trip trip, Map<TripGroup, TripTotals> groups) {
        return groups.computeIfAbsent(new TripGroup(trip.lane(), trip.type()), group -> new TripTotals());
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
        var groups = new LinkedHashMap<TripGroup, TripTotals>();
        ended.forEach((group, totals) ->
                groups.computeIfAbsent(group, unused -> new TripTotals()).add(totals));
        underWay().forEach(trip -> totalsOf(trip, groups).add(trip, warmUpS, false));
        var window = new TripTotals.TimeWindow(
                warmUpS, timeS, Double.isFinite(countAtM), Double.isFinite(scenario.exitAtM()));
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

    private static TripTotals sum(Map<TripGroup, TripTotals> groups, Predicate<TripGroup> wanted) {
        var sum = new TripTotals();
        groups.forEach((group, totals) -> {
            if (wanted.test(group)) {
                sum.add(totals);
            }
        });
        return sum;
    }
}
