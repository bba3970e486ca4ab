package v2x.study.risk;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import v2x.core.channel.Dice;

/**
 * One link with 300 messages and no emulator, whose failure is so many losses in a row.
 *
 * @param burst the mean length of a burst, or 0 for independent loss
 */
record StreakModel(int streak, double loss, double burst) implements Splitting.TrialSource {
    private static final int MESSAGES = 300;

    private double lossChance(int message, boolean afterLoss) {
        if (burst == 0 || message == 0) {
            return loss;
        }
        return afterLoss ? 1 - 1 / burst : loss / (burst * (1 - loss));
    }

    /** By a Markov chain over the streak's length. */
    double exactProbability() {
        double[] byLength = new double[streak + 1];
        byLength[0] = 1;
        for (int message = 0; message < MESSAGES; message++) {
            double[] next = new double[streak + 1];
            next[streak] = byLength[streak];
            for (int length = 0; length < streak; length++) {
                double lost = lossChance(message, length > 0);
                next[length + 1] += byLength[length] * lost;
                next[0] += byLength[length] * (1 - lost);
            }
            byLength = next;
        }
        return byLength[streak];
    }

    RiskAnswer answer(long seed) {
        var settings = new RiskSettings(10, 200, 1e-15, seed);
        return new RiskAnswer(
                IntStream.range(0, settings.estimates())
                        .mapToObj(number -> Splitting.estimate(settings, number, true, this))
                        .toList(),
                settings.runs());
    }

    @Override
    public List<TrialScore> run(List<TrialSeeds> trials, int levelNumber, double level) {
        return trials.stream().map(this::score).toList();
    }

    private TrialScore score(TrialSeeds seeds) {
        var highs = new ArrayList<>(List.of(new TrialScore.ScoreHigh(0, 0)));
        Dice dice = Dice.of(seeds.root());
        int changes = 0;
        int length = 0;
        for (int message = 0; message < MESSAGES && length < streak; message++) {
            if (changes < seeds.changes().size() && seeds.changes().get(changes).tick() == message) {
                dice = Dice.of(seeds.changes().get(changes++).seed());
            }
            length = dice.uniform(message) < lossChance(message, length > 0) ? length + 1 : 0;
            if (length == highs.size()) {
                highs.add(new TrialScore.ScoreHigh(message + 1, (double) length / streak));
            }
        }
        return new TrialScore(highs, null, TrialScore.Exposure.NONE);
    }
}
