package v2x.core.scenario;

import java.time.Duration;
import org.jspecify.annotations.Nullable;
import v2x.core.config.Key;
import v2x.core.units.Dimension;

/** The section {@code handover}: how a vehicle chooses among the roadside units that have a range. */
public record HandoverSettings(
        @Key(
                value = "hysteresis",
                unit = Dimension.LENGTH,
                fallback = "20m",
                min = 0,
                doc = "how much nearer than the serving RSU another must be")
        double hysteresisM,

        @Key(
                value = "interruption",
                fallback = "50ms",
                needsUnit = true,
                max = 3600,
                doc = "how long no RSU serves a vehicle that changes")
        Duration interruption,

        @Key(
                value = "timeout",
                fallback = Key.ABSENT,
                needsUnit = true,
                positive = true,
                max = 3600,
                doc = "the silence after which a vehicle gives up an RSU; ten beacon periods if left out")
        @Nullable
        Duration timeout) {

    private static final HandoverSettings USUAL = new HandoverSettings(20, Duration.ofMillis(50), null);

    /** The scenario's, with {@code timeout} filled in. */
    public static HandoverSettings of(Scenario scenario) {
        HandoverSettings given = scenario.handover() == null ? USUAL : scenario.handover();
        return given.timeout != null
                ? given
                : new HandoverSettings(
                        given.hysteresisM,
                        given.interruption,
                        scenario.network().beacon().period().multipliedBy(10));
    }
}
