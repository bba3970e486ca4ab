package v2x.core.scenario;

import java.time.Duration;
import org.jspecify.annotations.Nullable;
import v2x.core.config.AddedKey;
import v2x.core.config.Key;
import v2x.core.message.VehicleState;
import v2x.core.node.RsuStrategy;
import v2x.core.road.Pose;
import v2x.core.road.Road;
import v2x.core.units.Dimension;

/** One roadside unit, as the scenario describes it. */
public record RsuSpec(
        @Key(value = "id", fallback = "rsu", doc = "the unit's name")
        String id,

        @Key(value = Key.INLINE, doc = "what it does") RsuStrategy strategy,

        @Key(value = "position", unit = Dimension.LENGTH, fallback = "0m", doc = "where it stands along the main line")
        double positionM,

        @Key(
                value = "period",
                unit = Dimension.PERIOD,
                fallback = "1s",
                positive = true,
                doc = "the time between its messages")
        Duration period,

        @AddedKey
        @Key(
                value = "via",
                fallback = Key.ABSENT,
                doc = "the cellular network on which it is an edge server, or direct")
        @Nullable
        String via,

        @AddedKey
        @Key(
                value = "compute",
                fallback = Key.ABSENT,
                needsUnit = true,
                max = 60,
                doc = "the time from its input to its answer; one tick at least")
        @Nullable
        Duration compute,

        @AddedKey
        @Key(
                value = "range",
                unit = Dimension.LENGTH,
                fallback = Key.ABSENT,
                positive = true,
                doc = "how far its radio reaches, in a straight line; everywhere if left out")
        @Nullable
        Double rangeM,

        @AddedKey
        @Key(
                value = "x",
                unit = Dimension.LENGTH,
                fallback = Key.ABSENT,
                min = -1e9,
                max = 1e9,
                doc = "on a SUMO network, where it stands on the map")
        @Nullable
        Double xM,

        @AddedKey
        @Key(value = "y", unit = Dimension.LENGTH, fallback = Key.ABSENT, min = -1e9, max = 1e9, doc = "goes with x")
        @Nullable
        Double yM)
        implements NodeSpec {
    /** On the direct link, with no time to compute and no limit to its range. */
    public RsuSpec(String id, RsuStrategy strategy, double positionM, Duration period) {
        this(id, strategy, positionM, period, null, null, null, null, null);
    }

    /** Where it stands on the map. */
    public Pose place(Road road) {
        return xM != null && yM != null ? new Pose(xM, yM, 0) : road.centreAt(Road.MAIN, positionM);
    }

    /** Whether a vehicle in this state is within its range. */
    public boolean covers(VehicleState vehicle, Road road) {
        return rangeM == null || place(road).distanceM(road.poseOf(vehicle)) <= rangeM;
    }

    /** The network that all its links with vehicles are on. */
    public String network() {
        return via == null ? Network.DIRECT : via;
    }

    /** Whether it is an edge server, which has no radio and reaches vehicles over a cellular network. */
    public boolean cellular() {
        return !network().equals(Network.DIRECT);
    }

    /** Whether it has {@code via} or {@code compute}, so that its answers are timed to the tick. */
    public boolean timed() {
        return via != null || compute != null;
    }

    /** The ticks from the last input that an answer can rest on until it leaves. A node sends before it receives. */
    public long computeTicks(Timing timing) {
        return compute == null ? 1 : Math.max(1, timing.tickAtOrAfter(compute.toNanos()));
    }
}
