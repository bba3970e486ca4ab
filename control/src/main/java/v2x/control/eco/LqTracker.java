package v2x.control.eco;

import java.util.HashMap;
import java.util.Map;
import org.ejml.simple.SimpleMatrix;

/**
 * A linear-quadratic tracker over a finite horizon, for a string of vehicles in merging order. The state is
 * x = (p1..pn, v1..vn), and the tracked output is the spacings and the speeds. The string's absolute position is
 * unobserved, so an algebraic Riccati solver would not do.
 */
public final class LqTracker {
    /** The horizon, targets, weights and limits. The weights are relative to 1 on each squared acceleration. */
    public record Tuning(
            double stepS,
            int steps,
            double speedMps,
            double spacingM,
            double spacingWeight,
            double speedWeight,
            double accelMps2,
            double brakeMps2,
            double topSpeedMps) {}

    /** u = feed - feedback x. */
    private record Gain(SimpleMatrix feedback, SimpleMatrix feed) {}

    private final Tuning tuning;
    private final Map<Integer, Gain[]> gainsBySize = new HashMap<>();

    public LqTracker(Tuning tuning) {
        this.tuning = tuning;
    }

    public Tuning tuning() {
        return tuning;
    }

    /** The accelerations at a step of the horizon, before any limit. Live control always takes step 0. */
    public double[] unlimitedMps2(int step, double[] x) {
        int n = x.length / 2;
        Gain gain = gainsBySize.computeIfAbsent(n, this::gains)[step];
        // On the bare arrays, which hold a matrix row by row: one search comes here 36,000 times.
        double[] feedback = gain.feedback().getDDRM().getData();
        double[] u = gain.feed().getDDRM().getData().clone();
        for (int i = 0; i < n; i++) {
            for (int j = 0; j < x.length; j++) {
                u[i] -= feedback[i * x.length + j] * x[j];
            }
        }
        return u;
    }

    public double[] commandsMps2(int step, double[] x) {
        double[] u = unlimitedMps2(step, x);
        for (int i = 0; i < u.length; i++) {
            double v = x[u.length + i];
            double mostMps2 = Math.min(tuning.accelMps2(), (tuning.topSpeedMps() - v) / tuning.stepS());
            u[i] = Math.max(Math.max(-tuning.brakeMps2(), -v / tuning.stepS()), Math.min(mostMps2, u[i]));
        }
        return u;
    }

    private Gain[] gains(int n) {
        double dt = tuning.stepS();
        SimpleMatrix a = SimpleMatrix.identity(2 * n);
        var b = new SimpleMatrix(2 * n, n);
        var c = new SimpleMatrix(2 * n - 1, 2 * n);
        var q = new SimpleMatrix(2 * n - 1, 2 * n - 1);
        var r = new SimpleMatrix(2 * n - 1, 1);
        for (int i = 0; i < n; i++) {
            a.set(i, n + i, dt);
            b.set(i, i, dt * dt / 2);
            b.set(n + i, i, dt);
            if (i < n - 1) {
                c.set(i, i, 1);
                c.set(i, i + 1, -1);
                q.set(i, i, tuning.spacingWeight());
                r.set(i, 0, tuning.spacingM());
            }
            c.set(n - 1 + i, n + i, 1);
            q.set(n - 1 + i, n - 1 + i, tuning.speedWeight());
            r.set(n - 1 + i, 0, tuning.speedMps());
        }
        SimpleMatrix cqc = c.transpose().mult(q).mult(c);
        SimpleMatrix cqr = c.transpose().mult(q).mult(r);
        SimpleMatrix s = cqc;
        SimpleMatrix v = cqr;
        var gains = new Gain[tuning.steps()];
        for (int k = gains.length - 1; k >= 0; k--) {
            // Ky = (R + B'SB)^-1 B',  K = Ky S A,  f = Ky V
            SimpleMatrix ky =
                    SimpleMatrix.identity(n).plus(b.transpose().mult(s).mult(b)).solve(b.transpose());
            SimpleMatrix feedback = ky.mult(s).mult(a);
            gains[k] = new Gain(feedback, ky.mult(v));
            // F = A - BK,  S = C'QC + A'SF,  V = F'V + C'Qr
            SimpleMatrix closed = a.minus(b.mult(feedback));
            s = cqc.plus(a.transpose().mult(s).mult(closed));
            s = s.plus(s.transpose()).divide(2);
            v = closed.transpose().mult(v).plus(cqr);
        }
        return gains;
    }
}
