package v2x.control.stability;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;

/**
 * The roots of a characteristic function within a box. A delay gives it infinitely many, so stability is judged by
 * counting them with the argument principle. They are located only for display.
 *
 * @param reachPerS how far the box reaches to the right, upwards and downwards
 * @param stepPerS a step along the imaginary axis in which the function cannot turn full circle
 */
record CharacteristicRoots(double reachPerS, double stepPerS) {
    /** A root nearer to the imaginary axis than this lies on it. */
    static final double MARGIN_PER_S = 1e-7;

    private static final int OUTER_STEPS = 8;
    private static final int MOST_HALVINGS = 30;
    private static final int MOST_NEWTON_STEPS = 40;
    private static final double[] SEED_LINES_PER_S = {2, 0.5, 0.1, 0, -0.1, -0.25, -0.5, -1, -2};

    /** Zeros less poles to the right of a vertical line, of a function that is real on the real axis. */
    int countRightOf(double rePerS, UnaryOperator<Complex> f) {
        // The upper half of the box's edge, anticlockwise. The lower half mirrors it.
        var path = new ArrayList<Complex>();
        for (int i = 0; i < OUTER_STEPS; i++) {
            path.add(new Complex(reachPerS, reachPerS * i / OUTER_STEPS));
        }
        for (int i = OUTER_STEPS; i > 0; i--) {
            path.add(new Complex(rePerS + (reachPerS - rePerS) * i / OUTER_STEPS, reachPerS));
        }
        double[] heights = frequenciesPerS();
        for (int i = heights.length - 1; i >= 0; i--) {
            path.add(new Complex(rePerS, heights[i]));
        }
        path.add(new Complex(rePerS, 0));
        double turnRad = 0;
        Complex last = f.apply(path.get(0));
        for (int i = 1; i < path.size(); i++) {
            Complex next = f.apply(path.get(i));
            turnRad += turnRad(f, path.get(i - 1), last, path.get(i), next, MOST_HALVINGS);
            last = next;
        }
        return (int) Math.round(turnRad / Math.PI);
    }

    private static double turnRad(
            UnaryOperator<Complex> f, Complex from, Complex atFrom, Complex to, Complex atTo, int halvings) {
        Complex middle = from.plus(to).times(0.5);
        Complex atMiddle = f.apply(middle);
        // Where the function is nearly straight, it cannot have gone round zero unseen.
        double bend = atMiddle.minus(atFrom.plus(atTo).times(0.5)).abs();
        if (halvings > 0 && bend > 0.25 * Math.min(atMiddle.abs(), Math.min(atFrom.abs(), atTo.abs()))) {
            return turnRad(f, from, atFrom, middle, atMiddle, halvings - 1)
                    + turnRad(f, middle, atMiddle, to, atTo, halvings - 1);
        }
        return atMiddle.times(atFrom.conjugate()).angleRad()
                + atTo.times(atMiddle.conjugate()).angleRad();
    }

    /** Frequencies from 0.001 to the top of the box: fine near zero, where the long waves are, and growing at the top. */
    double[] frequenciesPerS() {
        var heights = DoubleStream.builder();
        for (double w = 0.001; w < reachPerS; w += Math.min(0.2 * w, stepPerS * Math.max(1, w))) {
            heights.add(w);
        }
        return heights.add(reachPerS).build().toArray();
    }

    /** The zeros that Newton's method reaches from all over the box, rightmost first and without their mirror images. */
    List<Complex> find(List<UnaryOperator<Complex>> factors) {
        var found = new ArrayList<Complex>();
        double[] heights = frequenciesPerS();
        for (UnaryOperator<Complex> f : factors) {
            for (double rePerS : SEED_LINES_PER_S) {
                for (double imPerS : heights) {
                    addRootNear(f, new Complex(rePerS, imPerS), found);
                }
            }
        }
        found.sort(Comparator.comparingDouble(root -> -root.re()));
        return found;
    }

    private void addRootNear(UnaryOperator<Complex> f, Complex seed, List<Complex> found) {
        Complex s = seed;
        for (int i = 0; i < MOST_NEWTON_STEPS && s.abs() < 2 * reachPerS; i++) {
            Complex value = f.apply(s);
            Complex step = value.over(f.apply(s.plus(1e-7)).minus(value).times(1e7));
            s = s.minus(step);
            if (step.abs() < 1e-10 && value.abs() < 1e-6) {
                var root = new Complex(s.re(), Math.abs(s.im()) < 1e-7 ? 0 : Math.abs(s.im()));
                if (root.im() <= reachPerS
                        && found.stream().noneMatch(known -> known.minus(root).abs() < 1e-5)) {
                    found.add(root);
                }
                return;
            }
        }
    }

    /** Every vehicle of a ring can move on by the same distance, which is a root at zero and no instability. */
    static List<Complex> withoutZero(List<Complex> roots) {
        return roots.stream().filter(root -> root.abs() > 1e-6).toList();
    }
}
