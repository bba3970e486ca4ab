package v2x.core.node;

import org.jspecify.annotations.Nullable;
import v2x.core.config.AddedField;
import v2x.core.driving.Controller;
import v2x.core.message.VehicleState;

/**
 * What a vehicle really did in one round. Only the conductor and the monitor see it.
 *
 * @param spacing what its controller aims for, if it aims for a distance
 * @param merging whether it signals that it is leaving the ramp
 * @param guarded whether its guard is on, which needs more readings of other lanes
 */
public record Truth(
        VehicleState state,
        TickSums sums,
        @Nullable Spacing spacing,
        @Nullable Conduct conduct,
        boolean merging,
        boolean guarded) {
    /** Of a vehicle whose guard is off. */
    public Truth(
            VehicleState state, TickSums sums, @Nullable Spacing spacing, @Nullable Conduct conduct, boolean merging) {
        this(state, sums, spacing, conduct, merging, false);
    }

    /** Of a vehicle that has not driven yet. */
    public static Truth atStart(VehicleState state) {
        return new Truth(state, new TickSums(0, 0, 0, state.speedMps(), state.speedMps(), 0), null, null, false);
    }

    /** The angle of its front wheels, or null unless its steering law models them. */
    public @Nullable Double steeringRad() {
        return conduct == null ? null : conduct.steeringRad();
    }

    public String mode() {
        return conduct == null ? Controller.USUAL_MODE : conduct.mode();
    }

    /**
     * How it was driven, where there is something to say.
     *
     * @param guardS how long the guard overrode the command
     * @param steeringRad the angle of its front wheels, if its steering law models them
     */
    public record Conduct(
            String mode,
            double guardS,
            int plans,
            int infeasiblePlans,
            @Nullable Double headwayErrorS,
            @AddedField @Nullable Integer laneChange,
            @AddedField @Nullable Double steeringRad) {
        /** With no request for a change of lane, and no steering angle. */
        public Conduct(String mode, double guardS, int plans, int infeasiblePlans, @Nullable Double headwayErrorS) {
            this(mode, guardS, plans, infeasiblePlans, headwayErrorS, null, null);
        }
    }
    /** Integrals and extremes over the round's ticks. */
    public record TickSums(
            double speedSquaredM2ps,
            double accelSquaredM2ps3,
            double energyJpkg,
            double minSpeedMps,
            double maxSpeedMps,
            double fuelMl) {}

    /** The wanted front-to-front distance to the predecessor in the order. */
    public record Spacing(String predecessor, double desiredM) {}
}
