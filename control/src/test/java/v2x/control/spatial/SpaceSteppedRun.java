package v2x.control.spatial;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import v2x.core.message.PlannedPath.Waypoint;

/** The paper's setting: whoever is earliest plans, publishes over a perfect channel, and drives one step of distance. */
final class SpaceSteppedRun {
    private static final int SUBSTEPS = 50;

    private final Experiment experiment;
    private final List<Vehicle> vehicles = new ArrayList<>();
    private final double readingOffsetM;

    SpaceSteppedRun(String section) {
        this(section, 0);
    }

    /** Followers read their predecessor this much farther back than they should, to reproduce the paper's misprint. */
    SpaceSteppedRun(String section, double readingOffsetM) {
        this.readingOffsetM = readingOffsetM;
        experiment = Experiment.named(section);
        vehicles.add(new Vehicle(0, experiment.leader()));
        while (true) {
            Vehicle next = vehicles.stream()
                    .filter(vehicle -> vehicle.state.positionM() < experiment.lengthM())
                    .min(Comparator.comparingDouble(vehicle -> vehicle.timeS))
                    .orElse(null);
            if (next == null) {
                return;
            }
            step(vehicles.indexOf(next));
            if (vehicles.size() <= experiment.followers().size()) {
                admitIfPredecessorIsUnderWay();
            }
        }
    }

    /** By the paper's numbers, so the leader is 1. */
    Vehicle vehicle(int number) {
        return vehicles.get(number - 1);
    }

    double[] each(ToDoubleFunction<Vehicle> quantity) {
        return vehicles.stream().mapToDouble(quantity).toArray();
    }

    /** Eq. 46, against the vehicle ahead in the same lane before the zone and the predecessor from there on. */
    double peakInverseTtcPerS(int number) {
        SampledTrajectory own = vehicle(number).driven();
        SampledTrajectory predecessor = vehicle(number - 1).driven();
        SampledTrajectory sameLane = number > 2 ? vehicle(number - 2).driven() : predecessor;
        double peakPerS = 0;
        for (double t = own.first().timeS(); t < own.last().timeS(); t += 0.01) {
            Waypoint self = own.atTime(t);
            boolean inZone = self.positionM() >= experiment.road().laneEnd().changeFromM();
            Waypoint other = (inZone ? predecessor : sameLane).atTime(t);
            if (Math.abs(self.offsetM() - other.offsetM()) <= 0.5) {
                double closingMps = 1 / self.paceSPerM() - 1 / other.paceSPerM();
                peakPerS = Math.max(peakPerS, closingMps / (other.positionM() - self.positionM()));
            }
        }
        return peakPerS;
    }

    /** A follower starts from what its predecessor has really driven, which on a fine grid takes more than one plan. */
    private void admitIfPredecessorIsUnderWay() {
        Vehicle predecessor = vehicles.get(vehicles.size() - 1);
        OtherVehicle ahead = predecessor.published;
        double startM = readingOffsetM / 2 * vehicles.size();
        if (ahead == null || predecessor.state.positionM() + readingOffsetM < startM + 2) {
            return;
        }
        Experiment.Start start = experiment.followers().get(vehicles.size() - 1);
        Waypoint reference = ahead.trajectory().at(startM + 2);
        double speedMps = 1 / (reference.paceSPerM() + start.paceErrorSPerM());
        vehicles.add(new Vehicle(
                reference.timeS() + 1 + start.headwayErrorS(), new RoadState(startM, speedMps, start.offsetM(), 0)));
    }

    private void step(int index) {
        Vehicle vehicle = vehicles.get(index);
        PlannerRoad course = experiment.road();
        OtherVehicle ahead = index == 0 ? null : vehicles.get(index - 1).published;
        OtherVehicle behind = index + 1 < vehicles.size() ? vehicles.get(index + 1).published : null;
        LaneEntryLimit gate = behind == null ? LaneEntryLimit.OPEN : vehicle.planner.entryLimitAheadOf(behind, course);
        vehicle.lane = vehicle.lane.after(course, Experiment.POINT, vehicle.state.offsetM());
        vehicle.follow(
                vehicle.planner.plan(new PlanRequest(course, vehicle.timeS, vehicle.state, vehicle.lane, ahead, gate)));
    }

    final class Vehicle {
        final List<MpcPlan> plans = new ArrayList<>();
        double timeS;
        /** Where the path last fell through the marking. */
        double crossingM = Double.NaN;

        private final SpatialPlanner planner =
                new SpatialPlanner(experiment.settings(), Experiment.POINT, ObstacleMargin.NONE);
        private final List<Waypoint> nodes = new ArrayList<>();
        private final List<RoadState> path = new ArrayList<>();
        private RoadState state;
        private LaneChangeState lane;
        private @Nullable OtherVehicle published;

        private Vehicle(double timeS, RoadState state) {
            this.timeS = timeS;
            this.state = state;
            lane = LaneChangeState.atStart(experiment.road(), Experiment.POINT, state.offsetM());
            path.add(state);
        }

        SampledTrajectory driven() {
            return new SampledTrajectory(nodes);
        }

        double speedAtMps(double positionM) {
            return 1 / driven().at(positionM).paceSPerM();
        }

        double leastSpeedMps() {
            return driven().leastSpeedFromMps(0);
        }

        /** Includes the path between the nodes. */
        DoubleSummaryStatistics offsetsM(double fromM, double toM) {
            return path.stream()
                    .filter(point -> fromM <= point.positionM() && point.positionM() <= toM)
                    .mapToDouble(RoadState::offsetM)
                    .summaryStatistics();
        }

        double infeasibleSteps() {
            return (double) plans.stream()
                    .filter(plan -> plan.longitudinalInfeasible() || plan.lateralInfeasible())
                    .count();
        }

        private void follow(MpcPlan plan) {
            plans.add(plan);
            publish(plan);
            nodes.add(plan.trajectory().first());

            double h = experiment.settings().horizon().stepM();
            MpcPlan.Inputs step = plan.steps().get(0);
            double speedMps = 1 / (state.paceSPerM() + step.paceSlopeSPerM2() * h);
            for (int i = 1; i <= SUBSTEPS; i++) {
                RoadState point = ExactMotion.afterArc(state, h * i / SUBSTEPS, step.relativeCurvaturePerM(), speedMps);
                if (path.get(path.size() - 1).offsetM() > 1.8 && point.offsetM() <= 1.8) {
                    crossingM = point.positionM();
                }
                path.add(point);
            }
            timeS += state.paceSPerM() * h + step.paceSlopeSPerM2() * h * h / 2;
            state = path.get(path.size() - 1);
        }

        private void publish(MpcPlan plan) {
            List<Waypoint> samples = new ArrayList<>(nodes.subList(Math.max(0, nodes.size() - 60), nodes.size()));
            samples.addAll(plan.trajectory().samples());
            samples.replaceAll(s -> new Waypoint(
                    s.positionM() + readingOffsetM, s.timeS(), s.paceSPerM(), s.offsetM(), s.headwayErrorS()));
            published = new OtherVehicle(new SampledTrajectory(samples), Experiment.POINT);
        }
    }
}
