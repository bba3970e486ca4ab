package v2x.monitor.live;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import v2x.core.driving.Equipment;
import v2x.core.frame.Gap;
import v2x.core.frame.NodeChanges;
import v2x.core.frame.NodeReport;
import v2x.core.frame.OtherTraffic;
import v2x.core.frame.Reception;
import v2x.core.frame.SentMessage;
import v2x.core.frame.SlotTable;
import v2x.core.message.Topics;
import v2x.core.message.VehicleState;
import v2x.core.node.Outlook;
import v2x.core.node.Truth;
import v2x.core.road.Merge;
import v2x.core.road.Pose;
import v2x.core.road.Road;
import v2x.core.scenario.Event;
import v2x.core.scenario.Network;
import v2x.core.scenario.Scenario;
import v2x.core.scenario.SumoRoad;
import v2x.core.scenario.Timing;
import v2x.core.scenario.VehicleSpec;
import v2x.input.config.RecordKeys;
import v2x.input.sumo.SumoNetwork;
import v2x.protocol.EmuMessage;

/** Turns a run's frames into scenes. */
final class SceneBuilder {
    /** Where everybody hears everybody, a scene keeps each vehicle's first few links, and this many in all. */
    private static final int MOST_LINKS = 3000;

    private static final int MOST_PATH_POINTS = 16;
    private static final int EXTRAPOLATION_STEPS = 3;
    private static final double EXTRAPOLATION_STEP_S = 0.5;
    private static final Duration FORGET_LINK_AFTER = Duration.ofSeconds(2);

    private static final int SCENES_OF_RECENT_LOSS = 40;

    private record Count(int decided, int lost) {}

    private final Road road;
    private final @Nullable LaneWalker lanes;
    private final Timing timing;
    private final SlotTable slots;
    private final NetworkSliderState controls;
    private final Map<String, RecentReceptions> receptionsByNode = new HashMap<>();

    /** When each vehicle last sent each kind of message. */
    private final Map<String, Map<String, Long>> sentTicksByVehicle = new HashMap<>();

    private final Set<String> guarding = new HashSet<>();
    private final ArrayDeque<Count> recent = new ArrayDeque<>();
    private final RecentBusyRatios busyRatios = new RecentBusyRatios();
    private EarlierSpeeds earlierSpeeds = EarlierSpeeds.NONE;
    private long collisions;
    private final boolean hasApps;
    private long appsDelivered;
    private long appsLost;
    private int decided;
    private int lost;

    SceneBuilder(Scenario scenario) {
        road = scenario.road();
        SumoRoad network = SumoRoad.of(road);
        lanes = network == null ? null : new LaneWalker(SumoNetwork.of(network));
        hasApps = !scenario.appsByNode().isEmpty();
        timing = Timing.of(scenario);
        slots = new SlotTable(scenario);
        controls = new NetworkSliderState(scenario);
    }

    void learn(Event added) {
        controls.add(added);
    }

    /** Takes every frame in turn, and gives a scene where one is due. */
    @Nullable
    Scene take(EmuMessage.Frame frame) {
        slots.apply(frame.nodeChanges());
        for (NodeChanges.Removal removal : frame.nodeChanges().removed()) {
            receptionsByNode.remove(removal.id());
            sentTicksByVehicle.remove(removal.id());
        }
        collisions += frame.collisions().size();
        if (frame.radio() != null) {
            frame.radio().busy().forEach(busyRatios::add);
        }
        for (int slot = 0; slot < frame.nodes().size(); slot++) {
            NodeReport report = frame.nodes().get(slot);
            if (!report.receptions().isEmpty()) {
                RecentReceptions receptions = receptionsOf(slots.id(slot));
                for (Reception reception : Reception.inSendOrder(report.receptions())) {
                    decided += receptions.add(reception) ? 1 : 0;
                    lost += reception.outcome() == Reception.Outcome.LOST ? 1 : 0;
                    if (hasApps && reception.kind().equals(Topics.APP)) {
                        appsDelivered += reception.outcome() == Reception.Outcome.DELIVERED ? 1 : 0;
                        appsLost += reception.outcome() == Reception.Outcome.LOST ? 1 : 0;
                    }
                }
            }
            Truth.Conduct conduct =
                    report.truth() == null ? null : report.truth().conduct();
            if (conduct != null && conduct.guardS() > 0) {
                guarding.add(slots.id(slot));
            }
        }
        boolean due = frame.border() % Scene.roundsBetween(timing) == 0 || frame.border() == timing.rounds();
        long tick = timing.borderTick(frame.border());
        Scene scene = due ? scene(frame, tick) : null;
        noteSent(frame, tick); // after the scene, since nobody has been offered these yet
        return scene;
    }

