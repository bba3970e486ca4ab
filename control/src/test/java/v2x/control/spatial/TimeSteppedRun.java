package v2x.control.spatial;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import v2x.control.spatial.PlannerRoad.BlockedArea;
import v2x.control.spatial.PlannerRoad.LaneEnd;

/**
 * Drivers in a plain loop of 10 ms ticks, timed as in the emulator: all exist from time zero, plan and send at 100 ms
 * borders, and receive only after that.
 */
final class TimeSteppedRun {
    static final double TICK_S = 0.01;
    private static final int TICKS_PER_ROUND = 10;

    private record Delivery(int dueTick, int from, int to, PlanMessage announcement) {}

    /** Bumper to bumper, between vehicles past the entry that are less than a car's width apart sideways. */
    double leastGapM = Double.POSITIVE_INFINITY;

    boolean collided;

    private final Experiment experiment;
    private final VehicleSize body;
    private final TestChannel channel;
    private final List<Vehicle> vehicles = new ArrayList<>();
    private final Deque<Delivery> inFlight = new ArrayDeque<>();
    private boolean roadEnds;
    private int tick;

    TimeSteppedRun(Experiment experiment, VehicleSize body, List<RoadState> starts, TestChannel channel) {
        this.experiment = experiment;
        this.body = body;
        this.channel = channel;
        for (RoadState start : starts) {
            vehicles.add(new Vehicle(start));
        }
        double maxBrakeMps2 = experiment.settings().limits().maxBrakeMps2();
        for (int i = 1; i < vehicles.size(); i++) {
            vehicles.get(i).ahead = KnownNeighbour.atStart(starts.get(i - 1), body, maxBrakeMps2);
            vehicles.get(i - 1).behind = KnownNeighbour.atStart(starts.get(i), body, maxBrakeMps2);
        }
    }

    /** Makes vehicles leave on arrival. Otherwise the road goes on. */
    TimeSteppedRun withRoadEnd() {
        roadEnds = true;
        return this;
    }

    /** Runs on to this time, or until all have arrived. */
    TimeSteppedRun until(double endS) {
        for (; tick * TICK_S < endS && !allArrived(); tick++) {
            if (tick % TICKS_PER_ROUND == 0) {
                send();
            }
            receive();
            vehicles.stream().filter(Vehicle::isOnRoad).forEach(Vehicle::drive);
            measurePairs();
        }
        return this;
    }

    boolean allArrived() {
        return vehicles.stream().noneMatch(vehicle -> Double.isNaN(vehicle.arrivalS));
    }

    /** By the paper's numbers, so the leader is 1. */
    Vehicle vehicle(int number) {
        return vehicles.get(number - 1);
    }

    double[] each(ToDoubleFunction<Vehicle> quantity) {
        return vehicles.stream().mapToDouble(quantity).toArray();
    }

    private void send() {
        for (int from = 0; from < vehicles.size(); from++) {
            PlanMessage announcement = vehicles.get(from).announce();
            for (int to : new int[] {from - 1, from + 1}) {
                if (announcement != null
                        && to >= 0
                        && to < vehicles.size()
                        && channel.delivers().test(tick)) {
                    inFlight.add(new Delivery(tick + channel.delayTicks(), from, to, announcement));
                }
            }
        }
    }

    private void receive() {
        while (!inFlight.isEmpty() && inFlight.getFirst().dueTick() <= tick) {
            Delivery delivery = inFlight.removeFirst();
            Vehicle receiver = vehicles.get(delivery.to());
            if (delivery.from() < delivery.to()) {
                receiver.ahead = receiver.ahead.hearing(delivery.announcement());
            } else {
                receiver.behind = receiver.behind.hearing(delivery.announcement());
            }
        }
    }

    private void measurePairs() {
        for (int rear = 1; rear < vehicles.size(); rear++) {
            for (int front = 0; front < rear; front++) {
                if (vehicles.get(front).isOnRoad() && vehicles.get(rear).isOnRoad()) {
                    measurePair(vehicles.get(front).state, vehicles.get(rear).state);
                }
            }
        }
    }

    private void measurePair(RoadState front, RoadState rear) {
        double alongM = front.positionM() - rear.positionM();
        double acrossM = Math.abs(front.offsetM() - rear.offsetM());
        if (acrossM < 1.8 && rear.positionM() >= 0) {
            leastGapM = Math.min(leastGapM, alongM - body.lengthM());
        }
        // Boxes that hold both rectangles at their headings, so that no overlap is missed.
        double turn = (Math.abs(front.headingErrorRad()) + Math.abs(rear.headingErrorRad())) / 2;
        collided |= Math.abs(alongM) < body.lengthM() + turn * body.widthM()
                && acrossM < body.widthM() + turn * body.lengthM();
    }

    final class Vehicle {
        final SpatialDriver driver = new SpatialDriver(experiment.settings(), body, TICK_S);
        final DoubleSummaryStatistics speedsMps = new DoubleSummaryStatistics();
        final DoubleSummaryStatistics offsetsBesideObstacleM = new DoubleSummaryStatistics();
        RoadState state;
        KnownNeighbour ahead = KnownNeighbour.NONE;
        KnownNeighbour behind = KnownNeighbour.NONE;
        double arrivalS = Double.NaN;
        double firstStandstillM = Double.NaN;
        double crossingM = Double.NaN;
        /** The farthest that its centre was beyond an edge of the road, and inside an obstacle. */
        double offRoadM;

        double intrusionM;

        private int goodbyes;

        private Vehicle(RoadState start) {
            state = start;
        }

        private boolean isOnRoad() {
            return !roadEnds || Double.isNaN(arrivalS);
        }

        private @Nullable PlanMessage announce() {
            if (isOnRoad()) {
                return driver.replan(situation());
            }
            return goodbyes++ < SpatialDriver.GOODBYE_REPEATS ? driver.goodbye(tick * TICK_S, state) : null;
        }

        private DriverInput situation() {
            return new DriverInput(tick * TICK_S, state, experiment.course(), ahead, behind);
        }

        private void drive() {
            RoadState before = state;
            state = state.after(driver.command(situation()), TICK_S);
            measureProgress(before);
            measureClearances();
        }

        private void measureProgress(RoadState before) {
            double s = state.positionM();
            speedsMps.accept(state.speedMps());
            if (before.positionM() < experiment.lengthM() && s >= experiment.lengthM()) {
                arrivalS = TICK_S * (tick + (experiment.lengthM() - before.positionM()) / (s - before.positionM()));
            }
            if (state.speedMps() < 0.01 && Double.isNaN(firstStandstillM)) {
                firstStandstillM = s;
            }
            if (before.offsetM() > 1.8 && state.offsetM() <= 1.8) {
                crossingM = s;
            }
        }

        private void measureClearances() {
            double s = state.positionM();
            double r = state.offsetM();
            for (BlockedArea obstacle : experiment.course().obstacles()) {
                if (obstacle.startM() <= s && s - body.lengthM() <= obstacle.endM()) {
                    offsetsBesideObstacleM.accept(r);
                    intrusionM = Math.max(intrusionM, Math.max(obstacle.minOffsetM() - r, r - obstacle.maxOffsetM()));
                }
            }
            LaneEnd laneEnd = experiment.course().laneEnd();
            double outerEdgeM = 1.8 + (laneEnd == null ? 0 : 3.6 * laneEnd.openShare(s));
            offRoadM = Math.max(offRoadM, Math.max(-1.8 - r, r - outerEdgeM));
        }
    }
}
