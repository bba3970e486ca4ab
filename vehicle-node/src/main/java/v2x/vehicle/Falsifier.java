package v2x.vehicle;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import v2x.core.channel.Dice;
import v2x.core.message.MergeReport;
import v2x.core.message.Payload;
import v2x.core.message.PlannedPath;
import v2x.core.message.VehicleState;
import v2x.core.node.Briefing;
import v2x.core.scenario.Event;
import v2x.core.scenario.Falsification;
import v2x.core.scenario.Falsification.StateValues;
import v2x.core.scenario.Timing;

/** Stands between a vehicle and its radio, and changes its states, plans and merge reports as its events say. */
final class Falsifier {
    private final Timing timing;
    private final Dice dice;
    private final List<Event> events = new ArrayList<>();

    /** By tick, what it knew and planned, as far back as a replay reaches. */
    private final NavigableMap<Long, VehicleState> states = new TreeMap<>();

    private final NavigableMap<Long, PlannedPath> plans = new TreeMap<>();
    private long keptTicks;

    private @Nullable Event frozenBy;
    private @Nullable VehicleState frozenState;
    private Map.@Nullable Entry<Long, PlannedPath> frozenPlan;

    Falsifier(String vehicle, Briefing briefing) {
        timing = briefing.timing();
        dice = briefing.scenario().dice(vehicle, "falsify");
    }

    /** Takes the events in order of time, before any has begun. */
    void add(Event event) {
        events.add(event);
        keptTicks = Math.max(keptTicks, replayTicks(requireNonNull(event.falsify())));
    }

    private long replayTicks(Falsification lie) {
        return lie.replay() == null ? 0 : timing.tickAtOrAfter(lie.replay().toNanos());
    }

    /** The radio to send through at this border, at which the vehicle knows its state to be {@code known}. */
    BiConsumer<String, Payload> before(BiConsumer<String, Payload> radio, long tick, VehicleState known) {
        keep(states, tick, known);
        Event event = holdingAt(tick);
        VehicleState claimed = event == null ? known : claim(event, tick, known);
        return (topic, payload) -> {
            if (payload instanceof PlannedPath plan) {
                keep(plans, tick, plan);
            }
            radio.accept(topic, event == null ? payload : falsified(payload, event, tick, claimed));
        };
    }

    private <T> void keep(NavigableMap<Long, T> byTick, long tick, T value) {
        byTick.put(tick, value);
        byTick.headMap(at(byTick, tick - keptTicks).getKey()).clear();
    }

    /** The newest at a tick, or the oldest of all if a replay reaches back further than the vehicle's time on the road. */
    private static <T> Map.Entry<Long, T> at(NavigableMap<Long, T> byTick, long tick) {
        return requireNonNullElse(byTick.floorEntry(tick), byTick.firstEntry());
    }

    private @Nullable Event holdingAt(long tick) {
        for (int i = events.size() - 1; i >= 0; i--) {
            Event event = events.get(i);
            if (event.startTick(timing) <= tick && tick < event.endTick(timing)) {
                return event;
            }
        }
        return null;
    }

    private VehicleState claim(Event event, long tick, VehicleState known) {
        Falsification lie = requireNonNull(event.falsify());
        if (lie.frozen() && !event.equals(frozenBy)) {
            frozenBy = event;
            frozenState = known;
            frozenPlan = null;
        }
        VehicleState from = lie.frozen()
                ? requireNonNull(frozenState)
                : at(states, tick - replayTicks(lie)).getValue();
        double positionM = value(lie, StateValues::positionM, "position", from.positionM(), tick);
        double offsetM = value(lie, StateValues::lateralM, "lateral", from.offsetM(), tick);
        return new VehicleState(
                from.lane(),
                from.originLane(),
                positionM,
                Math.max(0, value(lie, StateValues::speedMps, "speed", from.speedMps(), tick)),
                value(lie, StateValues::accelMps2, "accel", from.accelMps2(), tick),
                value(lie, StateValues::accelMps2, "accel", from.commandMps2(), tick),
                offsetM,
                from.headingRad(),
                from.lengthM(),
                from.displaced(positionM - from.positionM(), offsetM - from.offsetM())
                        .map());
    }

    private double value(
            Falsification lie, Function<StateValues, @Nullable Double> field, String name, double own, long tick) {
        double deviation = given(lie.noise(), field, 0);
        double noise = deviation == 0 ? 0 : deviation * dice.forPurpose(name).normal(tick);
        return given(lie.constant(), field, own) + given(lie.offset(), field, 0) + noise;
    }

    private static double given(
            @Nullable StateValues values, Function<StateValues, @Nullable Double> field, double otherwise) {
        return values == null ? otherwise : requireNonNullElse(field.apply(values), otherwise);
    }

    private Payload falsified(Payload payload, Event event, long tick, VehicleState claimed) {
        if (payload instanceof VehicleState) {
            return claimed;
        }
        if (payload instanceof MergeReport report) {
            return new MergeReport(
                    report.leg(),
                    report.enteredS(),
                    claimed.positionM(),
                    claimed.speedMps(),
                    report.committed(),
                    report.humans());
        }
        if (!(payload instanceof PlannedPath)) {
            return payload;
        }
        Falsification lie = requireNonNull(event.falsify());
        Map.Entry<Long, PlannedPath> made = at(plans, tick - replayTicks(lie));
        if (lie.frozen()) {
            frozenPlan = requireNonNullElse(frozenPlan, made);
            made = frozenPlan;
        }
        return FalsifiedPlan.of(made.getValue(), timing.seconds(tick - made.getKey()), claimed);
    }
}
