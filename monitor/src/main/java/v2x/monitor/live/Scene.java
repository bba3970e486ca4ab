package v2x.monitor.live;

import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonPropertyOrder;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import v2x.core.road.Pose;
import v2x.core.scenario.Timing;

/**
 * All that the page shows of one moment. It needs no earlier scene, so a browser may skip any. The page's types.d.ts
 * has the same fields.
 *
 * @param loss the share of all messages that was lost in the last few seconds
 * @param setLoss the loss that is set for all links, if it is a plain number; so is {@code setDelayS}
 * @param setBackgroundPerKm null unless the run has a radio that can have background stations
 * @param collisions how many there have been so far
 * @param apps what has become of the messages of applications so far, if the scenario has any
 * @param others on a SUMO network, the vehicles that are no nodes; {@code signals} has its traffic lights' states
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
record Scene(
        double timeS,
        List<Car> cars,
        List<LinkState> links,
        @Nullable Double loss,
        @Nullable BusyRatio busy,
        @Nullable Double setLoss,
        @Nullable Double setDelayS,
        @Nullable Double setBackgroundPerKm,
        long collisions,
        @Nullable AppTraffic apps,
        @Nullable List<OtherCar> others,
        @Nullable Map<String, String> signals) {
    private static final long PERIOD_NANOS = 100_000_000;

    /** A shared radio's busy ratio: the stations' mean and greatest in the last 100 ms, and their mean in the last second. */
    record BusyRatio(double mean, double max, double lastSecond) {}

    /** Counted at each receiver. */
    record AppTraffic(long delivered, long lost) {}

    /** An array and not an object, since a scene can have thousands. */
    @JsonFormat(shape = JsonFormat.Shape.ARRAY)
    @JsonPropertyOrder({"id", "x", "y", "headingRad", "lengthM", "widthM"})
    record OtherCar(String id, double x, double y, double headingRad, double lengthM, double widthM) {
        static OtherCar of(String id, Pose front, double lengthM, double widthM) {
            return new OtherCar(id, round(front.xM()), round(front.yM()), round(front.headingRad()), lengthM, widthM);
        }
    }

    /** A front bumper on the map. */
    record Spot(double x, double y, double headingRad) {
        static Spot of(Pose pose) {
            return new Spot(round(pose.xM()), round(pose.yM()), round(pose.headingRad()));
        }
    }

    /**
     * A vehicle. {@code policy} and {@code guard} are null where it does not report them.
     *
     * @param accelMps2 the mean since the last scene. That of one tick saws between messages, and can even have the other sign
     * @param path x and y in turn, of its plan if it is {@code planning}, else of its extrapolated motion
     * @param guarding whether the guard has overridden its controller since the last scene
     */
    @JsonInclude(JsonInclude.Include.NON_NULL)
    record Car(
            String id,
            Spot at,
            double positionM,
            double lengthM,
            double widthM,
            double speedMps,
            double accelMps2,
            @Nullable Double gapM,
            boolean radio,
            @Nullable String mode,
            @Nullable String policy,
            @Nullable Boolean guard,
            boolean guarding,
            boolean planning,
            List<Double> path,
            @JsonIgnore double maxBrakeMps2) {
        /** Gentler slowing is what lifting the foot gives. */
        private static final double BRAKE_LIGHT_MPS2 = -0.7;

        @JsonProperty
        boolean braking() {
            return accelMps2 < BRAKE_LIGHT_MPS2;
        }
    }

    /**
     * One node listening to another. {@code delivered} and {@code lost} count messages since the last scene.
     *
     * @param ghost where the receiver believes the sender to be, from a message of {@code ageS}
     * @param silent whether the receiver has given the sender up
     */
    @JsonInclude(JsonInclude.Include.NON_NULL)
    record LinkState(
            String from,
            String to,
            int delivered,
            int lost,
            @Nullable Double loss,
            boolean cut,
            @Nullable Spot ghost,
            @Nullable Double ageS,
            boolean silent,
            @Nullable Lie lie) {}

    /** How much a receiver overrates a sender's speed and acceleration, from a message that an event has falsified. */
    record Lie(double speedMps, double accelMps2) {}

    /** Scenes come ten times a simulated second, or with every round where those are longer. */
    static long roundsBetween(Timing timing) {
        return (timing.tickAtOrAfter(PERIOD_NANOS) + timing.roundTicks() - 1) / timing.roundTicks();
    }

    /** To three decimals, which keeps the JSON short. */
    static double round(double value) {
        return Math.rint(value * 1000) / 1000 + 0.0;
    }
}
