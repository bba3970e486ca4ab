package v2x.control.fuel;

/**
 * The polynomial fuel model of Kamal et al., in the form of equation 8 of Zhao et al. (docs/models/traffic.md has both
 * references). Braking is charged the rate of steady driving.
 */
public final class KamalFuelModel {
    private KamalFuelModel() {}

    public static double fuelMlPerS(double speedMps, double accelMps2) {
        double v = speedMps;
        double steady = 0.1569 + v * (2.450e-2 + v * (-7.415e-4 + v * 5.975e-5));
        return steady + Math.max(accelMps2, 0) * (0.07224 + v * (9.681e-2 + v * 1.075e-3));
    }
}
