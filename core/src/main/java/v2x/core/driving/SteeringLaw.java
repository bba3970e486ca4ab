package v2x.core.driving;

import v2x.core.config.Choice;

/** A lateral controller with its own vehicle model. It takes the speed as given, so it works with any controller. */
@Choice("steering law")
public interface SteeringLaw {
    /** Steering for one vehicle, from its offset to its lane's centre and its heading relative to the road. */
    Steering start(double offsetM, double headingRad, double tickS);

    /** One vehicle's motion across its lane. Offsets, headings and curvatures are positive to the left. */
    interface Steering {
        /** Advances one tick. */
        void step(double speedMps, double roadCurvaturePerM);

        /** From the lane's centre. */
        double offsetM();

        /** Relative to the road. */
        double headingRad();

        /** The angle of the front wheels to the vehicle's axis, or NaN if the model has none. */
        default double steeringRad() {
            return Double.NaN;
        }
    }
}
