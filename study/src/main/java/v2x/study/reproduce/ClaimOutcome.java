package v2x.study.reproduce;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import v2x.results.files.DecimalWriter;

/** A claim with our values. */
record ClaimOutcome(Paper paper, Paper.PaperFigure figure, Claim claim, PaperData data) {
    private static final MathContext SHOWN = new MathContext(4);

    OptionalDouble value(LossChannel channel) {
        return channel == LossChannel.CLEAN || claim.ours().usesRuns()
                ? claim.ours().value(data, channel)
                : OptionalDouble.empty();
    }

    ClaimVerdict verdict() {
        return claim.verdict(value(LossChannel.CLEAN));
    }

    /** Whether the quick form gave it fewer seeds than the full one would, so that its verdict may be another. */
    boolean abridged() {
        return claim.ours()
                .needs()
                .anyMatch(need -> need instanceof DataNeed.RunNeed run
                        && run.point().of().seeds(LossChannel.CLEAN, data.scope)
                                != run.point().of().experiment.seeds());
    }

    /** Empty unless there is a difference, or a wall time, to explain. */
    String reason() {
        return verdict().needsReason() || verdict() == ClaimVerdict.MEASURED ? claim.reason() : "";
    }

    String what() {
        return claim.what() + (claim.unit().isEmpty() ? "" : " (" + claim.unit() + ")");
    }

    /** The paper's value, the reference's, and ours on each channel, as text. */
    List<String> shownValues() {
        return Stream.concat(
                        Stream.of(claim.paper(), claim.reference()).map(ClaimOutcome::shown),
                        data.scope.channels().stream().map(channel -> shown(value(channel))))
                .toList();
    }

    /** The headings of {@link #shownValues}. */
    static List<String> headings(ReproductionScope scope) {
        return Stream.concat(
                        Stream.of("Paper", "Reference", "Ours"),
                        scope.channels().stream().skip(1).map(channel -> channel.label))
                .toList();
    }

    private static String shown(@Nullable StatedValue stated) {
        return stated == null ? "–" : stated.text();
    }

    private static String shown(OptionalDouble value) {
        if (value.isEmpty()) {
            return "–";
        }
        double number = value.getAsDouble();
        if (!Double.isFinite(number)) {
            return "none";
        }
        // Four digits, but no fewer than two decimals, since an arrival at 106.96 s may be held to 0.05 s.
        return DecimalWriter.format(
                Math.abs(number) < 100 ? new BigDecimal(number).round(SHOWN).doubleValue() : number,
                Math.abs(number) < 100 ? 5 : Math.abs(number) < 1000 ? 2 : 0);
    }
}
