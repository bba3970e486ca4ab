package v2x.bench;

import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import v2x.control.fuel.KamalFuelModel;
import v2x.control.fuel.VtMicroEmissions;
import v2x.core.speed.FastMinMax;

/**
 * The long platoon's arithmetic alone, in flat arrays on one core: each tick's estimate, law, motion and sums, and each
 * round's emissions and digest. It has no nodes, messages, loss, sensors or files. It prints its vehicle-steps a second.
 */
public final class BareSteps {
    private static final int VEHICLES = 1000;
    private static final int ROUNDS = 3000;
    private static final int TICKS = 10;
    private static final double TICK_S = 0.01;
    private static final VtMicroEmissions[] POLLUTANTS = VtMicroEmissions.values();

    private final double[] positionsM = new double[VEHICLES];
    private final double[] speedsMps = new double[VEHICLES];
    private final double[] accelsMps2 = new double[VEHICLES];
    private final double[] sums = new double[VEHICLES];

    /** A vehicle's state and one message's fate take twelve numbers of the digest. */
    private final ByteBuffer digested = ByteBuffer.allocate(VEHICLES * 12 * Long.BYTES);

    private BareSteps() {
        Arrays.setAll(positionsM, vehicle -> -25.0 * vehicle);
        Arrays.fill(speedsMps, 20);
    }

    public static void main(String[] arguments) throws NoSuchAlgorithmException {
        var platoon = new BareSteps();
        MessageDigest sha = MessageDigest.getInstance("SHA-256");
        long startNanos = System.nanoTime();
        for (int round = 0; round < ROUNDS; round++) {
            // Back to front, so that each reads the state of the last border.
            for (int vehicle = VEHICLES - 1; vehicle > 0; vehicle--) {
                platoon.follow(vehicle);
            }
            platoon.speedsMps[0] = 20 + StrictMath.sin(0.2 * round * TICKS * TICK_S);
            platoon.positionsM[0] += platoon.speedsMps[0] * TICKS * TICK_S;
            sha.update(platoon.digested.array());
        }
        double seconds = (double) (System.nanoTime() - startNanos) / 1e9;
        if (!Double.isFinite(Arrays.stream(platoon.sums).sum())) {
            throw new IllegalStateException("the platoon has diverged");
        }
        System.out.println((double) VEHICLES * ROUNDS * TICKS / seconds);
    }

    private void follow(int vehicle) {
        double aheadMps2 = accelsMps2[vehicle - 1];
        double x = positionsM[vehicle];
        double v = speedsMps[vehicle];
        double a = 0;
        double sum = 0;
        for (int tick = 0; tick < TICKS; tick++) {
            double ageS = tick * TICK_S;
            double aheadM = positionsM[vehicle - 1] + speedsMps[vehicle - 1] * ageS + aheadMps2 * ageS * ageS / 2;
            double asked =
                    1.4 * (aheadM - x - (5 + v)) + 0.3 * (v - speedsMps[vehicle - 1] - aheadMps2 * ageS) + aheadMps2;
            a = FastMinMax.max(-v / TICK_S, FastMinMax.max(-3, FastMinMax.min(3, asked)));
            double next = v + a * TICK_S;
            sum += ((v * v + v * next + next * next) / 3 + a * a + KamalFuelModel.fuelMlPerS(v, a)) * TICK_S;
            sum += v * FastMinMax.max(0, a + 0.0981 + 0.0003 * v * v) * TICK_S;
            x += v * TICK_S + a * TICK_S * TICK_S / 2;
            v = next;
        }
        for (VtMicroEmissions pollutant : POLLUTANTS) {
            sum += pollutant.mgPerS(speedsMps[vehicle], (v - speedsMps[vehicle]) / (TICKS * TICK_S));
        }
        positionsM[vehicle] = x;
        speedsMps[vehicle] = v;
        accelsMps2[vehicle] = a;
        sums[vehicle] += sum;
        digested.position(vehicle * 12 * Long.BYTES).putDouble(x).putDouble(v).putDouble(a);
    }
}