    private void noteSent(EmuMessage.Frame frame, long tick) {
        for (int slot = 0; slot < frame.nodes().size(); slot++) {
            for (SentMessage sent : frame.nodes().get(slot).sent()) {
                if (slots.holdsVehicle(slot)) {
                    sentTicksByVehicle
                            .computeIfAbsent(slots.id(slot), unused -> new HashMap<>())
                            .put(Topics.kindOf(sent.topic()), tick);
                }
            }
        }
    }

    private RecentReceptions receptionsOf(String receiver) {
        return receptionsByNode.computeIfAbsent(receiver, unused -> new RecentReceptions());
    }

    private Scene scene(EmuMessage.Frame frame, long tick) {
        var cars = new ArrayList<Scene.Car>();
        var links = new ArrayList<Scene.LinkState>();
        var speedsMps = new HashMap<String, Double>();
        List<Event> cuts = controls.cuts(tick);
        for (int slot = 0; slot < frame.nodes().size(); slot++) {
            NodeReport report = frame.nodes().get(slot);
            if (report.truth() != null) {
                cars.add(car(
                        slots.vehicle(slot),
                        report.truth(),
                        report.outlook(),
                        frame.gaps().get(slot),
                        tick));
                speedsMps.put(slots.id(slot), report.truth().state().speedMps());
            }
            if (report.truth() != null || (slot < slots.listed() && !slots.holdsVehicle(slot))) {
                int most = report.truth() == null ? MOST_LINKS : Math.max(2, MOST_LINKS / slots.size());
                linksTo(slots.id(slot), report.outlook(), frame, cuts).stream()
                        .limit(most)
                        .forEach(links::add);
            }
        }
        guarding.clear();
        earlierSpeeds = new EarlierSpeeds(timing.seconds(tick), speedsMps);
        OtherTraffic traffic = frame.traffic();
        return new Scene(
                timing.seconds(tick),
                cars,
                links,
                recentLoss(),
                busyRatios.latest(),
                controls.loss(tick),
                controls.delayS(tick),
                controls.backgroundPerKm(tick),
                collisions,
                hasApps ? new Scene.AppTraffic(appsDelivered, appsLost) : null,
                traffic == null
                        ? null
                        : traffic.vehicles().stream()
                                .map(SceneBuilder::otherCar)
                                .toList(),
                traffic == null ? null : traffic.signals());
    }

    private static Scene.OtherCar otherCar(OtherTraffic.SumoVehicle other) {
        return Scene.OtherCar.of(
                other.id(), new Pose(other.xM(), other.yM(), other.headingRad()), other.lengthM(), other.widthM());
    }

    /** Call once for each scene. */
    private @Nullable Double recentLoss() {
        recent.add(new Count(decided, lost));
        decided = 0;
        lost = 0;
        if (recent.size() > SCENES_OF_RECENT_LOSS) {
            recent.remove();
        }
        double all = recent.stream().mapToDouble(Count::decided).sum();
        return all == 0
                ? null
                : Scene.round(recent.stream().mapToDouble(Count::lost).sum() / all);
    }

    private Scene.Car car(VehicleSpec spec, Truth truth, @Nullable Outlook outlook, @Nullable Gap gap, long tick) {
        VehicleState state = truth.state();
        double accelMps2 = earlierSpeeds.meanAccelMps2(spec.id(), timing.seconds(tick), state.speedMps());
        List<Outlook.Place> plan = outlook == null ? List.of() : outlook.plan();
        return new Scene.Car(
                spec.id(),
                Scene.Spot.of(road.poseOf(state)),
                Scene.round(state.positionM()),
                spec.lengthM(),
                spec.widthM(),
                Scene.round(state.speedMps()),
                Scene.round(accelMps2),
                gap == null ? null : Scene.round(gap.gapM()),
                spec.equipment() != Equipment.NONE,
                truth.mode(),
                outlook == null ? null : RecordKeys.wordFor(outlook.policy()),
                outlook == null ? null : outlook.guarded(),
                guarding.contains(spec.id()),
                !plan.isEmpty(),
                path(state, plan.isEmpty() ? extrapolated(state, accelMps2) : plan),
                spec.maxBrakeMps2());
    }

    /** Where this acceleration takes it. */
    private static List<Outlook.Place> extrapolated(VehicleState state, double accelMps2) {
        var places = new ArrayList<Outlook.Place>();
        double stopS = accelMps2 < 0 ? -state.speedMps() / accelMps2 : Double.POSITIVE_INFINITY;
        for (int step = 1; step <= EXTRAPOLATION_STEPS; step++) {
            double inS = Math.min(stopS, step * EXTRAPOLATION_STEP_S);
            double travelM = (state.speedMps() + accelMps2 * inS / 2) * inS;
            places.add(new Outlook.Place(state.positionM() + travelM, state.offsetM()));
        }
        return places;
    }

