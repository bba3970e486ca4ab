package v2x.control.spatial;

import java.util.Arrays;

/**
 * Optimal control of one double integrator in space: {@code value' = slope}, {@code slope' = input}. Along the road
 * these are the errors in headway, pace and pace slope; across it the offset, heading and curvature. The two axes are
 * independent. State arrays run over nodes 0 to N, and their bounds hold from node 1 on.
 */
final class AxisProblem {
    final double value;
    final double slope;
    final double inputWeight;
    final double[] valueWeights;
    final double[] slopeWeights;
    /** Each input u adds {@code inputPrice * u} to the cost. */
    final double[] inputPrices;

    final Bounds values;
    final Bounds slopes;
    final Bounds inputs;
    double targetValue;

    /** Bounds on a sequence, open until they are set. */
    static final class Bounds {
        final double[] min;
        final double[] max;

        Bounds(int size) {
            min = new double[size];
            max = new double[size];
            Arrays.fill(min, Double.NEGATIVE_INFINITY);
            Arrays.fill(max, Double.POSITIVE_INFINITY);
        }

        Bounds copy() {
            var copy = new Bounds(min.length);
            System.arraycopy(min, 0, copy.min, 0, min.length);
            System.arraycopy(max, 0, copy.max, 0, max.length);
            return copy;
        }

        void narrow(int index, double least, double most) {
            min[index] = Math.max(min[index], least);
            max[index] = Math.min(max[index], most);
        }
    }

    AxisProblem(int steps, double value, double slope, double inputWeight) {
        this.value = value;
        this.slope = slope;
        this.inputWeight = inputWeight;
        valueWeights = new double[steps + 1];
        slopeWeights = new double[steps + 1];
        inputPrices = new double[steps];
        values = new Bounds(steps + 1);
        slopes = new Bounds(steps + 1);
        inputs = new Bounds(steps);
    }

    private AxisProblem(AxisProblem other) {
        value = other.value;
        slope = other.slope;
        inputWeight = other.inputWeight;
        valueWeights = other.valueWeights;
        slopeWeights = other.slopeWeights;
        inputPrices = other.inputPrices;
        values = other.values.copy();
        slopes = other.slopes;
        inputs = other.inputs;
        targetValue = other.targetValue;
    }

    /** The same problem with value bounds of its own, to be narrowed. All else is shared. */
    AxisProblem branch() {
        return new AxisProblem(this);
    }
}
