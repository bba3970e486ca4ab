package v2x.control.chain;

import java.util.List;
import org.jspecify.annotations.Nullable;
import v2x.core.config.Key;
import v2x.core.config.TypeName;
import v2x.core.driving.Reading;
import v2x.core.driving.Situation;
import v2x.core.units.Dimension;

/** The six controllers, which differ only in the terms of {@link TrafficControlLaw} that they have. */
public final class TrafficControlVariants {
    static final double MOST = 100;
    static final String ALPHA = "the gain on the speed that the gap calls for, in 1/s";
    static final String BETA = "the gain on the sensed speed of the vehicle ahead, in 1/s";
    static final String BETA_REFERENCE = "the gain on the reference speed, in 1/s";
    static final String BETA_A = "a gain for each vehicle heard beyond the one ahead, nearest first, in 1/s";
    static final String BETA_B = "the gain on the mean speed of the vehicles heard behind, in 1/s";
    static final String REFERENCE = "the speed to track; that of the vehicle ahead if left out";
    static final String DELAY = "the time from measuring to acting";
    static final String RANGE = "the speed that it wants at each gap, and its top speed";
    static final String DROP = "whether it leaves out a vehicle that has been silent for stale.timeout";

    private TrafficControlVariants() {}

    /** A law that listens behind, even while its gain on that is zero. */
    public interface RearListeningLaw extends TrafficControlLaw {
        @Override
        default boolean looksBack() {
            return true;
        }
    }

    /** A law with no term for the gap. With no reference and nobody in sight, it holds its speed. */
    public interface CruisingLaw extends TrafficControlLaw {
        @Nullable
        Double referenceMps();

        @Override
        default double forwardMps(Situation now) {
            Double givenMps = referenceMps();
            Reading seen = now.readings().ahead();
            return givenMps != null ? givenMps : seen == null ? now.speedMps() : seen.speedAfterMps(now.readingsAgeS());
        }
    }

    @TypeName(value = "cc", doc = "cruise control with a delay: tracks a reference speed, and ignores the gap")
    public record Cc(
            @Key(value = "beta", fallback = "0.5", min = -MOST, max = MOST, doc = BETA_REFERENCE)
            double beta,

            @Key(value = "reference", unit = Dimension.SPEED, fallback = Key.ABSENT, min = 0, doc = REFERENCE) @Nullable
            Double referenceMps,

            @Key(value = "delay", unit = Dimension.TIME, fallback = "600ms", max = 10, doc = DELAY)
            double delayS,

            @Key(value = "range", fallback = "{}", doc = RANGE)
            RangePolicy range)
            implements CruisingLaw {}

    @TypeName(value = "tc", doc = "traffic control: cc that also answers to a connected vehicle behind")
    public record Tc(
            @Key(value = "beta", fallback = "0.5", min = -MOST, max = MOST, doc = BETA_REFERENCE)
            double beta,

            @Key(value = "betaB", fallback = "0.2", min = -MOST, max = MOST, doc = BETA_B)
            double betaB,

            @Key(value = "reference", unit = Dimension.SPEED, fallback = Key.ABSENT, min = 0, doc = REFERENCE) @Nullable
            Double referenceMps,

            @Key(value = "delay", unit = Dimension.TIME, fallback = "600ms", max = 10, doc = DELAY)
            double delayS,

            @Key(value = "range", fallback = "{}", doc = RANGE)
            RangePolicy range,

            @Key(value = "drop", fallback = "false", doc = DROP)
            boolean drop)
            implements CruisingLaw, RearListeningLaw {}

    @TypeName(value = "range-acc", doc = "adaptive cruise control by a range policy, with a delay")
    public record RangeAcc(
            @Key(value = "alpha", fallback = "0.4", min = -MOST, max = MOST, doc = ALPHA)
            double alpha,

            @Key(value = "beta", fallback = "0.5", min = -MOST, max = MOST, doc = BETA)
            double beta,

            @Key(value = "delay", unit = Dimension.TIME, fallback = "600ms", max = 10, doc = DELAY)
            double delayS,

            @Key(value = "range", fallback = "{}", doc = RANGE)
            RangePolicy range)
            implements TrafficControlLaw {}

    @TypeName(
            value = "atc",
            doc = "adaptive traffic control: range-acc that also answers to a connected vehicle behind")
    public record Atc(
            @Key(value = "alpha", fallback = "0.4", min = -MOST, max = MOST, doc = ALPHA)
            double alpha,

            @Key(value = "beta", fallback = "0.5", min = -MOST, max = MOST, doc = BETA)
            double beta,

            @Key(value = "betaB", fallback = "0.2", min = -MOST, max = MOST, doc = BETA_B)
            double betaB,

            @Key(value = "delay", unit = Dimension.TIME, fallback = "600ms", max = 10, doc = DELAY)
            double delayS,

            @Key(value = "range", fallback = "{}", doc = RANGE)
            RangePolicy range,

            @Key(value = "drop", fallback = "false", doc = DROP)
            boolean drop)
            implements RearListeningLaw {}

    @TypeName(value = "ccc", doc = "connected cruise control: range-acc that also answers to connected vehicles ahead")
    public record Ccc(
            @Key(value = "alpha", fallback = "0.4", min = -MOST, max = MOST, doc = ALPHA)
            double alpha,

            @Key(value = "beta", fallback = "0.3", min = -MOST, max = MOST, doc = BETA)
            double beta,

            @Key(value = "betaA", fallback = "0.2", min = -MOST, max = MOST, doc = BETA_A)
            List<Double> betaA,

            @Key(value = "delay", unit = Dimension.TIME, fallback = "600ms", max = 10, doc = DELAY)
            double delayS,

            @Key(value = "range", fallback = "{}", doc = RANGE)
            RangePolicy range,

            @Key(value = "drop", fallback = "false", doc = DROP)
            boolean drop)
            implements TrafficControlLaw {}

    @TypeName(value = "ctc", doc = "connected traffic control: ccc that also answers to a connected vehicle behind")
    public record Ctc(
            @Key(value = "alpha", fallback = "0.4", min = -MOST, max = MOST, doc = ALPHA)
            double alpha,

            @Key(value = "beta", fallback = "0.3", min = -MOST, max = MOST, doc = BETA)
            double beta,

            @Key(value = "betaA", fallback = "0.2", min = -MOST, max = MOST, doc = BETA_A)
            List<Double> betaA,

            @Key(value = "betaB", fallback = "0.2", min = -MOST, max = MOST, doc = BETA_B)
            double betaB,

            @Key(value = "delay", unit = Dimension.TIME, fallback = "600ms", max = 10, doc = DELAY)
            double delayS,

            @Key(value = "range", fallback = "{}", doc = RANGE)
            RangePolicy range,

            @Key(value = "drop", fallback = "false", doc = DROP)
            boolean drop)
            implements RearListeningLaw {}
}
