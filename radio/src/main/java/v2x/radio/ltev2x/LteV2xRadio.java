package v2x.radio.ltev2x;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import v2x.core.channel.CamRule;
import v2x.core.config.Key;
import v2x.core.config.TypeName;
import v2x.core.units.Dimension;
import v2x.input.config.ConfigEncoder;
import v2x.radio.air.Background;
import v2x.radio.air.ErrorCurve;
import v2x.radio.air.Power;
import v2x.radio.air.RadioKeys;

/**
 * The LTE sidelink in mode 4 on one 10 MHz channel. The thresholds and the error curves are those of Gonzalez-Martín et
 * al., <i>Analytical Models of the Performance of C-V2X Mode 4 Vehicular Communications</i>, 2019.
 */
@TypeName(value = "lte-v2x", doc = "C-V2X mode 4: stations sense the channel and reserve a resource for their beacons")
public record LteV2xRadio(
        @PowerKey double powerDbm,
        @BreakpointKey double breakpointM,
        @ShadowingKey double shadowingDb,

        @Key(
                value = "sensitivity_dbm",
                unit = Dimension.POWER_LEVEL,
                fallback = "-90.5",
                min = -130,
                max = -30,
                doc = "the weakest frame that is noticed, in dBm")
        double sensitivityDbm,

        @NoiseKey double noiseDbm,
        @SizesKey Map<String, Double> sizesBytes,
        @BackgroundKey Background background,
        @WarmUpKey Duration warmUp,

        @Key(value = "subchannels", fallback = "4", doc = "the messages that fit in a subframe of 1ms: 4 or 2")
        int subchannels,

        @Key(
                value = "keep",
                unit = Dimension.SHARE,
                fallback = "0%",
                max = 0.8,
                doc = "the chance to keep a resource when its count runs out")
        double keep,

        @Key(value = "ranking", fallback = "true", doc = "choose only among the quietest fifth of the resources")
        boolean ranking)
        implements RadioKeys {
    private static final int MOST_BYTES = 200;
    private static final List<Duration> PERIODS =
            List.of(Duration.ofMillis(20), Duration.ofMillis(50), Duration.ofMillis(100));
    private static final double RESOURCE_BLOCKS = 50;

    public LteV2xRadio {
        if (subchannels != 4 && subchannels != 2) {
            throw new IllegalArgumentException("subchannels is " + subchannels + ", but must be 4 or 2.");
        }
    }

    @Override
    public Medium open(RadioSetup setup) {
        return new LteV2xMedium(this, setup);
    }

    @Override
    public Optional<String> objection(RadioSetup setup) {
        if (setup.beacon() instanceof CamRule) {
            return Optional.of("reserves resources for beacons at a fixed period, but network.beacon is cam."
                    + " Set it to 20ms, 50ms or 100ms.");
        }
        if (!PERIODS.contains(setup.beacon().period())) {
            return Optional.of("reserves resources every 20ms, 50ms or 100ms, but network.beacon is "
                    + ConfigEncoder.format(setup.beacon().period()) + ". Set it to one of those.");
        }
        if (setup.round().toNanos() % (1000 * LteV2xMedium.SUBFRAME_MICROS) != 0) {
            return Optional.of("sends in subframes of 1ms, but a round lasts " + ConfigEncoder.format(setup.round())
                    + ". Make "
                    + (setup.round().equals(setup.tick())
                            ? "the tick"
                            : "the periods of sensors, RSUs, programs and recording")
                    + " whole milliseconds.");
        }
        return sizeObjection(setup);
    }

    @Override
    public int mostFrameBytes() {
        return MOST_BYTES;
    }

    @Override
    public double airtimeS(double bytes) {
        return (double) LteV2xMedium.SUBFRAME_MICROS / 1e6 / subchannels;
    }

    /** The noise in the resource blocks that one frame uses. */
    long frameNoise() {
        return Math.round((double) Power.ofDbm(noiseDbm) * (subchannels == 4 ? 10 : 12) / RESOURCE_BLOCKS);
    }

    /** For 190 B. Above 20 dB the chance drops in a step. */
    ErrorCurve errorCurve() {
        return new ErrorCurve(
                new double[] {-2, 0, 2, 4, 6, 8, 10, 12, 14, 16, 20, Math.nextUp(20.0)},
                subchannels == 4
                        ? new double[] {1, 1, 0.9, 0.7, 0.4, 0.13, 0.045, 0.017, 0.007, 0.001, 0.001, 0.0001}
                        : new double[] {1, 0.9, 0.7, 0.3, 0.09, 0.02, 0.002, 0.001, 0.001, 0.001, 0.001, 0.0001});
    }
}
