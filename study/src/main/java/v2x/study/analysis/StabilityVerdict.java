package v2x.study.analysis;

import java.util.List;
import java.util.Locale;
import v2x.control.stability.LinearisedString;

/** The stability of one set of gains. */
record StabilityVerdict(int unstableRoots, LinearisedString.Peak peak, boolean ringStable) {
    static final List<String> COLUMNS =
            List.of("unstable_roots", "plant_stable", "string_stable", "peak_gain", "peak_radps", "ring_stable");

    static StabilityVerdict of(LinearisedString string) {
        return new StabilityVerdict(string.unstableRoots(), string.peak(), string.unstableRingRoots() == 0);
    }

    boolean plantStable() {
        return unstableRoots == 0;
    }

    boolean stringStable() {
        return plantStable() && !peak.amplifies();
    }

    /** NaN where the plant is unstable, since no steady swing sets in there. */
    double peakGain() {
        return plantStable() ? peak.gain() : Double.NaN;
    }

    List<String> cells() {
        return List.of(
                Integer.toString(unstableRoots),
                Boolean.toString(plantStable()),
                Boolean.toString(stringStable()),
                AnalysisResult.cell(peakGain()),
                AnalysisResult.cell(plantStable() ? peak.omegaRadPerS() : Double.NaN),
                Boolean.toString(ringStable));
    }

    /** With enough digits that a slight amplification does not read as 1. */
    static String inWords(LinearisedString.Peak peak) {
        int digits = peak.amplifies() && peak.gain() < 1.001 ? 1 - (int) Math.floor(Math.log10(peak.gain() - 1)) : 3;
        return String.format(Locale.ROOT, "%." + digits + "f at %.3f rad/s", peak.gain(), peak.omegaRadPerS());
    }
}
