package v2x.control.fuel;

import static v2x.core.speed.FastMinMax.max;
import static v2x.core.speed.FastMinMax.min;

/**
 * The emission model of Ahn, Rakha, Trani and Van Aerde (2002): the exponential of a cubic in speed and acceleration.
 * The tables come from a secondary source, and are not checked against the printed ones.
 */
@SuppressWarnings("ImmutableEnumChecker") // the tables are never changed or handed out
public enum VtMicroEmissions {
    CO2(
            new double[][] {
                {6.914935279, 0.2173, 0.00023538, -0.00036388},
                {0.02754, 0.00968, -0.00175, 8.35e-5},
                {-0.00020699, -0.00010138, 1.966e-5, -1.02e-6},
                {9.8e-7, 3.66e-7, -1.08e-7, 8.5e-9}
            },
            new double[][] {
                {6.914935279, -0.03203, -0.00917, -0.0002886},
                {0.02843, 0.00853, 0.00115, -3.06e-6},
                {-0.00022659, -6.594e-5, -1.289e-5, -2.68e-7},
                {1.11e-6, 3.2e-7, 7.56e-8, 2.95e-9}
            }),
    CO(
            new double[][] {
                {0.536115279, 0.34035, -0.01806, 0.00144},
                {0.09477, -0.03006, 0.00742, -0.00046903},
                {-0.00141, 0.00087632, -0.0001435, 1.02e-5},
                {7.67e-6, -4.71e-6, 8.09e-7, -9.09e-8}
            },
            new double[][] {
                {0.536115279, -0.02867, 0.03164, 0.00504},
                {0.08851, 0.0193, -0.00040576, -0.00036151},
                {-0.00113, -0.00027067, 3.309e-5, 8.85e-6},
                {5.5e-6, 1.05e-6, -2.36e-7, -4.9e-8}
            }),
    HC(
            new double[][] {
                {-0.909074721, 0.11863, 0.00379, 0.000222},
                {0.04189, -0.00883, 0.00243, -0.00017612},
                {-0.00065862, 0.00023592, 9.79e-6, 1.03e-6},
                {4e-6, -5.96e-7, -2.02e-7, -2.44e-8}
            },
            new double[][] {
                {-0.909074721, -0.14428, -0.01287, -0.001},
                {0.03132, 0.02164, 0.00314, 0.00017181},
                {-0.00032229, -0.00038224, -4.446e-5, -1.17e-6},
                {1.77e-6, 1.82e-6, 1.79e-7, 3.32e-10}
            }),
    NOX(
            new double[][] {
                {-1.080284721, 0.23686, 0.00147, -7.822e-5},
                {0.01791, 0.04053, -0.00375, 0.00010522},
                {0.00024118, -0.00040783, -1.284e-5, 1.52e-6},
                {-1.06e-6, 9.42e-7, 1.86e-7, 4.42e-9}
            },
            new double[][] {
                {-1.080284721, 0.20845, 0.02193, 0.00088155},
                {0.02111, 0.01067, 0.00655, 0.00062653},
                {0.00016295, -3.23e-5, -9.429e-5, -1.01e-5},
                {-5.83e-7, 1.83e-7, 4.47e-7, 4.57e-8}
            });

    // By power of km/h, then by power of km/h/s.
    private final double[][] accelerating;
    private final double[][] braking;

    VtMicroEmissions(double[][] accelerating, double[][] braking) {
        this.accelerating = accelerating;
        this.braking = braking;
    }

    /** The inputs are clamped to the range of the fit, outside which the rates are absurd. */
    public double mgPerS(double speedMps, double accelMps2) {
        double s = max(0, min(120, 3.6 * speedMps));
        double x = max(-5, min(min(9, 12 - 0.075 * s), 3.6 * accelMps2));
        double[][] table = x >= 0 ? accelerating : braking;
        double exponent = 0;
        for (int i = 3; i >= 0; i--) {
            double[] k = table[i];
            exponent = exponent * s + k[0] + x * (k[1] + x * (k[2] + x * k[3]));
        }
        return StrictMath.exp(exponent);
    }
}
