package v2x.control.eco;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import v2x.control.fuel.KamalFuelModel;

/**
 * Finds the merging order that takes the least fuel, by predicting each under the tracker.
 *
 * @param leastSpacingM what vehicles of different legs must keep, front to front, once either is in the merging area
 */
public record MergeOrderSearch(LqTracker tracker, double leastSpacingM) {
    /** A position counts from the start of the merging area. */
    public record Motion(double positionM, double speedMps) {}

    /** An order, written with M for the next of the main line and R for the next of the ramp, and how it would go. */
    public record Prediction(String order, double fuelMl, double leastSpacingM) {}

    /** Every interleaving that keeps each leg's order, alphabetically. */
    public static List<String> orders(int main, int ramp) {
        if (main == 0 || ramp == 0) {
            return List.of("M".repeat(main) + "R".repeat(ramp));
        }
        return Stream.concat(
                        orders(main - 1, ramp).stream().map(rest -> "M" + rest),
                        orders(main, ramp - 1).stream().map(rest -> "R" + rest))
                .toList();
    }

    /** The members of both legs, each given front first, in an order. */
    public static <T> List<T> arrange(String order, List<T> main, List<T> ramp) {
        Iterator<T> fromMain = main.iterator();
        Iterator<T> fromRamp = ramp.iterator();
        var string = new ArrayList<T>();
        for (int i = 0; i < order.length(); i++) {
            string.add(order.charAt(i) == 'M' ? fromMain.next() : fromRamp.next());
        }
        return string;
    }

    /** The tracker's state for vehicles in order. */
    public static double[] stateOf(List<Motion> string) {
        double[] x = new double[2 * string.size()];
        for (int i = 0; i < string.size(); i++) {
            x[i] = string.get(i).positionM();
            x[string.size() + i] = string.get(i).speedMps();
        }
        return x;
    }

    /**
     * The least fuel among the orders that keep the spacing, or else the widest spacing. An order must end in a main
     * vehicle: fuel over a fixed time can favour leaving the ramp for last, where nobody makes room for it.
     */
    public Prediction best(List<Motion> main, List<Motion> ramp) {
        return orders(main.size(), ramp.size()).stream()
                .filter(order -> main.isEmpty() || order.endsWith("M"))
                .map(order -> predict(order, main, ramp))
                .reduce((best, next) -> beats(next, best) ? next : best)
                .orElseThrow();
    }

    private boolean beats(Prediction one, Prediction other) {
        return other.leastSpacingM() >= leastSpacingM
                ? one.leastSpacingM() >= leastSpacingM && one.fuelMl() < other.fuelMl()
                : one.leastSpacingM() > other.leastSpacingM();
    }

    public Prediction predict(String order, List<Motion> main, List<Motion> ramp) {
        int n = order.length();
        double dt = tracker.tuning().stepS();
        double[] x = stateOf(arrange(order, main, ramp));
        double fuelMl = 0;
        double leastM = Double.POSITIVE_INFINITY;
        for (int step = 0; step < tracker.tuning().steps(); step++) {
            double[] u = tracker.commandsMps2(step, x);
            for (int i = 0; i < n; i++) {
                fuelMl += KamalFuelModel.fuelMlPerS(x[n + i], u[i]) * dt;
                x[i] += x[n + i] * dt + u[i] * dt * dt / 2;
                x[n + i] += u[i] * dt;
                if (i > 0 && order.charAt(i) != order.charAt(i - 1) && Math.max(x[i - 1], x[i]) >= 0) {
                    leastM = Math.min(leastM, x[i - 1] - x[i]);
                }
            }
        }
        return new Prediction(order, fuelMl, leastM);
    }
}
