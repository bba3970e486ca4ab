package v2x.monitor.live;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import v2x.core.road.Merge;
import v2x.core.road.Pose;
import v2x.core.road.Road;
import v2x.core.scenario.Platoons;
import v2x.core.scenario.Scenario;
import v2x.core.scenario.SumoRoad;
import v2x.core.scenario.Timing;
import v2x.core.scenario.VehicleSpec;
import v2x.core.scenario.ViewSettings;
import v2x.monitor.metrics.Summary;
import v2x.network.protocol.Collision;
import v2x.results.files.DecimalWriter;
import v2x.results.plot.NetworkShape;

/**
 * A run's status, sent with every answer to the page under the name {@code standing}.
 *
 * @param phase starting, paused, running, replay, or the status in summary.json
 * @param speed null for as fast as it can go
 * @param restarting whether a restart has been asked for, and its run has not begun
 * @param changes the controls that were lately used, which the page shows as pending until its scenes are past them
 * @param note the verdict of a run that is over, or what a replay lacks
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
record PageStatus(
        @Nullable Title title,
        String phase,
        @Nullable Double speed,
        boolean pausable,
        boolean restartable,
        boolean restarting,
        double endS,
        List<TimelineMark> marks,
        List<ControlUse> changes,
        @Nullable String note) {
    static final int MOST_MARKS = 200;

    PageStatus withClock(String otherPhase, @Nullable Double otherSpeed) {
        return new PageStatus(
                title, otherPhase, otherSpeed, pausable, restartable, restarting, endS, marks, changes, note);
    }

    PageStatus withMarks(List<TimelineMark> others) {
        return new PageStatus(title, phase, speed, pausable, restartable, restarting, endS, others, changes, note);
    }

    /** A command whose event begins at this time. */
    record ControlUse(double atS, PageCommand command) {}

    /**
     * What does not change during a run.
     *
     * @param roster the vehicles from the front, if they are few enough to have a colour each
     * @param watchAt the merge of a SUMO network, at which the camera stands
     * @param stand what the camera holds in view on any other road, unless it follows the vehicles
     * @param startS where the page opens, at this {@code speed}
     * @param lapM the length of a ring
     * @param onMap whether the road is a SUMO network, on which the camera follows the {@code leader} if one is listed
     * @param platoonLeaders those of several platoons, whose long gaps would flatten all others in the chart
     */
    @JsonInclude(JsonInclude.Include.NON_NULL)
    record Title(
            String key,
            String name,
            double durationS,
            @Nullable String caption,
            double startS,
            double speed,
            List<String> roster,
            Scene.@Nullable Spot watchAt,
            List<Scene.Spot> stand,
            List<String> follow,
            @Nullable Double lapM,
            boolean sharedRadio,
            boolean onMap,
            @Nullable String leader,
            List<String> platoonLeaders) {
        private static final int MOST_COLOURS = 16;
        private static final double BEFORE_MERGE_M = 240;
        private static final double AFTER_MERGE_M = 140;
        private static final int STAND_STEPS = 8;

        static Title of(PageView.ViewedRun viewed) {
            Scenario scenario = viewed.scenario();
            SumoRoad network = SumoRoad.of(scenario.road());
            boolean few = scenario.demand() == null
                    && (network == null || network.nodes().isEmpty())
                    && scenario.vehicles().size() <= MOST_COLOURS;
            List<String> roster = scenario.vehicles().stream()
                    .limit(few ? MOST_COLOURS : 0)
                    .sorted(Comparator.comparingDouble(vehicle -> 0.0 - vehicle.positionM()))
                    .map(VehicleSpec::id)
                    .toList();
            Road road = scenario.road();
            ViewSettings view = ViewSettings.of(scenario);
            Timing timing = Timing.of(scenario);
            return new Title(
                    viewed.key(),
                    scenario.name(),
                    (double) scenario.duration().toNanos() / 1e9,
                    view.caption(),
                    timing.seconds(timing.borderTick(view.startBorder(timing))),
                    view.speed(),
                    roster,
                    network == null ? null : mergePoint(network),
                    network == null ? stand(scenario, view) : List.of(),
                    view.follow(),
                    road.closed() ? road.lapM() : null,
                    scenario.network().radio() != null,
                    network != null,
                    network == null || scenario.vehicles().isEmpty()
                            ? null
                            : scenario.vehicles().get(0).id(),
                    Platoons.leadersOfSeveral(scenario));
        }

        /** Points along the stretch that the scenario names, or else around a merge whose vehicles come and go. */
        private static List<Scene.Spot> stand(Scenario scenario, ViewSettings view) {
            Merge merge = Merge.of(scenario.road());
            if (view.fromM() != null && view.toM() != null) {
                return along(scenario.road(), view.fromM(), view.toM());
            }
            return scenario.demand() == null || merge == null
                    ? List.of()
                    : along(scenario.road(), merge.mergeStartM() - BEFORE_MERGE_M, merge.mergeStartM() + AFTER_MERGE_M);
        }

        private static List<Scene.Spot> along(Road road, double fromM, double toM) {
            List<String> lanes = Merge.of(road) == null ? List.of(Road.MAIN) : road.lanes();
            return lanes.stream()
                    .flatMap(lane -> IntStream.rangeClosed(0, STAND_STEPS)
                            .mapToObj(step ->
                                    Scene.Spot.of(road.centreAt(lane, fromM + (toM - fromM) * step / STAND_STEPS))))
                    .toList();
        }

        private static Scene.@Nullable Spot mergePoint(SumoRoad road) {
            Pose merge = NetworkShape.mergePoint(road);
            return merge == null ? null : Scene.Spot.of(merge);
        }
    }

    /** A moment worth jumping to: a collision, or the closest call. */
    record TimelineMark(double timeS, String vehicle, boolean collision, String text) {
        static TimelineMark of(Collision collision) {
            return new TimelineMark(
                    collision.timeS(),
                    collision.behind(),
                    true,
                    collision.behind() + " runs into " + collision.ahead()
                            + (collision.impactSpeedMps() == null
                                    ? ""
                                    : " at a closing speed of " + DecimalWriter.format(collision.impactSpeedMps(), 1)
                                            + " m/s"));
        }

        static TimelineMark closestCall(Summary.Moment moment, double gapM) {
            return new TimelineMark(
                    moment.timeS(),
                    moment.vehicle(),
                    false,
                    "least gap, " + DecimalWriter.format(gapM, 2) + " m ahead of " + moment.vehicle());
        }
    }
}
