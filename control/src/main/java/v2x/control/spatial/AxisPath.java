package v2x.control.spatial;

/** Where a sequence of inputs takes one axis, and what that costs. */
final class AxisPath {
    final double[] inputs;
    final double[] values;
    final double[] slopes;
    final double cost;

    /** Inputs beyond the problem's steps are ignored. */
    AxisPath(AxisProblem problem, double[] inputs, double stepM) {
        int steps = problem.inputPrices.length;
        this.inputs = inputs;
        values = new double[steps + 1];
        slopes = new double[steps + 1];
        values[0] = problem.value;
        slopes[0] = problem.slope;
        double sum = 0;
        for (int i = 0; i < steps; i++) {
            values[i + 1] = values[i] + stepM * slopes[i] + stepM * stepM / 2 * inputs[i];
            slopes[i + 1] = slopes[i] + stepM * inputs[i];
            sum += (problem.inputWeight * inputs[i] + problem.inputPrices[i]) * inputs[i];
        }
        for (int i = 0; i <= steps; i++) {
            double error = values[i] - problem.targetValue;
            sum += problem.valueWeights[i] * error * error + problem.slopeWeights[i] * slopes[i] * slopes[i];
        }
        cost = sum;
    }
}
