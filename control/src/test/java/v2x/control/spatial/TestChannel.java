package v2x.control.spatial;

import java.util.SplittableRandom;
import java.util.function.IntPredicate;

/** {@code delivers} is asked once for each receiver of each announcement, with the tick at which it is sent. */
record TestChannel(int delayTicks, IntPredicate delivers) {
    static final TestChannel PERFECT = new TestChannel(0, tick -> true);
    /** One message in five, 200 ms late. */
    static final TestChannel FAULTY = new TestChannel(20, tick -> tick % 50 == 0);

    static TestChannel silent(double fromS, double toS) {
        return new TestChannel(0, tick -> tick < 100 * fromS || tick >= 100 * toS);
    }

    /** Independent loss at each receiver, and 200 ms of delay. */
    static TestChannel lossy(double loss, long seed) {
        var random = new SplittableRandom(seed);
        return new TestChannel(20, tick -> random.nextDouble() >= loss);
    }
}
