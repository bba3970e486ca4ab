package v2x.core.external;

import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import java.util.List;
import org.jspecify.annotations.Nullable;
import v2x.core.config.TypeName;
import v2x.core.road.LaneDrop;
import v2x.core.road.LaneLayout;
import v2x.core.road.Merge;
import v2x.core.road.OnRamp;
import v2x.core.road.PathRoad;
import v2x.core.road.Road;

/** A road as a program is shown it. What a road does not have is null or empty. */
public record KnownRoad(
        @JsonPropertyDescription("As in the scenario, such as straight, on-ramp, ring or path.")
        String type,

        @JsonPropertyDescription("The centre line's curvature at the node, positive to the left.")
        double curvaturePerM,

        @JsonPropertyDescription("Where vehicles leave the road.") @Nullable
        Double endM,

        @JsonPropertyDescription("The length of a ring.") @Nullable
        Double lapM,

        @JsonPropertyDescription("Where a ramp's vehicles can first enter the main lane.") @Nullable
        Double mergeFromM,

        @JsonPropertyDescription("Where a ramp ends.") @Nullable
        Double mergeAtM,

        OnRamp.@Nullable RampLimit rampLimit,
        List<Lane> lanes,
        @Nullable Double laneWidthM,

        @JsonPropertyDescription("A path's straights and arcs from position 0. The last in sight is taken to go on.")
        List<PathRoad.Segment> segments,

        List<PathRoad.Limit> speedLimits,
        List<PathRoad.Obstacle> obstacles,
        List<PathRoad.StopLine> stopLines) {
    static final KnownRoad STRAIGHT = new KnownRoad(
            "straight",
            0,
            null,
            null,
            null,
            null,
            null,
            List.of(new Lane(Road.MAIN, 0, null)),
            null,
            List.of(),
            List.of(),
            List.of(),
            List.of());

    /** A lane, and its end if it is dropped. */
    public record Lane(
            String name,

            @JsonPropertyDescription("From the centre line, positive to the left.")
            double offsetM,

            @Nullable LaneDrop drop) {}

    /** The road for a node at a position, which started in a lane. */
    public static KnownRoad of(Road road, String originLane, double positionM) {
        TypeName name = road.getClass().getAnnotation(TypeName.class);
        Merge merge = Merge.of(road);
        LaneLayout layout = LaneLayout.of(road);
        return new KnownRoad(
                name == null ? road.getClass().getSimpleName() : name.value(),
                road.curvaturePerM(originLane, positionM),
                Double.isFinite(road.exitAtM()) ? road.exitAtM() : null,
                road.closed() ? road.lapM() : null,
                merge == null ? null : merge.mergeStartM(),
                merge == null ? null : merge.mergeAtM(),
                merge == null ? null : merge.rampLimit(),
                road.lanes().stream()
                        .map(lane ->
                                new Lane(lane, road.laneOffsetM(lane), layout == null ? null : layout.laneDrop(lane)))
                        .toList(),
                layout == null ? null : layout.laneWidthM(),
                layout == null ? List.of() : layout.segments(),
                layout == null ? List.of() : layout.speedLimits(),
                layout == null ? List.of() : layout.obstacles(),
                layout == null ? List.of() : layout.stopLines());
    }
}
