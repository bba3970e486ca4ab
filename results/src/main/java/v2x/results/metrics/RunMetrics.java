package v2x.results.metrics;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import v2x.core.frame.SlotTable;
import v2x.core.message.Sighting;
import v2x.core.metric.Metric;
import v2x.core.scenario.Scenario;
import v2x.core.scenario.Timing;
import v2x.core.scenario.VirtualOrder;
import v2x.monitor.metrics.Summary;
import v2x.network.protocol.Ending;
import v2x.network.protocol.Status;
import v2x.protocol.EmuMessage;
import v2x.protocol.Version;
import v2x.results.traffic.QueueLengths;
import v2x.results.traffic.TrafficMetrics;
import v2x.results.traffic.Trip;

/** A run's metrics. It takes the frames in order, and can sum them up at any time. */
public final class RunMetrics {
    private final Scenario scenario;
    private final SlotTable slots;
    private final int leaderSlot;
    private final FrameDispatcher dispatcher;
    // Summary has structured fields for these, so they are read by their types and not by names.
    private final VehicleMetrics vehicles;
    private final LinkTable links;
    private final TrafficMetrics traffic;

    private final Map<MetricType, Metric> named = new LinkedHashMap<>();

    /** Only the general metrics, which every run has. */
    public RunMetrics(Scenario scenario) {
        this(scenario, List.of(), trip -> {});
    }

    /** Those of {@code types} too. {@code onTripEnd} gets each vehicle's trip as it leaves the road. */
    public RunMetrics(Scenario scenario, List<MetricType> types, Consumer<Trip> onTripEnd) {
        this.scenario = scenario;
        Timing timing = Timing.of(scenario);
        slots = new SlotTable(scenario);
        vehicles = new VehicleMetrics(scenario);
        links = new LinkTable(slots, timing);
        var queues = new QueueLengths(scenario);
        traffic = new TrafficMetrics(scenario, queues, onTripEnd);
        types.forEach(type -> named.put(type, type.newInstance(scenario)));
        var all = new ArrayList<Metric>(List.of(vehicles, links, queues, traffic));
        all.addAll(named.values());
        List<Sighting> roster = scenario.roster();
        leaderSlot = slotOf(roster.stream().min(VirtualOrder.FRONT_FIRST));
        int tailSlot = slotOf(roster.stream().max(VirtualOrder.FRONT_FIRST));
        dispatcher = new FrameDispatcher(timing, slots, leaderSlot, tailSlot, all);
    }

    private int slotOf(Optional<Sighting> vehicle) {
        return vehicle.map(one -> slots.slotOf(one.id())).orElse(-1);
    }

    /** The nodes of the last frame. */
    public SlotTable slots() {
        return slots;
    }

    public List<Trip> tripsUnderWay() {
        return traffic.underWay();
    }

    public void add(EmuMessage.Frame frame) {
        add(frame, slot -> {});
    }

    /** {@code afterSlot} gets each slot just after the metrics, while its part of the frame is in the cache. */
    public void add(EmuMessage.Frame frame, IntConsumer afterSlot) {
        dispatcher.dispatch(frame, afterSlot);
    }

    /** In the scenario's order of senders, then of receivers. */
    public List<LinkStats> links() {
        return links.all();
    }

    public Summary summary(String mode, Ending ending) {
        var readings = new MetricReadings(named, ending.status() == Status.FINISHED);
        var byId = new LinkedHashMap<String, Summary.Vehicle>();
        for (int slot = 0; slot < scenario.vehicles().size(); slot++) {
            byId.put(slots.id(slot), vehicles.at(slot).figures(readings, slot));
        }
        List<VehicleStats> all = vehicles.all();
        // The first vehicle's motion is the experiment's input, so the means leave it out.
        var followers = new ArrayList<>(all);
        if (leaderSlot >= 0) {
            followers.remove(leaderSlot);
        }
        return new Summary(
                Summary.FORMAT,
                ending.status(),
                ending.cause(),
                Version.CURRENT,
                scenario.name(),
                scenario.seed(),
                mode,
                ending.digest(),
                dispatcher.timeS(),
                ending.wallS(),
                ending.loopWallS(),
                vehicles.collisions,
                List.copyOf(vehicles.firstCollisions),
                MinMax.finite(vehicles.minGapM),
                vehicles.minGapAt,
                readings.of("settling_time_s"),
                readings.of("settling_distance_m"),
                VehicleStats.rms(followers, false),
                VehicleStats.rms(followers, true),
                VehicleStats.meanEnergyJpkg(followers),
                MinMax.finite(
                        all.stream().mapToDouble(VehicleStats::minTtcS).min().orElseThrow()),
                VehicleStats.meanGapM(all),
                readings.of("string_stability_ratio"),
                all.stream().mapToDouble(VehicleStats::fallbackS).sum(),
                traffic.entered(),
                traffic.figures(),
                links.messages(),
                ending.junk(),
                ending.realtime(),
                ending.cam(),
                ending.nodes(),
                byId,
                readings.others(scenario.vehicles()));
    }
}
