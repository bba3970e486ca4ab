package v2x.study.measure;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import v2x.core.InputException;
import v2x.core.units.Dimension;
import v2x.input.config.InputErrors;
import v2x.results.files.DecimalWriter;
import v2x.results.metrics.LoggedFigure;

/** A bound on one of a run's numbers, such as {@code min_gap_m > 2}. */
public record Requirement(String measure, String relation, double bound) {
    public static final Requirement NO_COLLISION = new Requirement(SummaryValues.COLLISIONS, "==", 0);

    /** Only a name under log may hold spaces. */
    private static final Pattern FORM =
            Pattern.compile("([^\\s<>=!]+|[^\\s<>=!]*log\\.[^<>=!]*?)\\s*(<=|>=|==|!=|<|>|=)\\s*([^<>=]+)");

    /** {@code where} is the flag, or the file and line. */
    public static Requirement parse(String text, String where) {
        MetricLabels labels = MetricLabels.installed();
        String context = where + " " + InputErrors.quote(text);
        Matcher parts = FORM.matcher(text.replace("≥", ">=")
                .replace("≤", "<=")
                .replace('\u00a0', ' ')
                .strip());
        if (!parts.matches()) {
            throw new InputException(context + ": write one comparison, such as 'min_gap_m > 2'. It needs quotes in a"
                    + " shell, and may use <, <=, >, >=, == or !=.");
        }
        String measure = parts.group(1);
        SummaryValues.check(measure, context, labels, List.of());
        String unit = labels.unit(measure);
        double bound = inUnitOf(unit, parts.group(3))
                .map(BigDecimal::doubleValue)
                .filter(Double::isFinite)
                .orElseThrow(() -> new InputException(context + ": " + InputErrors.quote(parts.group(3))
                        + " is no number"
                        + (unit.isEmpty() ? "" : " of " + unit)
                        + ". Write one such as 2.5, with a point."));
        return new Requirement(measure, parts.group(2).equals("=") ? "==" : parts.group(2), bound);
    }

    /** One that {@link #toString} wrote. Its figure may be that of a plugin which is not loaded now. */
    static Requirement restore(String text) {
        MatchResult parts = FORM.matcher(text).results().findFirst().orElseThrow();
        return new Requirement(parts.group(1), parts.group(2), Double.parseDouble(parts.group(3)));
    }

    /** A bare number is in the figure's own unit. */
    private static Optional<BigDecimal> inUnitOf(String unit, String quantity) {
        if (Dimension.isBare(quantity)) {
            return Dimension.NUMBER.parse(quantity);
        }
        return Dimension.LINEAR.stream()
                .flatMap(dimension -> dimension.parse("1 " + unit).stream()
                        .flatMap(one ->
                                dimension.parse(quantity).stream().map(si -> si.divide(one, MathContext.DECIMAL128))))
                .findFirst();
    }

    /** A run that lacks the number misses, except that a missing minimum, as with no gap at all, is infinite. */
    public boolean heldBy(Map<String, Double> numbers) {
        Double value = numbers.get(measure);
        if (value == null) {
            return measure.matches("(.*\\.)?min_[^.]*") && holdsAt(Double.POSITIVE_INFINITY);
        }
        return holdsAt(value);
    }

    private boolean holdsAt(double value) {
        return switch (relation) {
            case "<" -> value < bound;
            case "<=" -> value <= bound;
            case ">" -> value > bound;
            case ">=" -> value >= bound;
            case "==" -> value == bound;
            default -> value != bound;
        };
    }

    /** Whether a run that has come this far must miss, whatever it does next. */
    boolean lostWith(long collisions, double minGapM) {
        return switch (measure) {
            case SummaryValues.COLLISIONS ->
                (double) collisions >= bound
                        && (relation.startsWith("<") || relation.equals("=="))
                        && !holdsAt((double) collisions);
            case SummaryValues.MIN_GAP -> relation.startsWith(">") && !holdsAt(minGapM);
            default -> false;
        };
    }

    /** "min_gap_m > 2 (it is 1.3)". */
    public String outcome(Map<String, Double> numbers) {
        Double value = numbers.get(measure);
        LoggedFigure logged = LoggedFigure.parse(measure);
        if (value == null && logged != null) {
            return this + " (" + UnloggedFigures.reason(logged, numbers.keySet()) + ")";
        }
        return this
                + (value == null ? " (the run has no such figure)" : " (it is " + DecimalWriter.format(value, 6) + ")");
    }

    @Override
    public String toString() {
        return measure + " " + relation + " " + Dimension.NUMBER.format(bound);
    }
}
