package v2x.world;

import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import v2x.core.channel.Dice;
import v2x.core.channel.Seeds;
import v2x.core.driving.Reading;
import v2x.core.driving.Readings;
import v2x.core.driving.Surroundings;
import v2x.core.scenario.Scenario;

/** The noise and the latency of the sensors. */
public final class SensorErrors {
    private final Scenario.Sensors settings;
    private final Seeds seeds;
    private final long delayedSamples;
    private final Map<Integer, ArrayDeque<Readings>> delayed = new HashMap<>();

    public SensorErrors(Scenario scenario) {
        settings = scenario.sensors();
        seeds = scenario.seeds();
        delayedSamples = settings.latency().dividedBy(settings.period());
    }

    /** What reaches the vehicle in a slot. Until the latency has passed, that is its first sample. */
    public Readings measure(int slot, String viewer, Readings exact, long tick) {
        Readings taken = exact;
        if (settings.noiseM() > 0 || settings.speedNoiseMps() > 0) {
            taken = new Readings(
                    exact.ahead() == null ? null : noisy(viewer, exact.ahead(), tick),
                    exact.beside() == null
                            ? null
                            : exact.beside().stream()
                                    .map(other -> noisy(viewer, other, tick))
                                    .toList(),
                    exact.around() == null ? null : noisy(viewer, exact.around(), tick),
                    exact.light(),
                    exact.speedLimitMps());
        }
        if (delayedSamples == 0) {
            return taken;
        }
        ArrayDeque<Readings> queue = delayed.computeIfAbsent(slot, unused -> new ArrayDeque<>());
        queue.add(taken);
        return queue.size() > delayedSamples ? queue.remove() : queue.element();
    }

    /** Clears a slot for its next vehicle. */
    public void forget(int slot) {
        delayed.remove(slot);
    }

    private Surroundings noisy(String viewer, Surroundings around, long tick) {
        return new Surroundings(
                noisy(viewer, around.ahead(), tick),
                noisy(viewer, around.behind(), tick),
                noisy(viewer, around.streamAhead(), tick),
                noisy(viewer, around.streamBehind(), tick),
                noisy(viewer, around.waiting(), tick),
                around.redLightM());
    }

    private Surroundings.@Nullable Seen noisy(String viewer, Surroundings.@Nullable Seen seen, long tick) {
        return seen == null
                ? null
                : new Surroundings.Seen(noisy(viewer, seen.reading(), tick), seen.connected(), seen.merging());
    }

    private Reading noisy(String viewer, Reading seen, long tick) {
        Dice dice = Dice.of(seeds.at(tick), viewer, seen.id(), "sensor");
        return new Reading(
                seen.id(),
                seen.lane(),
                seen.positionM() + settings.noiseM() * error(dice.forPurpose("position"), tick),
                Math.max(0, seen.speedMps() + settings.speedNoiseMps() * error(dice.forPurpose("speed"), tick)),
                seen.accelMps2(),
                seen.lengthM());
    }

    private static double error(Dice dice, long tick) {
        return Math.max(-Scenario.Sensors.NOISE_LIMIT, Math.min(Scenario.Sensors.NOISE_LIMIT, dice.normal(tick)));
    }
}
