package v2x.study.analysis;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import v2x.control.chain.OptimalVelocityModel;
import v2x.control.chain.TrafficControlLaw;
import v2x.control.merge.MltLinear;
import v2x.control.stability.LinearisedString;
import v2x.control.stability.MixedStringModel;
import v2x.control.stability.MixedStringModel.MixedConditions;
import v2x.control.stability.MltStringModel.AgeHandling;
import v2x.control.stability.MltStringModel.MltConditions;
import v2x.core.message.Order;
import v2x.core.message.Sighting;
import v2x.core.scenario.Scenario;
import v2x.core.scenario.Stale;
import v2x.core.scenario.Timing;
import v2x.core.scenario.VehicleSpec;
import v2x.core.topology.Row;
import v2x.core.units.Dimension;
import v2x.input.config.ConfigEncoder;
import v2x.input.config.TypeCatalogue;

/** Finds the string-unstable gains of a scenario, with its rows and median speed at the start, and its mean delay. */
public final class GainWarnings {
    private static final int MOST_NAMED = 3;
    /** Bounds the work on a large scenario in which every vehicle has gains of its own. */
    private static final int MOST_ANALYSED = 2000;

    private static final List<Integer> USUAL_AHEAD = List.of(3);

    private final OptimalVelocityModel usualHuman =
            new AnalysisKeys(List.of(OptimalVelocityModel.class), List.of()).get(OptimalVelocityModel.class);
    private final double ageS;
    private final double tickS;
    private final double speedMps;
    private final OptimalVelocityModel human;

    private GainWarnings(Scenario scenario) {
        ageS = Dimension.TIME
                .parse(String.valueOf(
                        new ConfigEncoder().encode(scenario.network().delay()).get("mean")))
                .map(Number::doubleValue)
                .orElse(0.0);
        double[] speedsMps = scenario.vehicles().stream()
                .mapToDouble(VehicleSpec::speedMps)
                .sorted()
                .toArray();
        speedMps = speedsMps.length == 0 ? 0 : speedsMps[speedsMps.length / 2];
        tickS = Timing.of(scenario).seconds(1);
        human = scenario.vehicles().stream()
                .map(VehicleSpec::controller)
                .filter(OptimalVelocityModel.class::isInstance)
                .map(OptimalVelocityModel.class::cast)
                .findFirst()
                .orElse(usualHuman);
    }

    /** One warning for each controller with unstable gains, which tells of the worst. */
    public static List<String> of(Scenario scenario) {
        var warnings = new GainWarnings(scenario);
        Map<String, VehicleSpec> byId =
                scenario.vehicles().stream().collect(Collectors.toMap(VehicleSpec::id, Function.identity()));
        var idsByLaw = new LinkedHashMap<AnalysedLaw, List<String>>();
        scenario.orders().forEach((id, order) -> {
            AnalysedLaw law = warnings.analysedLaw(requireNonNull(byId.get(id)), order);
            if (law != null) {
                idsByLaw.computeIfAbsent(law, unused -> new ArrayList<>()).add(id);
            }
        });
        var byLaw = new LinkedHashMap<Class<?>, UnstableVehicles>();
        idsByLaw.entrySet().stream().limit(MOST_ANALYSED).forEach(entry -> {
            LinearisedString string = entry.getKey().linearised();
            if (!string.stringStable()) {
                byLaw.merge(
                        entry.getKey().law().getClass(),
                        new UnstableVehicles(
                                entry.getKey(), string.unstableRoots() == 0 ? string.peak() : null, entry.getValue()),
                        UnstableVehicles::with);
            }
        });
        return byLaw.values().stream().map(UnstableVehicles::message).toList();
    }

    /** Null for a vehicle that follows nobody, or that the theory does not cover. */
    private @Nullable AnalysedLaw analysedLaw(VehicleSpec vehicle, Order order) {
        Row row = order.row();
        double deadTimeS = Objects.requireNonNullElse(vehicle.deadTimeS(), 0.0);
        Set<String> senders = order.roster().stream().map(Sighting::id).collect(Collectors.toSet());
        List<Integer> places = row.listens().stream()
                .filter(other -> vehicle.followsRow() && senders.contains(other.id()))
                .map(Row.Neighbour::placesAhead)
                .toList();
        if (vehicle.controller() instanceof MltLinear law) {
            int leaders = (int) places.stream().filter(place -> place > 0).count();
            AgeHandling policy =
                    vehicle.stale().policy() == Stale.Policy.HOLD ? AgeHandling.HOLD : AgeHandling.EXTRAPOLATE;
            return leaders == 0
                    ? null
                    : new AnalysedLaw(law, new MltConditions(leaders, ageS, policy, vehicle.lagS(), deadTimeS, null));
        }
        if (speedMps == 0
                || places.stream().anyMatch(place -> Math.abs(place) > MixedStringModel.FARTHEST)
                || row.predecessor() == null) {
            return null;
        }
        if (vehicle.controller() instanceof OptimalVelocityModel law
                && speedMps < law.range().topMps()) {
            return new AnalysedLaw(
                    law,
                    new MixedConditions(
                            null, USUAL_AHEAD, speedMps, 0, vehicle.lagS(), deadTimeS, tickS, null, 1, usualHuman));
        }
        if (vehicle.controller() instanceof TrafficControlLaw law
                && speedMps < Math.min(law.range().topMps(), human.range().topMps())) {
            List<Integer> ahead = places.stream()
                    .filter(place -> place > 1)
                    .limit(law.betaA().size())
                    .toList();
            Integer behind = law.looksBack() ? -places.stream().reduce(0, Math::min) : null;
            List<Integer> heard = law.betaA().isEmpty() ? USUAL_AHEAD : ahead;
            var conditions = new MixedConditions(
                    behind, heard, speedMps, ageS, vehicle.lagS(), deadTimeS, tickS, null, 1, human);
            return new AnalysedLaw((Record) law, conditions);
        }
        return null;
    }

    /** The vehicles of one law, and the worst of them. The peak is null where the plant is unstable. */
    private record UnstableVehicles(AnalysedLaw worst, LinearisedString.@Nullable Peak peak, List<String> ids) {
        UnstableVehicles with(UnstableVehicles other) {
            ids.addAll(other.ids());
            return peak == null || (other.peak() != null && other.peak().gain() <= peak.gain())
                    ? this
                    : new UnstableVehicles(other.worst(), other.peak(), ids);
        }

        String message() {
            String law = TypeCatalogue.nameOf(worst.law().getClass());
            var command = new ArrayList<>(List.of("v2x stability", law));
            command.addAll(AnalysisKeys.flags(worst.records()));
            return "the %s gains of %s%s are string unstable: %s. See %s"
                    .formatted(
                            law,
                            String.join(", ", ids.subList(0, Math.min(MOST_NAMED, ids.size()))),
                            ids.size() > MOST_NAMED ? " and " + (ids.size() - MOST_NAMED) + " more" : "",
                            peak == null
                                    ? "even the plant is unstable"
                                    : "the peak gain is " + StabilityVerdict.inWords(peak),
                            String.join(" ", command));
        }
    }
}
