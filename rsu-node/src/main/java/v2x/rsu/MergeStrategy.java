package v2x.rsu;

import java.time.Duration;
import java.util.Optional;
import v2x.core.node.RsuStrategy;
import v2x.core.road.Merge;
import v2x.core.scenario.RsuSpec;
import v2x.core.scenario.Scenario;
import v2x.core.scenario.SumoRoad;
import v2x.input.config.ConfigEncoder;

/** A roadside unit that guides vehicles through a merge, by their reports. */
public interface MergeStrategy extends RsuStrategy {
    @Override
    default boolean givesOrders() {
        return false;
    }

    /** The longest period at which its vehicles' usual lifetime of a message does not run out in between. */
    Duration longestPeriod();

    @Override
    default Optional<String> objection(RsuSpec rsu, Scenario scenario) {
        if (scenario.road() instanceof SumoRoad) {
            return Optional.of(
                    "cannot plan the merge of a sumo road. Use a sequencer with road.merge, or road: on-ramp.");
        }
        if (Merge.of(scenario.road()) == null) {
            return Optional.of("needs a road with a merge. Write road: on-ramp.");
        }
        if (rsu.rangeM() != null
                && scenario.rsus().stream()
                        .anyMatch(other -> !other.id().equals(rsu.id()) && other.strategy() instanceof MergeStrategy)) {
            return Optional.of(
                    "plans the merge alone, and cannot hand a vehicle over to a second such unit. Keep one, with a range that covers the approach.");
        }
        return rsu.period().compareTo(longestPeriod()) <= 0
                ? Optional.empty()
                : Optional.of("needs a period of at most " + ConfigEncoder.format(longestPeriod())
                        + ", or its messages would expire in between. Write period: 100ms.");
    }
}
