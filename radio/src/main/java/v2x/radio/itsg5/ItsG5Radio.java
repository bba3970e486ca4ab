package v2x.radio.itsg5;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import v2x.core.config.Key;
import v2x.core.config.TypeName;
import v2x.core.units.Dimension;
import v2x.input.config.ConfigEncoder;
import v2x.radio.air.Background;
import v2x.radio.air.ErrorCurve;
import v2x.radio.air.RadioKeys;

/**
 * IEEE 802.11p on one 10 MHz channel. The thresholds and the error curve are those of Sepulcre et al., <i>Analytical
 * Models of the Performance of IEEE 802.11p Vehicle to Vehicle Communications</i>, 2021.
 */
@TypeName(value = "its-g5", doc = "IEEE 802.11p: carrier sense, back-off and ETSI congestion control on one channel")
public record ItsG5Radio(
        @PowerKey double powerDbm,
        @BreakpointKey double breakpointM,
        @ShadowingKey double shadowingDb,

        @Key(
                value = "sensitivity_dbm",
                unit = Dimension.POWER_LEVEL,
                fallback = "-85",
                min = -130,
                max = -30,
                doc = "the weakest frame that is noticed, in dBm")
        double sensitivityDbm,

        @NoiseKey double noiseDbm,
        @SizesKey Map<String, Double> sizesBytes,
        @BackgroundKey Background background,
        @WarmUpKey Duration warmUp,

        @Key(
                value = "rate",
                unit = Dimension.BIT_RATE,
                fallback = "6Mbit/s",
                doc = "3, 4.5, 6, 9, 12, 18, 24 or 27Mbit/s")
        double rateBitsPerS,

        @Key(
                value = "access",
                fallback = "best-effort",
                doc = "the access category, which sets AIFS and the contention window")
        AccessCategory access,

        @Key(
                value = "send_jitter",
                fallback = "1ms",
                needsUnit = true,
                doc = "how much a station's moment of sending varies from message to message")
        Duration sendJitter,

        @Key(value = "dcc", fallback = "none", doc = "congestion control by ETSI TS 102 687")
        DccMode dcc)
        implements RadioKeys {
    private static final List<Double> RATES_BITS_PER_S = List.of(3e6, 4.5e6, 6e6, 9e6, 12e6, 18e6, 24e6, 27e6);
    private static final int PREAMBLE_MICROS = 40;
    private static final int SYMBOL_MICROS = 8;
    private static final int SERVICE_AND_TAIL_BITS = 22;
    private static final double BANDWIDTH_HZ = 10e6;

    public ItsG5Radio {
        if (!RATES_BITS_PER_S.contains(rateBitsPerS)) {
            throw new IllegalArgumentException(
                    "rate must be 3, 4.5, 6, 9, 12, 18, 24 or 27 Mbit/s. Write one with its unit, as in rate: 6Mbit/s.");
        }
    }

    @Override
    public ItsG5Medium open(RadioSetup setup) {
        return new ItsG5Medium(this, setup);
    }

    @Override
    public Optional<String> objection(RadioSetup setup) {
        return sizeObjection(setup);
    }

    @Override
    public int mostFrameBytes() {
        return LARGEST_FRAME_BYTES;
    }

    @Override
    public List<String> warnings(RadioSetup setup) {
        if (setup.round().toNanos()
                >= HandOver.SPREAD * (double) HandOver.nodePeriod(setup).toNanos()) {
            return List.of();
        }
        return List.of("its-g5 spreads a border's messages over the beacon period of "
                + ConfigEncoder.format(setup.beacon().period()) + ", but a round lasts only "
                + ConfigEncoder.format(setup.round())
                + ", so many frames are late and arrive after their delay says. Set network.stagger: true, or give"
                + " sensors, RSUs, programs and recording periods that are multiples of the beacon's.");
    }

    @Override
    public double airtimeS(double bytes) {
        return (double) airtimeMicros((int) Math.ceil(bytes)) / 1e6;
    }

    long airtimeMicros(int bytes) {
        long bitsPerSymbol = Math.round(rateBitsPerS * SYMBOL_MICROS / 1e6);
        long symbols = (SERVICE_AND_TAIL_BITS + 8L * bytes + bitsPerSymbol - 1) / bitsPerSymbol;
        return PREAMBLE_MICROS + SYMBOL_MICROS * symbols;
    }

    /** The points are given by Eb/N0, which is the SINR times the bandwidth over the bit rate. */
    ErrorCurve errorCurve() {
        double gainDb = 10 * StrictMath.log10(BANDWIDTH_HZ / rateBitsPerS);
        return new ErrorCurve(
                DoubleStream.of(5, 10, 15, 20, 25, 30, 35)
                        .map(db -> db - gainDb)
                        .toArray(),
                new double[] {1, 0.4, 0.015, 0.004, 0.003, 0.002, 0.001});
    }
}
