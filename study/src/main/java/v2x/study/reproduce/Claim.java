package v2x.study.reproduce;

import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** One result of a paper. {@code reason} is shown if ours differs from the paper's or the reference's. */
record Claim(
        String id,
        String what,
        String unit,
        ClaimMeasure ours,
        @Nullable StatedValue paper,
        @Nullable StatedValue reference,
        String reason) {
    static Claim read(String id, PaperKeys keys, PaperSources sources) {
        PaperSources own = sources.within(keys);
        var claim = new Claim(
                id,
                keys.text("what"),
                keys.text("unit", ""),
                PaperKeys.read(keys.value("ours"), measure -> ClaimMeasure.read(measure, own)),
                keys.has("paper") ? PaperKeys.read(keys.value("paper"), StatedValue::read) : null,
                keys.has("reference") ? PaperKeys.read(keys.value("reference"), StatedValue::read) : null,
                keys.text("reason", ""));
        if (claim.paper == null && claim.reference == null && !claim.ours.isWallTime()) {
            throw keys.mistake("paper", "is missing. Give the paper's value, the reference's or both.");
        }
        return claim;
    }

    ClaimVerdict verdict(OptionalDouble value) {
        if (value.isEmpty()) {
            return ClaimVerdict.NOT_RUN;
        }
        if (ours.isWallTime()) {
            return ClaimVerdict.MEASURED;
        }
        boolean asReference = reference != null && reference.accepted().holds(value.getAsDouble());
        if (paper == null) {
            return asReference ? ClaimVerdict.MATCHES_REFERENCE : ClaimVerdict.DIFFERS_FROM_REFERENCE;
        }
        if (paper.accepted().holds(value.getAsDouble())) {
            return reference == null || asReference ? ClaimVerdict.MATCHES : ClaimVerdict.MATCHES_PAPER_ONLY;
        }
        if (reference == null) {
            return ClaimVerdict.DIFFERS;
        }
        return asReference ? ClaimVerdict.DIFFERS_AS_REFERENCE : ClaimVerdict.DIFFERS_FROM_BOTH;
    }
}
