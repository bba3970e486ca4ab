package v2x.radio.air;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import v2x.core.channel.RadioModel;
import v2x.core.config.Key;
import v2x.core.units.Dimension;

/** The keys that both built-in radios have, and what follows from them alone. */
public interface RadioKeys extends RadioModel {
    int LARGEST_FRAME_BYTES = 2304;

    double powerDbm();

    double breakpointM();

    double shadowingDb();

    double sensitivityDbm();

    Map<String, Double> sizesBytes();

    Background background();

    /** See {@link LoadParameters#airtimeS}. */
    double airtimeS(double bytes);

    @Override
    default double frameBytes(String kind, double usualBytes) {
        return sizesBytes().getOrDefault(kind, usualBytes);
    }

    @Override
    default Set<String> sizedKinds() {
        return sizesBytes().keySet();
    }

    @Override
    default OptionalDouble backgroundPerKm() {
        return OptionalDouble.of(background().perKm());
    }

    @Override
    default Optional<LoadParameters> loadParameters(RadioSetup setup) {
        return Optional.of(new LoadParameters(
                Propagation.distanceM(this, (double) Power.ofDbm(sensitivityDbm())),
                this::airtimeS,
                background().stretchM(setup.road()),
                background().frameBytes(setup),
                Background.period(setup)));
    }

    /** The objection to a frame above {@link #mostFrameBytes}, or to too large a background. */
    default Optional<String> sizeObjection(RadioSetup setup) {
        int mostBytes = mostFrameBytes();
        return tooLarge("network.message_size", setup.messageBytes(), mostBytes)
                .or(() -> tooLarge("its background.size", background().frameBytes(setup), mostBytes))
                .or(() -> sizesBytes().entrySet().stream()
                        .flatMap(size -> tooLarge("its sizes." + size.getKey(), size.getValue(), mostBytes).stream())
                        .findFirst())
                .or(() -> background().objection(setup.road()));
    }

    private static Optional<String> tooLarge(String key, double bytes, int mostBytes) {
        return bytes <= mostBytes
                ? Optional.empty()
                : Optional.of("carries at most " + mostBytes + " bytes in a frame, but " + key + " is "
                        + (long) Math.ceil(bytes) + " bytes. Make it smaller.");
    }

    @Retention(RetentionPolicy.RUNTIME)
    @Target(ElementType.RECORD_COMPONENT)
    @Key(
            value = "power_dbm",
            unit = Dimension.POWER_LEVEL,
            fallback = "23",
            min = -30,
            max = 33,
            doc = "the power that every station sends, in dBm")
    @interface PowerKey {}

    @Retention(RetentionPolicy.RUNTIME)
    @Target(ElementType.RECORD_COMPONENT)
    @Key(
            value = "breakpoint",
            unit = Dimension.LENGTH,
            fallback = "164m",
            min = 3,
            max = 10_000,
            doc = "where the path-loss exponent turns from 2 to 4")
    @interface BreakpointKey {}

    @Retention(RetentionPolicy.RUNTIME)
    @Target(ElementType.RECORD_COMPONENT)
    @Key(
            value = "shadowing_db",
            unit = Dimension.ATTENUATION,
            fallback = "3",
            min = 0,
            max = 20,
            doc = "the deviation of a frame's power at a receiver, in dB")
    @interface ShadowingKey {}

    @Retention(RetentionPolicy.RUNTIME)
    @Target(ElementType.RECORD_COMPONENT)
    @Key(
            value = "noise_dbm",
            unit = Dimension.POWER_LEVEL,
            fallback = "-95",
            min = -130,
            max = -30,
            doc = "the noise in the whole 10 MHz, in dBm")
    @interface NoiseKey {}

    @Retention(RetentionPolicy.RUNTIME)
    @Target(ElementType.RECORD_COMPONENT)
    @Key(
            value = "sizes",
            unit = Dimension.SIZE,
            fallback = "{}",
            positive = true,
            max = LARGEST_FRAME_BYTES,
            doc = "the whole frame by kind of message, in place of network.message_size")
    @interface SizesKey {}

    @Retention(RetentionPolicy.RUNTIME)
    @Target(ElementType.RECORD_COMPONENT)
    @Key(value = "background", fallback = "{}", doc = "stations that only load the channel")
    @interface BackgroundKey {}

    @Retention(RetentionPolicy.RUNTIME)
    @Target(ElementType.RECORD_COMPONENT)
    @Key(
            value = "warm_up",
            fallback = "0s",
            needsUnit = true,
            doc = "messages and busy ratios before this time stay out of the radio's figures")
    @interface WarmUpKey {}
}
