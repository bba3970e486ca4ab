package v2x.study.analysis;

import static v2x.input.config.ConfigEncoder.format;

import java.time.Duration;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import v2x.core.channel.DelayModel;
import v2x.core.external.ExternalSpec;
import v2x.core.scenario.Conditions;
import v2x.core.scenario.Event;
import v2x.core.scenario.LinkSettings;
import v2x.core.scenario.NodeSpec;
import v2x.core.scenario.Scenario;
import v2x.core.scenario.VehicleSpec;
import v2x.radio.delay.MeanDelay;

/** Finds delays that a program cannot tell apart, since it sees a message only at its next observation. */
public final class DelayWarnings {
    /** Delays that end in the same period of a program. {@code place} tells the network's from a link's or an event's. */
    private record SamePeriod(int place, Duration period, long periods) {}

    private final Map<SamePeriod, Duration> firstDelays = new HashMap<>();
    private @Nullable String tooShort;
    private @Nullable String alike;

    public static Optional<String> of(Scenario scenario) {
        return new DelayWarnings().add(scenario).warning();
    }

    /** Takes a run, or one point of a study. */
    public DelayWarnings add(Scenario scenario) {
        slowest(scenario).ifPresent(vehicle -> {
            Duration period = ExternalSpec.periodOf(vehicle, scenario);
            String asked = "the program of " + vehicle.id() + " is asked every " + format(period) + ", so ";
            List<Duration> delays = delays(scenario).toList();
            for (int place = 0; place < delays.size(); place++) {
                Duration delay = delays.get(place);
                long periods = -Math.floorDiv(-delay.toNanos(), period.toNanos());
                Duration first = firstDelays.putIfAbsent(new SamePeriod(place, period, periods), delay);
                if (alike == null && first != null && !first.equals(delay)) {
                    alike = asked + "delays of " + format(first) + " and " + format(delay) + " look alike to it.";
                }
                if (tooShort == null && periods == 1 && !delay.equals(period)) {
                    tooShort = asked + "a delay of " + format(delay) + " acts as one of " + format(period) + ".";
                }
            }
        });
        return this;
    }

    public Optional<String> warning() {
        return Optional.ofNullable(alike == null ? tooShort : alike)
                .map(cause -> cause + " Shorten the period, as in controller: {type: external, period: 10ms}.");
    }

    /** Staggered beacons, and those that a shared radio holds back, arrive all through a period, so there any delay shows. */
    private static Optional<NodeSpec> slowest(Scenario scenario) {
        return ExternalSpec.nodesIn(scenario).stream()
                .filter(node -> node instanceof VehicleSpec
                        && !scenario.network().stagger()
                        && scenario.network().radio() == null)
                .max(Comparator.comparing(node -> ExternalSpec.periodOf(node, scenario)));
    }

    /** The means of the networks', the links' and the events' delays, where their models state one. */
    private static Stream<Duration> delays(Scenario scenario) {
        return Stream.of(
                        scenario.linkSettings().map(LinkSettings::conditions),
                        scenario.events().stream().map(Event::network).filter(Objects::nonNull))
                .flatMap(each -> each)
                .map(Conditions::delay)
                .map(DelayWarnings::meanS)
                .filter(Objects::nonNull)
                .map(meanS -> Duration.ofNanos(Math.round(meanS * 1e9)));
    }

    private static @Nullable Double meanS(@Nullable DelayModel model) {
        return model instanceof MeanDelay delay ? delay.meanS() : null;
    }
}
