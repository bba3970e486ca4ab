package v2x.core.scenario;

import java.time.Duration;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import v2x.core.InputException;
import v2x.core.config.Key;
import v2x.core.units.Dimension;

/** What a vehicle sends in place of the state that it knows. The parts apply in the order in which they stand here. */
public record Falsification(
        @Key(value = "frozen", fallback = "false", doc = "send its first state of the event again and again")
        boolean frozen,

        @Key(value = "replay", fallback = Key.ABSENT, positive = true, doc = "send its state of this long ago as new")
        @Nullable
        Duration replay,

        @Key(value = "constant", fallback = Key.ABSENT, doc = "values that it claims, whatever its own are") @Nullable
        StateValues constant,

        @Key(value = "offset", fallback = Key.ABSENT, doc = "what it adds to its values") @Nullable
        StateValues offset,

        @Key(value = "noise", fallback = Key.ABSENT, doc = "the deviations of normal errors, drawn for each message")
        @Nullable
        StateValues noise) {

    /** A vehicle keeps what it has sent for this long at most. */
    private static final Duration LONGEST_REPLAY = Duration.ofMinutes(10);

    /** A number for some of a state's fields. */
    public record StateValues(
            @Key(
                    value = "position",
                    unit = Dimension.LENGTH,
                    fallback = Key.ABSENT,
                    min = -1e6,
                    max = 1e6,
                    doc = "along the road")
            @Nullable
            Double positionM,

            @Key(
                    value = "speed",
                    unit = Dimension.SPEED,
                    fallback = Key.ABSENT,
                    min = -1000,
                    max = 1000,
                    doc = "a claimed speed is never below zero")
            @Nullable
            Double speedMps,

            @Key(
                    value = "accel",
                    unit = Dimension.ACCELERATION,
                    fallback = Key.ABSENT,
                    min = -1000,
                    max = 1000,
                    doc = "both its acceleration and its command")
            @Nullable
            Double accelMps2,

            @Key(
                    value = "lateral",
                    unit = Dimension.LENGTH,
                    fallback = Key.ABSENT,
                    min = -100,
                    max = 100,
                    doc = "to the left of the road's centre line")
            @Nullable
            Double lateralM) {

        public StateValues {
            if (positionM == null && speedMps == null && accelMps2 == null && lateralM == null) {
                throw new InputException("it names no value. Add position, speed, accel or lateral.");
            }
        }
    }

    public Falsification {
        if (!frozen && replay == null && constant == null && offset == null && noise == null) {
            throw new InputException("it changes nothing. Add offset, constant, noise, frozen or replay, as in"
                    + " falsify: {offset: {speed: 3m/s}}.");
        }
        if (frozen && replay != null) {
            throw new InputException("a state is either frozen or replayed. Leave out one of them.");
        }
        if (replay != null && replay.compareTo(LONGEST_REPLAY) > 0) {
            throw new InputException("replay reaches back 600s at most. Write a shorter time.");
        }
        if (constant != null && constant.speedMps() != null && constant.speedMps() < 0) {
            throw new InputException("constant.speed is below zero, which no state can say. Write 0m/s or more.");
        }
        if (noise != null
                && Stream.of(noise.positionM(), noise.speedMps(), noise.accelMps2(), noise.lateralM())
                        .anyMatch(deviation -> deviation != null && deviation < 0)) {
            throw new InputException("noise gives deviations, and one is below zero. Leave out the minus sign.");
        }
    }
}
