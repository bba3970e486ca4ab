package v2x.control.qp;

/** The solver's two inner loops. They take a range [from, to) because its matrices are triangular or banded. */
final class Vectors {
    private Vectors() {}

    static double dot(double[] a, double[] b, int from, int to) {
        double sum = 0;
        for (int i = from; i < to; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }

    static void addScaled(double[] target, double scale, double[] source, int from, int to) {
        for (int i = from; i < to; i++) {
            target[i] += scale * source[i];
        }
    }
}