    private List<Double> path(VehicleState state, List<Outlook.Place> places) {
        // A driver who changed lane beside the ramp is no longer on the carriageway that it started on.
        Merge merge = Merge.of(road);
        String lane = merge != null && merge.hasAccelerationLane() ? state.lane() : state.originLane();
        var path = new ArrayList<Double>();
        int every = (places.size() - 1) / MOST_PATH_POINTS + 1;
        for (int i = (places.size() - 1) % every; i < places.size(); i += every) {
            Pose pose = poseAt(lane, places.get(i), state);
            path.add(Scene.round(pose.xM()));
            path.add(Scene.round(pose.yM()));
        }
        return path;
    }

    private Scene.@Nullable Spot ghost(Outlook.Belief belief, EmuMessage.Frame frame) {
        int slot = slots.slotOf(belief.id());
        Truth sender = slot < 0 ? null : frame.nodes().get(slot).truth();
        return sender == null && lanes != null
                ? null
                : Scene.Spot.of(poseAt(belief.originLane(), belief.place(), sender == null ? null : sender.state()));
    }

    /** On a SUMO network a position means something only beside the vehicle's {@code truth}. */
    private Pose poseAt(String lane, Outlook.Place place, @Nullable VehicleState truth) {
        if (lanes != null && truth != null && truth.map() != null) {
            return lanes.along(truth.map(), place.positionM() - truth.positionM());
        }
        return road.centreAt(lane, place.positionM()).beside(place.offsetM());
    }

    private List<Scene.LinkState> linksTo(
            String receiver, @Nullable Outlook outlook, EmuMessage.Frame frame, List<Event> cuts) {
        long tick = timing.borderTick(frame.border());
        RecentReceptions receptions = receptionsOf(receiver);
        var beliefs = new HashMap<String, Outlook.Belief>();
        for (Outlook.Belief belief : outlook == null ? List.<Outlook.Belief>of() : outlook.beliefs()) {
            beliefs.put(belief.id(), belief);
            receptions.of(belief.id(), tick);
        }
        var links = new ArrayList<Scene.LinkState>();
        receptions.since(tick - timing.ticks(FORGET_LINK_AFTER)).forEach((sender, counts) -> {
            if (hasLeft(sender, frame)) {
                return;
            }
            Outlook.Belief belief = beliefs.get(sender);
            links.add(new Scene.LinkState(
                    sender,
                    receiver,
                    counts.delivered,
                    counts.lost,
                    counts.loss(),
                    isCut(sender, receiver, cuts),
                    belief == null ? null : ghost(belief, frame),
                    ageS(sender, belief, counts, tick),
                    belief != null && belief.timedOut(),
                    belief == null ? null : lie(belief, frame, tick)));
            counts.delivered = 0;
            counts.lost = 0;
        });
        return links;
    }

    private Scene.@Nullable Lie lie(Outlook.Belief belief, EmuMessage.Frame frame, long tick) {
        if (!controls.falsifies(belief.id(), tick - Math.round(belief.ageS() / timing.seconds(1)))) {
            return null;
        }
        int slot = slots.slotOf(belief.id());
        Truth truth = slot < 0 ? null : frame.nodes().get(slot).truth();
        return truth == null || belief.speedMps() == null || belief.accelMps2() == null
                ? null
                : new Scene.Lie(
                        Scene.round(belief.speedMps() - truth.state().speedMps()),
                        Scene.round(belief.accelMps2() - truth.state().accelMps2()));
    }

    private boolean hasLeft(String sender, EmuMessage.Frame frame) {
        int slot = slots.slotOf(sender);
        return slot < 0 || (slots.holdsVehicle(slot) && frame.nodes().get(slot).truth() == null);
    }

    /** Where the receiver reports no belief, it is the age of a vehicle's newest message, for as long as it listens to those. */
    private @Nullable Double ageS(
            String sender, Outlook.@Nullable Belief belief, RecentReceptions.SenderCounts counts, long tick) {
        if (belief != null) {
            return Scene.round(belief.ageS());
        }
        Reception offered = counts.newestOffered;
        Long lastSentTick = offered == null
                ? null
                : sentTicksByVehicle.getOrDefault(sender, Map.of()).get(offered.kind());
        boolean listening = offered != null && lastSentTick != null && offered.sentTick() >= lastSentTick;
        return listening && counts.newestSentTick >= 0
                ? Scene.round(timing.seconds(tick - counts.newestSentTick))
                : null;
    }

    private static boolean isCut(String sender, String receiver, List<Event> cuts) {
        boolean cut = false;
        for (Event event : cuts) {
            cut = event.include(sender, receiver, Topics.STATE, Network.DIRECT)
                    ? Boolean.FALSE.equals(event.link())
                    : cut;
        }
        return cut;
    }
}
