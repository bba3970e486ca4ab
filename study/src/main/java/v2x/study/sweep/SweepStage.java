package v2x.study.sweep;

import com.fasterxml.jackson.annotation.JsonIgnore;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.function.LongUnaryOperator;

/**
 * The values and seeds that a sweep had before it was extended. Its journals stay as they are, with that fingerprint
 * and its own numbers for the runs, so an extension changes only sweep.json and no crash can lose a run.
 *
 * @param labels each factor's name, followed by its levels' labels
 */
record SweepStage(String fingerprint, List<List<String>> labels, SeedRange seeds) {
    static SweepStage of(SweepFolder folder) {
        Experiment experiment = folder.experiment();
        return new SweepStage(folder.fingerprint(), experiment.labels(), experiment.seedRange());
    }

    /** Whether sweep.json had all of it. */
    @JsonIgnore
    boolean isWhole() {
        return fingerprint != null
                && seeds != null
                && seeds.count() > 0
                && labels != null
                && labels.stream().allMatch(factor -> factor != null && factor.size() > 1);
    }

    boolean isPartOf(Experiment whole) {
        return whole.seedRange().contains(seeds) && hasValuesIn(whole);
    }

    /** Journals are merged as they are read, so the values must keep their order. */
    boolean hasValuesIn(Experiment whole) {
        if (!whole.names().equals(labels.stream().map(factor -> factor.get(0)).toList())) {
            return false;
        }
        for (int factor = 0; factor < labels.size(); factor++) {
            int before = -1;
            for (int place : placesIn(whole, factor)) {
                if (place <= before) {
                    return false;
                }
                before = place;
            }
        }
        return true;
    }

    /** Where each of a factor's levels stands in the whole, or -1. */
    private int[] placesIn(Experiment whole, int factor) {
        List<String> all = whole.factors().get(factor).levels().stream()
                .map(Factor.Level::label)
                .toList();
        var placeByLabel = new HashMap<String, Integer>();
        all.forEach(label -> placeByLabel.put(label, placeByLabel.size()));
        return labels.get(factor).stream()
                .skip(1)
                .mapToInt(label -> placeByLabel.getOrDefault(label, -1))
                .toArray();
    }

    /** The whole, cut down to this stage. If nothing else has changed, it has this fingerprint. */
    Experiment cutFrom(Experiment whole) {
        var factors = new ArrayList<Factor>();
        for (Factor factor : whole.factors()) {
            factors.add(new Factor(
                    factor.name(),
                    Arrays.stream(placesIn(whole, factors.size()))
                            .mapToObj(factor.levels()::get)
                            .toList()));
        }
        return whole.with(factors, seeds);
    }

    /** From a run's number in this stage to its number in the whole. */
    LongUnaryOperator numbersIn(Experiment whole) {
        int[][] places = new int[labels.size()][];
        int[] strides = new int[labels.size()];
        Arrays.setAll(places, factor -> placesIn(whole, factor));
        Arrays.setAll(strides, factor -> whole.stride(whole.factors().get(factor)));
        int skipped = seeds.first() - whole.seedRange().first();
        return run -> {
            long rest = run / seeds.count();
            long point = 0;
            for (int factor = places.length - 1; factor >= 0; factor--) {
                point += (long) places[factor][(int) (rest % places[factor].length)] * strides[factor];
                rest /= places[factor].length;
            }
            return point * whole.seeds() + skipped + run % seeds.count();
        };
    }
}
