package v2x.radio.air;

import static java.util.Objects.requireNonNullElse;

import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import v2x.core.channel.CamRule;
import v2x.core.channel.RadioModel.RadioSetup;
import v2x.core.config.Key;
import v2x.core.road.Road;
import v2x.core.scenario.Event;
import v2x.core.scenario.SumoRoad;
import v2x.core.units.Dimension;

/** Stations that send a beacon and have no node or body. */
public record Background(
        @Key(
                value = "per_km",
                fallback = "0",
                min = 0,
                max = Event.MOST_BACKGROUND_PER_KM,
                doc = "stations on each kilometre, both ways together")
        double perKm,

        @Key(
                value = "length",
                unit = Dimension.LENGTH,
                fallback = "4000m",
                min = 10,
                max = 1e7,
                doc = "the stretch around the vehicles that they fill; on a ring or a SUMO network they fill it all")
        double lengthM,

        @Key(
                value = "speed",
                unit = Dimension.SPEED,
                fallback = "19.44m/s",
                min = 0,
                max = 100,
                doc = "their speed; every second one drives the other way")
        double speedMps,

        @Key(
                value = "size",
                unit = Dimension.SIZE,
                fallback = Key.ABSENT,
                positive = true,
                max = RadioKeys.LARGEST_FRAME_BYTES,
                doc = "their whole frame; network.message_size if left out")
        @Nullable
        Double sizeBytes) {
    /** Under lte-v2x, this many keep 200 MB of what they sensed. */
    static final int MOST_STATIONS = 10_000;

    private static final Duration PERIOD_UNDER_CAM = Duration.ofMillis(100);

    static Duration period(RadioSetup setup) {
        return setup.beacon() instanceof CamRule
                ? PERIOD_UNDER_CAM
                : setup.beacon().period();
    }

    double frameBytes(RadioSetup setup) {
        return requireNonNullElse(sizeBytes, setup.messageBytes());
    }

    double stretchM(Road road) {
        SumoRoad network = SumoRoad.of(road);
        if (network != null) {
            return new NetworkCarriageways(network).twoWayLengthM();
        }
        return road.closed() ? road.lapM() : lengthM;
    }

    static long stations(double densityPerKm, double stretchM) {
        return Math.round(densityPerKm * stretchM / 1000);
    }

    Optional<String> objection(Road road) {
        long stations = perKm == 0 ? 0 : stations(perKm, stretchM(road));
        return stations <= MOST_STATIONS
                ? Optional.empty()
                : Optional.of("takes at most " + MOST_STATIONS + " background stations, but would have " + stations
                        + ". Lower background.per_km, or shorten "
                        + (SumoRoad.of(road) != null
                                ? "the network's roads."
                                : road.closed() ? "the ring." : "background.length."));
    }
}
