package v2x.rsu;

import java.time.Duration;
import java.util.List;
import v2x.control.schedule.ArrivalLaw;
import v2x.control.schedule.SlotPlanner;
import v2x.core.config.Key;
import v2x.core.config.TypeName;
import v2x.core.message.Sighting;
import v2x.core.node.Briefing;
import v2x.core.node.Node;
import v2x.core.scenario.RsuSpec;
import v2x.core.units.Dimension;

/** The scheduling unit of Ding et al. It decides only arrival times, so a lost message costs time and never safety. */
@TypeName(value = "scheduler", doc = "gives each scheduled vehicle a time at which to reach the merge")
public record MergeScheduler(
        @Key(
                value = "speed",
                unit = Dimension.SPEED,
                fallback = "25m/s",
                positive = true,
                doc = "the top speed that it plans with")
        double speedMps,

        @Key(
                value = "accel",
                unit = Dimension.ACCELERATION,
                fallback = "3m/s2",
                positive = true,
                doc = "the acceleration that it plans with")
        double accelMps2,

        @Key(
                value = "brake",
                unit = Dimension.ACCELERATION,
                fallback = "3m/s2",
                positive = true,
                doc = "the braking that it plans with")
        double brakeMps2,

        @Key(
                value = "headway",
                unit = Dimension.TIME,
                fallback = "1s",
                positive = true,
                doc = "between vehicles of one leg")
        double headwayS,

        @Key(
                value = "headway_across",
                unit = Dimension.TIME,
                fallback = "1.5s",
                positive = true,
                doc = "between vehicles of different legs")
        double acrossS,

        @Key(
                value = "headway_human",
                unit = Dimension.TIME,
                fallback = "2s",
                positive = true,
                doc = "ahead of a human of the other leg")
        double humanS,

        @Key(
                value = "horizon",
                unit = Dimension.TIME,
                fallback = "20s",
                positive = true,
                doc = "how far ahead it hands out slots")
        double horizonS,

        @Key(
                value = "lifetime",
                unit = Dimension.TIME,
                fallback = "1s",
                positive = true,
                doc = "the age up to which it uses a report")
        double lifetimeS)
        implements MergeStrategy {
    @Override
    public Duration longestPeriod() {
        return Duration.ofSeconds(1);
    }

    @Override
    public Node start(RsuSpec rsu, Briefing briefing, List<Sighting> roster) {
        var planner =
                new SlotPlanner(new ArrivalLaw(speedMps, accelMps2, brakeMps2), headwayS, acrossS, humanS, horizonS);
        return new SchedulerNode(rsu, briefing, planner, lifetimeS);
    }
}
