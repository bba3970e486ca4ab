package v2x.radio.checks;

/** How far one figure of one case lies from its reference. */
record Deviation(String figure, String caseName, double size, double tolerance) {
    static Deviation absolute(String figure, String caseName, double measured, double reference, double tolerance) {
        return new Deviation(figure, caseName, Math.abs(measured - reference), tolerance);
    }

    static Deviation relative(String figure, String caseName, double measured, double reference, double tolerance) {
        return absolute(figure + ", relative", caseName, measured / reference, 1, tolerance);
    }

    /** NaN misses too. */
    boolean misses() {
        return !(size <= tolerance);
    }
}
