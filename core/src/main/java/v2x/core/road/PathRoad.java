package v2x.core.road;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import v2x.core.InputException;
import v2x.core.config.Key;
import v2x.core.config.TypeName;
import v2x.core.message.RoadMap;
import v2x.core.units.Dimension;

/**
 * A road of straights and arcs. It starts at the map's origin along the x axis, and runs straight on beyond both ends.
 * Offsets are positive to the left, which is where a second lane lies.
 */
@TypeName(
        value = "path",
        doc = "straights and arcs, with speed limits, obstacles, stop lines and a second lane that ends")
public record PathRoad(
        @Key(value = "segments", fallback = "[]", doc = "the straights and arcs, from position zero")
        List<Segment> segments,

        @Key(
                value = "lane_width",
                unit = Dimension.LENGTH,
                fallback = "3.6m",
                positive = true,
                doc = "the width of each lane")
        double laneWidthM,

        @Key(
                value = "speed_limits",
                fallback = "[]",
                doc = "in order of position; the first also holds before its start")
        List<Limit> speedLimits,

        @Key(value = "obstacles", fallback = "[]", doc = "rectangles on the road")
        List<Obstacle> obstacles,

        @Key(value = "stop_lines", fallback = "[]", doc = "lines that planning vehicles wait at")
        List<StopLine> stopLines,

        @Key(value = "second_lane", fallback = Key.ABSENT, doc = "a lane named outer, on the left, that ends") @Nullable
        SecondLane secondLane,

        @Key(
                value = "entry",
                unit = Dimension.LENGTH,
                fallback = Key.ABSENT,
                doc = "where planning begins; vehicles cruise up to it")
        @Nullable
        Double entryM,

        @Key(value = "end", unit = Dimension.LENGTH, fallback = Key.ABSENT, doc = "where vehicles leave the road")
        @Nullable
        Double endM)
        implements LaneLayout {
    public static final String OUTER = "outer";
    private static final List<String> ONE_LANE = List.of(MAIN);
    private static final List<String> TWO_LANES = List.of(MAIN, OUTER);
    private static final double FAR_M = 1e9;

    public record Segment(
            @Key(value = "length", unit = Dimension.LENGTH, positive = true, doc = "along the centre line")
            double lengthM,

            @Key(
                    value = "radius",
                    unit = Dimension.LENGTH,
                    fallback = Key.ABSENT,
                    doc = "positive to the left, negative to the right; none for a straight")
            @Nullable
            Double radiusM) {
        public Segment {
            if (radiusM != null && Math.abs(radiusM) < 1) {
                throw new InputException("a radius must be at least 1m either way. For a straight, leave it out.");
            }
        }

        double curvature() {
            return radiusM == null ? 0 : 1 / radiusM;
        }
    }

    public record Limit(
            @Key(value = "from", unit = Dimension.LENGTH, fallback = "0m", doc = "where it starts")
            double fromM,

            @Key(value = "speed", unit = Dimension.SPEED, positive = true, doc = "the limit")
            double speedMps,

            @Key(
                    value = "buffer",
                    unit = Dimension.LENGTH,
                    fallback = "0m",
                    min = 0,
                    doc = "the stretch before it over which the limit changes, linearly in pace")
            double bufferM) {}

    public record Obstacle(
            @Key(value = "from", unit = Dimension.LENGTH, doc = "its near end")
            double fromM,

            @Key(value = "to", unit = Dimension.LENGTH, doc = "its far end")
            double toM,

            @Key(value = "right", unit = Dimension.LENGTH, fallback = "-1.8m", doc = "the offset of its right side")
            double rightM,

            @Key(value = "left", unit = Dimension.LENGTH, fallback = "1.8m", doc = "the offset of its left side")
            double leftM) {
        public Obstacle {
            if (toM < fromM || leftM < rightM) {
                throw new InputException(
                        "to must not lie before from, nor left be less than right. Offsets grow to the left.");
            }
        }
    }

    public record StopLine(
            @Key(value = "at", unit = Dimension.LENGTH, doc = "its position")
            double atM,

            @Key(
                    value = "until",
                    unit = Dimension.TIME,
                    fallback = Key.ABSENT,
                    doc = "when it is lifted; never if left out")
            @Nullable
            Double untilS) {}

    public record SecondLane(
            @Key(
                    value = "change_from",
                    unit = Dimension.LENGTH,
                    fallback = "0m",
                    doc = "where vehicles may start to leave it")
            double changeFromM,

            @Key(value = "taper_from", unit = Dimension.LENGTH, doc = "where it starts to narrow")
            double taperFromM,

            @Key(value = "ends_at", unit = Dimension.LENGTH, doc = "where it is gone")
            double endsAtM) {
        public SecondLane {
            LaneDrop.requireOrder(changeFromM, taperFromM, endsAtM);
        }
    }

    public PathRoad {
        for (int i = 1; i < speedLimits.size(); i++) {
            if (speedLimits.get(i).fromM() - speedLimits.get(i).bufferM()
                    < speedLimits.get(i - 1).fromM()) {
                throw new InputException("speed limit " + (i + 1)
                        + ", with its buffer, starts before the one above it. Put them in order of position.");
            }
        }
    }

    @Override
    public List<String> lanes() {
        return secondLane == null ? ONE_LANE : TWO_LANES;
    }

    @Override
    public double laneOffsetM(String lane) {
        return lane.equals(OUTER) ? laneWidthM : 0;
    }

    @Override
    public String laneAt(String originLane, double positionM, double offsetM) {
        return secondLane != null && offsetM > laneWidthM / 2 && positionM < secondLane.endsAtM() ? OUTER : MAIN;
    }

    @Override
    public double exitAtM() {
        return endM == null ? Double.POSITIVE_INFINITY : endM;
    }

    @Override
    public @Nullable LaneDrop laneDrop(String lane) {
        return secondLane != null && lane.equals(OUTER)
                ? new LaneDrop(secondLane.changeFromM(), secondLane.taperFromM(), secondLane.endsAtM())
                : null;
    }

    @Override
    public RoadMap map() {
        return new RoadMap(this);
    }

    @Override
    public double leftEdgeM(double positionM) {
        double open = secondLane == null
                ? 0
                : (secondLane.endsAtM() - positionM) / (secondLane.endsAtM() - secondLane.taperFromM());
        return laneWidthM * (0.5 + Math.max(0, Math.min(1, open)));
    }

    @Override
    public double curvaturePerM(String originLane, double positionM) {
        double segmentEndM = 0;
        for (Segment segment : segments) {
            segmentEndM += segment.lengthM();
            if (positionM < segmentEndM) {
                return positionM < 0 ? 0 : segment.curvature();
            }
        }
        return 0;
    }

    @Override
    public Pose centreAt(String originLane, double positionM) {
        var pose = new Pose(0, 0, 0);
        double leftM = positionM;
        for (int i = 0; i < segments.size() && leftM > 0; i++) {
            double stepM = Math.min(leftM, segments.get(i).lengthM());
            pose = pose.along(stepM, segments.get(i).curvature());
            leftM -= stepM;
        }
        return pose.along(leftM, 0);
    }

    @Override
    public double limitPaceSPerM(double positionM) {
        return LaneLayout.super.limitPaceSPerM(positionM);
    }

    /** What lies beyond is taken to go on as it was last seen. */
    @Override
    public PathRoad seenUpTo(double sightM) {
        var seen = new ArrayList<Segment>();
        double startM = 0;
        for (Segment segment : segments) {
            if (startM <= sightM) {
                seen.add(startM + segment.lengthM() > sightM ? new Segment(FAR_M, segment.radiusM()) : segment);
            }
            startM += segment.lengthM();
        }
        return new PathRoad(
                seen,
                laneWidthM,
                IntStream.range(0, speedLimits.size())
                        .filter(i -> i == 0
                                || speedLimits.get(i).fromM()
                                                - speedLimits.get(i).bufferM()
                                        <= sightM)
                        .mapToObj(speedLimits::get)
                        .toList(),
                obstacles.stream()
                        .filter(obstacle -> obstacle.fromM() <= sightM)
                        .toList(),
                stopLines.stream().filter(line -> line.atM() <= sightM).toList(),
                secondLane == null || secondLane.taperFromM() <= sightM
                        ? secondLane
                        : new SecondLane(FAR_M, FAR_M, 2 * FAR_M),
                entryM,
                endM);
    }
}
