package v2x.control.stability;

import java.util.List;

/** Vehicles near a steady speed, as a linear system. Frequencies are in rad/s and roots in 1/s. */
public interface LinearisedString {
    int USUAL_RING = 24;

    /** How much a swing in speed at this frequency grows from the head to the tail. */
    double gain(double omegaRadPerS);

    /** The frequencies to look at, ascending. Beyond the last, nothing is amplified or nothing is sent. */
    double[] frequenciesRadPerS();

    /** How many roots lie on or to the right of the imaginary axis, on the open road. */
    int unstableRoots();

    /** The roots of the controller's own loop, rightmost first and without their mirror images. */
    List<Complex> roots();

    /** How many vehicles the ring has, or 0 for a law that cannot drive on one. */
    int ring();

    /** How many roots lie to the right of the imaginary axis on the ring. */
    int unstableRingRoots();

    /** The ring's roots but the one at zero, rightmost first and without their mirror images. */
    List<Complex> ringRoots();

    record Peak(double gain, double omegaRadPerS) {
        /** The gain tends to 1 at low frequency, so rounding needs some room. */
        public boolean amplifies() {
            return !(gain <= 1 + 1e-9);
        }
    }

    default boolean stringStable() {
        return unstableRoots() == 0 && !peak().amplifies();
    }

    default Peak peak() {
        double[] omegas = frequenciesRadPerS();
        var best = new Peak(gain(omegas[0]), omegas[0]);
        double before = best.gain();
        double here = gain(omegas[1]);
        for (int i = 1; i < omegas.length; i++) {
            int next = Math.min(i + 1, omegas.length - 1);
            double after = gain(omegas[next]);
            if (here > before && here >= after) {
                Peak local = peakBetween(omegas[i - 1], omegas[next]);
                best = local.gain() > best.gain() + 1e-12 ? local : best;
            }
            before = here;
            here = after;
        }
        return best;
    }

    /** A ternary search, which finds even a resonance that is narrower than the grid. */
    private Peak peakBetween(double fromRadPerS, double toRadPerS) {
        double low = fromRadPerS;
        double high = toRadPerS;
        while (high - low > 1e-6 * high) {
            double third = (high - low) / 3;
            if (gain(low + third) < gain(high - third)) {
                low += third;
            } else {
                high -= third;
            }
        }
        return new Peak(gain(low), low);
    }
}
