package v2x.study.theory;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import v2x.control.chain.Ovm;
import v2x.control.chain.TrafficControl;
import v2x.control.merge.MltLinear;
import v2x.control.stability.Linearised;
import v2x.control.stability.MixedString;
import v2x.control.stability.MltString;
import v2x.core.config.Catalogue;
import v2x.core.config.Encoder;
import v2x.core.message.Order;
import v2x.core.message.Sighting;
import v2x.core.scenario.Scenario;
import v2x.core.scenario.Stale;
import v2x.core.scenario.Timing;
import v2x.core.scenario.VehicleSpec;
import v2x.core.topology.Row;
import v2x.core.units.Dimension;

/** Finds the string-unstable gains of a scenario, with its rows and median speed at the start, and its mean delay. */
public final class GainWarnings {
    private static final int MOST_NAMED = 3;
    /** Bounds the work on a large scenario in which every vehicle has gains of its own. */
    private static final int MOST_ANALYSED = 2000;

    private static final List<Integer> USUAL_AHEAD = List.of(3);

    private final Ovm usualHuman = new Keys(List.of(Ovm.class), List.of()).get(Ovm.class);
    private final double ageS;
    private final double tickS;
    private final double speedMps;
    private final Ovm human;

    private GainWarnings(Scenario scenario) {
        ageS = Dimension.TIME
                .parse(String.valueOf(
                        new Encoder().encode(scenario.network().delay()).get("mean")))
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
                .filter(Ovm.class::isInstance)
                .map(Ovm.class::cast)
                .findFirst()
                .orElse(usualHuman);
    }

    /** One warning for each controller with unstable gains, which tells of the worst. */
    public static List<String> of(Scenario scenario) {
        var warnings = new GainWarnings(scenario);
        Map<String, VehicleSpec> byId =
                scenario.vehicles().stream().collect(Collectors.toMap(VehicleSpec::id, Function.identity()));
        var idsBySubject = new LinkedHashMap<Subject, List<String>>();
        scenario.orders().forEach((id, order) -> {
            Subject subject = warnings.subject(requireNonNull(byId.get(id)), order);
            if (subject != null) {
                idsBySubject
                        .computeIfAbsent(subject, unused -> new ArrayList<>())
                        .add(id);
            }
        });
        var byLaw = new LinkedHashMap<Class<?>, Unstable>();
        idsBySubject.entrySet().stream().limit(MOST_ANALYSED).forEach(entry -> {
            Linearised string = entry.getKey().linearised();
            if (!string.stringStable()) {
                byLaw.merge(
                        entry.getKey().law().getClass(),
                        new Unstable(
                                entry.getKey(), string.unstableRoots() == 0 ? string.peak() : null, entry.getValue()),
                        Unstable::with);
            }
        });
        return byLaw.values().stream().map(Unstable::message).toList();
    }

    /** Null for a vehicle that follows nobody, or that the theory does not cover. */
    private @Nullable Subject subject(VehicleSpec vehicle, Order order) {
        Row row = order.row();
        Set<String> senders = order.roster().stream().map(Sighting::id).collect(Collectors.toSet());
        List<Integer> places = row.listens().stream()
                .filter(other -> vehicle.followsRow() && senders.contains(other.id()))
                .map(Row.Neighbour::placesAhead)
                .toList();
        if (vehicle.controller() instanceof MltLinear law) {
            int leaders = (int) places.stream().filter(place -> place > 0).count();
            MltString.Policy policy = vehicle.stale().policy() == Stale.Policy.HOLD
                    ? MltString.Policy.HOLD
                    : MltString.Policy.EXTRAPOLATE;
            return leaders == 0
                    ? null
                    : new Subject(law, new MltString.Setting(leaders, ageS, policy, vehicle.lagS(), null));
        }
        if (speedMps == 0
                || places.stream().anyMatch(place -> Math.abs(place) > MixedString.FARTHEST)
                || row.predecessor() == null) {
            return null;
        }
        if (vehicle.controller() instanceof Ovm law && speedMps < law.range().topMps()) {
            return new Subject(
                    law,
                    new MixedString.Setting(
                            null, USUAL_AHEAD, speedMps, 0, vehicle.lagS(), tickS, null, 1, usualHuman));
        }
        if (vehicle.controller() instanceof TrafficControl law
                && speedMps < Math.min(law.range().topMps(), human.range().topMps())) {
            List<Integer> ahead = places.stream()
                    .filter(place -> place > 1)
                    .limit(law.betaA().size())
                    .toList();
            Integer behind = law.looksBack() ? -places.stream().reduce(0, Math::min) : null;
            return new Subject(
                    (Record) law,
                    new MixedString.Setting(
                            behind,
                            law.betaA().isEmpty() ? USUAL_AHEAD : ahead,
                            speedMps,
                            ageS,
                            vehicle.lagS(),
                            tickS,
                            null,
                            1,
                            human));
        }
        return null;
    }

    /** The vehicles of one law, and the worst of them. The peak is null where the plant is unstable. */
    private record Unstable(Subject worst, Linearised.@Nullable Peak peak, List<String> ids) {
        Unstable with(Unstable other) {
            ids.addAll(other.ids());
            return peak == null || (other.peak() != null && other.peak().gain() <= peak.gain())
                    ? this
                    : new Unstable(other.worst(), other.peak(), ids);
        }

        String message() {
            String law = Catalogue.nameOf(worst.law().getClass());
            var command = new ArrayList<>(List.of("v2x stability", law));
            command.addAll(Keys.flags(worst.records()));
            return "the %s gains of %s%s are string unstable: %s. See %s"
                    .formatted(
                            law,
                            String.join(", ", ids.subList(0, Math.min(MOST_NAMED, ids.size()))),
                            ids.size() > MOST_NAMED ? " and " + (ids.size() - MOST_NAMED) + " more" : "",
                            peak == null ? "even the plant is unstable" : "the peak gain is " + Verdict.inWords(peak),
                            String.join(" ", command));
        }
    }
}
