package v2x.study.risk;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import v2x.results.files.DecimalWriter;
import v2x.study.measure.IntervalEstimate;
import v2x.study.measure.Requirement;
import v2x.study.measure.Requirements;

/** An answer in words. It never states a probability of zero. */
final class RiskText {
    private static final List<String> THOUSANDS = List.of("million", "billion", "trillion");

    private RiskText() {}

    /** Two digits, as in 0.031 or 8.9e-5. */
    static String number(double value) {
        BigDecimal rounded = BigDecimal.valueOf(value).round(new MathContext(2)).stripTrailingZeros();
        int exponent = rounded.precision() - rounded.scale() - 1;
        if (exponent >= -3 && exponent < 15) {
            return exponent < 3 ? rounded.toPlainString() : count(rounded.longValue());
        }
        return rounded.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
    }

    /** Two digits too, as in 11,000 or 6.7 million. */
    private static String large(double value) {
        double rounded = BigDecimal.valueOf(value).round(new MathContext(2)).doubleValue();
        for (int i = 0; i < THOUSANDS.size(); i++) {
            double scaled = rounded / Math.pow(1000, i + 2);
            if (scaled >= 1 && scaled < 1000) {
                return number(scaled) + " " + THOUSANDS.get(i);
            }
        }
        return number(value);
    }

    static String count(long value) {
        return String.format(Locale.ROOT, "%,d", value);
    }

    static String of(SplittingEstimate estimate) {
        return (estimate.probability() > 0 ? number(estimate.probability()) : "no failure") + " after "
                + count(estimate.runs()) + " runs.";
    }

    static String interval(RiskAnswer answer) {
        IntervalEstimate probability = answer.probability();
        return answer.found()
                ? number(probability.low()) + " to " + number(probability.high())
                : "below " + number(probability.high());
    }

    /** The verdict comes first. */
    static List<String> sentences(RiskAnswer answer, Requirements requirements) {
        return answer.found() ? found(answer, requirements) : notFound(answer, requirements);
    }

    /** The verdict on several points. */
    static String range(List<RiskAnswer> answers, Requirements requirements) {
        DoubleSummaryStatistics found = answers.stream()
                .filter(RiskAnswer::found)
                .mapToDouble(answer -> answer.probability().value())
                .summaryStatistics();
        if (found.getCount() == 0) {
            return "No failure was found at any point: all runs met the requirement (" + requirements + ").";
        }
        return failing(requirements)
                + number(found.getMin())
                + (found.getCount() == 1 ? "" : " to " + number(found.getMax()))
                + (found.getCount() == answers.size()
                        ? "."
                        : " at " + found.getCount() + " of the " + answers.size()
                                + " points. At the others no failure was found.");
    }

    private static String failing(Requirements requirements) {
        return "A run " + (requirements.usual() ? "has a collision" : "misses " + requirements) + " with probability ";
    }

    private static List<String> found(RiskAnswer answer, Requirements requirements) {
        double probability = answer.probability().value();
        var lines = new ArrayList<String>();
        lines.add(failing(requirements) + number(probability) + " (95% interval: " + interval(answer) + ")"
                + (probability < 0.5 ? ", or one run in " + large(1 / probability) : "") + ".");
        if (Double.isFinite(answer.perVehicleKm())) {
            lines.add("If all driving were like this scenario, that is one failure in "
                    + large(1 / answer.perVehicleHour()) + " vehicle-hours, or in " + large(1 / answer.perVehicleKm())
                    + " vehicle-km.");
        }
        lines.add(
                answer.split()
                        ? "It is the mean of " + answer.estimates().size()
                                + " independent estimates by splitting, from " + count(answer.runs()) + " runs in all. "
                                + (answer.diedOut() == 0 ? "None" : answer.diedOut()) + " died out."
                        : count(answer.plainFailures()) + " of " + count(answer.plainRuns()) + " plain runs failed.");
        if (!answer.reliable()) {
            lines.add(unreliable(answer));
        }
        return lines;
    }

    private static String unreliable(RiskAnswer answer) {
        String why = answer.manyDiedOut()
                ? answer.diedOut() + " of " + answer.estimates().size() + " estimates found no failure"
                : "one estimate makes up " + Math.round(100 * answer.largestShare()) + "% of the mean";
        return "This answer is unreliable, and more likely too low than too high: " + why + ". "
                + (answer.atFloor() > 0 ? "Lower --floor, which stopped " + answer.atFloor() + " of them. " : "")
                + "Raise --runs to " + count(5L * answer.size())
                + " or more, or --vary the loss down from a level at which failures are likelier.";
    }

    private static List<String> notFound(RiskAnswer answer, Requirements requirements) {
        var lines = new ArrayList<String>();
        lines.add("No failure was found in " + count(answer.runs()) + " runs: all met the requirement (" + requirements
                + ").");
        answer.nearest().ifPresent(nearest -> lines.add("The run that came nearest had " + words(nearest) + "."));
        lines.add("What this shows: " + count(answer.plainRuns())
                + " of the runs were independent, so the probability is below "
                + number(answer.probability().high()) + " with 95% confidence.");
        String search = "";
        if (answer.split()) {
            search = "Splitting went on to runs as rare as about " + number(answer.depth())
                    + (answer.atFloor() > 0
                            ? ", and --floor stopped " + answer.atFloor() + " of "
                                    + answer.estimates().size() + " estimates"
                            : "")
                    + ". That is no bound, since it can miss a failure that its score does not see coming. ";
        } else if (ScoreWatcher.unscored(requirements).isEmpty()) {
            search = "No run came nearer than most others did, so splitting had nothing to follow. ";
        }
        lines.add("What it does not show: that a failure is impossible. " + search.strip());
        lines.replaceAll(String::strip);
        return lines;
    }

    private static String words(TrialScore.NearestMiss nearest) {
        String value = DecimalWriter.format(nearest.value(), 2);
        return switch (nearest.measure()) {
            case ScoreWatcher.BURST -> value + " losses in a row";
            case ScoreWatcher.AGE -> "a message " + value + " ms old";
            default -> "a gap of " + (Math.abs(nearest.value()) < 0.1 ? number(nearest.value()) : value) + " m";
        };
    }

    /** What holds for every point. */
    static List<String> basis(Requirements requirements, List<String> fixedDraws) {
        var lines = new ArrayList<String>();
        List<Requirement> unscored = ScoreWatcher.unscored(requirements);
        if (!unscored.isEmpty()) {
            lines.add("Splitting has no score for " + unscored.get(0)
                    + ", so this is plain sampling, and only more --runs can find a rarer failure."
                    + " It has scores for collisions, and for bounds on min_gap_m, " + ScoreWatcher.BURST + " and "
                    + ScoreWatcher.AGE + ".");
        } else if (!fixedDraws.isEmpty()) {
            lines.add(
                    "What " + String.join(" or ", fixedDraws)
                            + " draws by itself stays the same in a run's branches, so a rare failure that needs such draws can be missed.");
        }
        lines.add(
                "It rests on the scenario as written: that its models of the channel, the sensors and the vehicles hold in the rarest runs too, and that nothing else goes wrong.");
        return lines;
    }
}
