package v2x.results.traffic;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import v2x.core.frame.NodeChanges;
import v2x.core.metric.FrameView;
import v2x.core.metric.NodeView;
import v2x.core.scenario.Scenario;
import v2x.core.scenario.SumoRoad;
import v2x.core.scenario.VehicleSpec;
import v2x.input.config.TypeCatalogue;
import v2x.monitor.traffic.TrafficFigures;

/** Follows each vehicle's trip through the frames, and keeps only sums of those that have ended. */
public final class TrafficMetrics {
    private record TripGroup(String lane, String type) {}

    private final Scenario scenario;
    private final Consumer<Trip> onEnd;
    private final List<String> lanes;
    private final double warmUpS;
    private final double countAtM;
    private final List<@Nullable Trip> bySlot = new ArrayList<>();
    private final Map<TripGroup, TripTotals> ended = new LinkedHashMap<>();
    private final QueueLengths queues;
    private final FuelAndEmissions round = new FuelAndEmissions();
    private boolean warm;
    private double timeS;
    private long entered;

    /** {@code onEnd} gets each trip as its vehicle leaves the road. */
    public TrafficMetrics(Scenario scenario, Consumer<Trip> onEnd) {
        this.scenario = scenario;
        this.onEnd = onEnd;
        queues = new QueueLengths(scenario);
        lanes = scenario.road().lanes();
        warmUpS = (double) scenario.survey().warmUp().toNanos() / 1e9;
        countAtM = scenario.countAtM();
        for (VehicleSpec vehicle : scenario.vehicles()) {
            bySlot.add(trip(vehicle, TypeCatalogue.nameOf(vehicle.controller().getClass()), Double.NaN));
        }
    }

    private Trip trip(VehicleSpec vehicle, String type, double arrivalS) {
        boolean onMap = SumoRoad.of(scenario.road()) != null;
        // Away from a SUMO merge the same position is another place, and SUMO's vehicles often depart from a
        // standstill.
        boolean passesLine = !onMap || !vehicle.lane().equals(SumoRoad.OTHER_LANE);
        double ownFreeMps = onMap && !Double.isNaN(arrivalS) ? Double.NaN : vehicle.speedMps();
        return new Trip(
                vehicle,
                type,
                arrivalS,
                passesLine ? countAtM : Double.POSITIVE_INFINITY,
                requireNonNullElse(scenario.survey().freeSpeedMps(), ownFreeMps));
    }

    public void beginFrame(FrameView frame) {
        for (NodeChanges.Admission arrival : frame.nodeChanges().admitted()) {
            while (bySlot.size() <= arrival.slot()) {
                bySlot.add(null);
            }
            bySlot.set(arrival.slot(), trip(arrival.spec(scenario), arrival.type(), arrival.arrivalS()));
        }
        warm = timeS >= warmUpS;
        timeS = frame.timeS();
    }

    /** Takes each vehicle on the road. */
    public void add(NodeView vehicle) {
        queues.add(vehicle);
        Trip trip = bySlot.get(vehicle.slot());
        if (trip != null) {
            entered += trip.started() || vehicle.listed() ? 0 : 1;
            trip.add(vehicle.truth(), vehicle.previous(), timeS, warm, round);
        }
    }

    public void endFrame(FrameView frame) {
        queues.endFrame(frame);
    }

    /** The vehicle in this slot has left the road. */
    public void endTrip(int slot) {
        Trip trip = bySlot.set(slot, null);
        if (trip != null) {
            totalsOf(trip, ended).add(trip, warmUpS, true);
            onEnd.accept(trip);
        }
    }

    private static TripTotals totalsOf(Trip trip, Map<TripGroup, TripTotals> groups) {
        return groups.computeIfAbsent(new TripGroup(trip.spec.lane(), trip.type), group -> new TripTotals());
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
                            .figures(window, queues.byLane.get(byLane.size()), null, null));
        }
        // Every type of the demand is there, so that the runs of a sweep have the same columns.
        var types = new LinkedHashSet<String>();
        if (scenario.demand() != null) {
            scenario.demand().types().forEach(type -> types.add(type.id()));
        }
        if (scenario.road() instanceof SumoRoad sumo) {
            sumo.vehicles().forEach(rule -> types.add(rule.id()));
        }
        groups.keySet().forEach(group -> types.add(group.type()));
        var byType = new LinkedHashMap<String, TrafficFigures>();
        types.forEach(type ->
                byType.put(type, sum(groups, group -> group.type().equals(type)).figures(window, null, null, null)));
        return sum(groups, group -> true).figures(window, queues.total, byLane, byType);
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
