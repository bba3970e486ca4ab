package v2x.input.scenario;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import v2x.core.scenario.Coverage;
import v2x.core.scenario.HandoverSettings;
import v2x.core.scenario.RsuSpec;
import v2x.core.scenario.Scenario;
import v2x.input.config.ConfigEncoder;

/** Checks the roadside units' ranges, {@code handover} and {@code backhaul}. */
public final class CoverageChecks {
    private CoverageChecks() {}

    static void run(Scenario scenario, KeyErrors errors) {
        List<RsuSpec> ordering = ordering(scenario);
        for (RsuSpec rsu : scenario.rsus()) {
            if (rsu.rangeM() != null && rsu.cellular()) {
                errors.refuse(
                        rsu,
                        "range",
                        "limits a unit's own radio, but an edge server has none. Leave out range or via.");
            }
        }
        if (ordering.stream().anyMatch(rsu -> rsu.rangeM() != null)) {
            ordering.stream()
                    .filter(rsu -> rsu.rangeM() == null)
                    .forEach(
                            rsu -> errors.refuse(
                                    rsu,
                                    "type",
                                    "gives orders everywhere, against those of the RSUs that have a range. Give it a range too, or take it away."));
        }
        HandoverSettings handover = scenario.handover();
        Duration beacon = scenario.network().beacon().period();
        if (handover != null && !Coverage.of(scenario).limited()) {
            errors.refuse(
                    scenario,
                    "handover",
                    "is between RSUs that have a range, and none has. Add one to each, as in range: 300m.");
        } else if (handover != null
                && handover.timeout() != null
                && handover.timeout().compareTo(beacon.multipliedBy(2)) < 0) {
            errors.refuse(
                    handover,
                    "timeout",
                    "would run out between an RSU's adverts, which come once a beacon period. Write "
                            + ConfigEncoder.format(beacon.multipliedBy(2)) + " or more.");
        }
        if (scenario.backhaul() != null && scenario.rsus().size() < 2) {
            errors.refuse(
                    scenario,
                    "backhaul",
                    "joins RSUs, but the scenario has fewer than two. Add RSUs, or leave it out.");
        }
    }

    /** Warns of units that give orders without agreeing on them. */
    public static Optional<String> warning(Scenario scenario) {
        List<RsuSpec> ordering = ordering(scenario);
        if (ordering.size() < 2) {
            return Optional.empty();
        }
        String ids = "the RSUs " + ordering.stream().map(RsuSpec::id).collect(Collectors.joining(", "));
        if (ordering.get(0).rangeM() == null) {
            return Optional.of(
                    ids + " each give every vehicle an order, and it follows the latest, so its predecessor can change"
                            + " back and forth. Give each a range, as in range: 300m, and join them with backhaul: {delay: 5ms}.");
        }
        return scenario.backhaul() != null
                ? Optional.empty()
                : Optional.of(ids + " have no backhaul, so each orders the vehicles afresh, and a handover can change a"
                        + " vehicle's predecessor. Join them with backhaul: {delay: 5ms}.");
    }

    private static List<RsuSpec> ordering(Scenario scenario) {
        return scenario.rsus().stream()
                .filter(rsu -> rsu.strategy().givesOrders())
                .toList();
    }
}
