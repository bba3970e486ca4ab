package v2x.study.analysis;

import java.util.Locale;
import v2x.control.stability.LinearisedString;
import v2x.results.report.LabelledRow;

/** The stability of one set of gains. {@code hasRing} is false for a law that cannot drive on a ring. */
record StabilityVerdict(int unstableRoots, LinearisedString.Peak peak, boolean hasRing, boolean ringStable) {

    static StabilityVerdict of(LinearisedString string) {
        return new StabilityVerdict(
                string.unstableRoots(), string.peak(), string.ring() > 0, string.unstableRingRoots() == 0);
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

    void addTo(LabelledRow row) {
        row.add("unstable_roots", unstableRoots)
                .add("plant_stable", plantStable())
                .add("string_stable", stringStable())
                .add("peak_gain", AnalysisResult.cell(peakGain()))
                .add("peak_radps", AnalysisResult.cell(plantStable() ? peak.omegaRadPerS() : Double.NaN))
                .add("ring_stable", hasRing ? String.valueOf(ringStable) : "");
    }

    /** With enough digits that a slight amplification does not read as 1. */
    static String inWords(LinearisedString.Peak peak) {
        int digits = peak.amplifies() && peak.gain() < 1.001 ? 1 - (int) Math.floor(Math.log10(peak.gain() - 1)) : 3;
        return String.format(Locale.ROOT, "%." + digits + "f at %.3f rad/s", peak.gain(), peak.omegaRadPerS());
    }
}
