package v2x.results.metrics;

import java.util.Map;
import java.util.TreeMap;
import v2x.core.node.Truth;

/** How long one vehicle drove in each mode, and how long its guard overrode the command. */
final class ModeTimes {
    /** Of the modes that it has left. */
    private Map<String, Double> secondsByMode = Map.of();

    private String mode = "";
    private double modeS;
    private long modeChanges = -1;
    private double guardS;

    void add(Truth truth, double roundS) {
        if (!truth.mode().equals(mode)) {
            if (modeS != 0) {
                secondsByMode = secondsByMode.isEmpty() ? new TreeMap<>() : secondsByMode;
                secondsByMode.merge(mode, modeS, Double::sum);
            }
            modeS = 0;
            mode = truth.mode();
            modeChanges++;
        }
        modeS += roundS;
        Truth.Conduct conduct = truth.conduct();
        if (conduct != null) {
            guardS += conduct.guardS();
        }
    }

    Map<String, Double> secondsByMode() {
        var seconds = new TreeMap<>(secondsByMode);
        if (modeS != 0) {
            seconds.merge(mode, modeS, Double::sum);
        }
        seconds.replaceAll((name, sumS) -> rounded(sumS));
        return seconds;
    }

    long modeChanges() {
        return Math.max(0, modeChanges);
    }

    double guardS() {
        return rounded(guardS);
    }

    /** A sum of rounds, without its rounding noise. */
    private static double rounded(double seconds) {
        return Math.rint(seconds * 1e6) / 1e6;
    }
}
