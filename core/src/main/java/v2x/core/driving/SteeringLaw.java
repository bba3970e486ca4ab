package v2x.core.driving;

import v2x.core.config.Choice;

/** A lateral controller with its own vehicle model. It takes the speed as given, so it works with any controller. */
@Choice("steering law")
public interface SteeringLaw {
    /** Steering for one vehicle that starts so far from its lane's centre, and so askew. */
    Steering start(double offsetM, double headingRad, double tickS);

    interface Steering {
        /** Advances one tick. */
        void step(double speedMps, double roadCurvaturePerM);

        double offsetM();

        double headingRad();
    }
}
