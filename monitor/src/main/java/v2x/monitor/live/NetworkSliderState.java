package v2x.monitor.live;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import v2x.core.channel.RadioModel;
import v2x.core.scenario.Conditions;
import v2x.core.scenario.Event;
import v2x.core.scenario.Links;
import v2x.core.scenario.Scenario;
import v2x.core.scenario.Timing;
import v2x.radio.delay.ConstantDelay;

/** Where the page's sliders stand at a tick, which links are cut and who lies, as the scenario and its events have it. */
final class NetworkSliderState {
    private final Conditions usual;
    private final OptionalDouble usualBackgroundPerKm;
    private final Timing timing;
    private final List<Event> events;
    private final List<Event> lies;

    NetworkSliderState(Scenario scenario) {
        usual = scenario.network().conditions();
        RadioModel radio = scenario.network().radio();
        usualBackgroundPerKm = radio == null ? OptionalDouble.empty() : radio.backgroundPerKm();
        timing = Timing.of(scenario);
        events = new ArrayList<>(scenario.timeline());
        lies = events.stream().filter(event -> event.falsify() != null).toList();
    }

    void add(Event event) {
        events.add(event);
        events.sort(Comparator.comparing(Event::at));
    }

    @Nullable
    Double loss(long tick) {
        return latest(tick, Conditions::loss)
                .flatMap(model -> model.expectedLoss().stream().boxed().findFirst())
                .orElse(null);
    }

    @Nullable
    Double delayS(long tick) {
        return latest(tick, Conditions::delay).orElse(null) instanceof ConstantDelay delay ? delay.meanS() : null;
    }

    @Nullable
    Double backgroundPerKm(long tick) {
        return usualBackgroundPerKm.isEmpty()
                ? null
                : holding(tick)
                        .map(Event::backgroundPerKm)
                        .filter(Objects::nonNull)
                        .reduce(usualBackgroundPerKm.getAsDouble(), (earlier, later) -> later);
    }

    /** The events that cut or mend links at this tick. The last that names a link decides. */
    List<Event> cuts(long tick) {
        return holding(tick).filter(event -> event.link() != null).toList();
    }

    /** Whether an event falsifies what a vehicle sends at this tick. */
    boolean falsifies(String vehicle, long tick) {
        return !lies.isEmpty()
                && lies.stream()
                        .anyMatch(event -> Links.matches(event.vehicle(), vehicle)
                                && event.startTick(timing) <= tick
                                && tick < event.endTick(timing));
    }

    private <T> Optional<T> latest(long tick, Function<Conditions, @Nullable T> part) {
        Stream<Conditions> changes = holding(tick)
                .filter(event -> event.stretch() == null && event.include(Links.ANY, Links.ANY, Links.ANY))
                .map(Event::network)
                .filter(Objects::nonNull);
        return Stream.concat(Stream.of(usual), changes)
                .map(part)
                .filter(Objects::nonNull)
                .reduce((earlier, later) -> later);
    }

    private Stream<Event> holding(long tick) {
        return events.stream().filter(event -> event.startTick(timing) <= tick && tick < event.endTick(timing));
    }
}
