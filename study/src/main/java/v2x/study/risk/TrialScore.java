package v2x.study.risk;

import com.fasterxml.jackson.annotation.JsonFormat;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * How near one run came to failing. A score of 1 is a failure.
 *
 * @param highs each border at which the score passed all earlier ones. Never empty
 * @param nearest the figure behind the last of them
 * @param driven up to the run's failure, or its end
 */
record TrialScore(List<ScoreHigh> highs, @Nullable NearestMiss nearest, Exposure driven) {
    @JsonFormat(shape = JsonFormat.Shape.ARRAY)
    record ScoreHigh(long tick, double score) {}

    /** A figure of the summary, such as {@code min_gap_m}, as it stood at a run's greatest score. */
    record NearestMiss(String measure, double value, double score) {}

    /** Summed over the vehicles. */
    record Exposure(double timeS, double distanceM) {
        static final Exposure NONE = new Exposure(0, 0);

        Exposure plus(Exposure other) {
            return new Exposure(timeS + other.timeS, distanceM + other.distanceM);
        }
    }

    double score() {
        return highs.get(highs.size() - 1).score();
    }

    boolean failed() {
        return score() >= 1;
    }

    Optional<ScoreHigh> firstAbove(double level) {
        return highs.stream().filter(high -> high.score() > level).findFirst();
    }

    /** Levels only rise, so the rest is never asked for. The last stays in any case. */
    TrialScore above(double level) {
        return new TrialScore(
                highs.stream()
                        .filter(high -> high.score() > level || high.score() == score())
                        .toList(),
                nearest,
                driven);
    }
}
