package v2x.core.scenario;

import java.time.Duration;
import org.jspecify.annotations.Nullable;
import v2x.core.config.Key;
import v2x.core.units.Dimension;

/** The section {@code traffic}: when and where throughput and delay are measured. */
public record Survey(
        @Key(value = "warm_up", fallback = "0s", doc = "the time at the start that the figures leave out")
        Duration warmUp,

        @Key(
                value = "count_at",
                unit = Dimension.LENGTH,
                fallback = Key.ABSENT,
                doc = "where vehicles are counted and the zone of delay ends; the exit, or else the merge")
        @Nullable
        Double countAtM,

        @Key(
                value = "free_speed",
                unit = Dimension.SPEED,
                fallback = Key.ABSENT,
                positive = true,
                doc = "the speed at which there is no delay; each vehicle's own speed key if left out")
        @Nullable
        Double freeSpeedMps) {}
