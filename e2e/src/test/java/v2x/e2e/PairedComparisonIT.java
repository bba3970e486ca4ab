package v2x.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import v2x.cli.CommandTest;

/** comparison.csv against what SciPy makes of runs.csv. */
@Execution(ExecutionMode.CONCURRENT)
class PairedComparisonIT extends CommandTest {
    /** The table has six decimals, and six digits of a p-value. */
    private static final String CHECK = """
        import csv, math, sys
        from scipy import stats
        runs = list(csv.DictReader(open(sys.argv[1] + "/runs.csv")))
        rows = list(csv.DictReader(open(sys.argv[1] + "/comparison.csv")))
        def value(run, metric):
            if metric == "collision_rate": return float(float(run["collisions"]) > 0)
            return float(run["passed"] == "false") if metric == "miss_rate" else float(run[metric])
        def sample(row, level):
            return [value(run, row["metric"]) for run in runs
                    if all(run[key] == (row[key] or row[level]) for key in ("platoon.controller", "platoon.gap"))]
        both_ways = 0
        for row in rows:
            first, second = sample(row, "first"), sample(row, "second")
            n, differences = len(first), [b - a for a, b in zip(first, second)]
            lower, higher = sum(d < 0 for d in differences), sum(d > 0 for d in differences)
            mean = sum(differences) / n
            if row["test"] == "paired-t":
                p = stats.ttest_rel(second, first).pvalue
                low, high = stats.t.interval(0.95, n - 1, mean, stats.sem(differences))
            else:
                p = stats.binomtest(lower, lower + higher).pvalue if lower + higher else 1
                both_ways += lower > 0 and higher > 0 and p < 1
                down, up = (lower + 0.5) / (n + 2), (higher + 0.5) / (n + 2)
                low, high = stats.norm.interval(0.95, up - down, math.sqrt((up + down - (up - down) ** 2) / (n + 2)))
                low, high = max(-1, low), min(1, high)
            expected = dict(pairs=n, first_mean=sum(first) / n, second_mean=sum(second) / n, difference=mean,
                            low=low, high=high, second_lower=lower, second_higher=higher)
            for column, wanted in expected.items():
                assert abs(float(row[column]) - wanted) < 1e-6, (column, wanted, row)
            assert math.isclose(float(row["p_value"]), p, rel_tol=1e-5), (p, row)
        assert both_ways, "no rate differs in both directions, so the exact test was hardly tried"
        print(len(rows), "rows agree")
        """;

    @Test
    void thePairedFiguresAreSciPys() {
        String python = Python.that("import scipy.stats");
        String scenario = file("braking.yaml", """
            duration: 8s
            defaults: {speed: {uniform: [18m/s, 22m/s]}, lag: 0.2s}
            platoon: {size: 3}
            network: {loss: 70%}
            topology: predecessor-leader
            events: [{at: {uniform: [1s, 3s]}, vehicle: v1, brake: {uniform: [4m/s2, 7m/s2]}}]
            """);
        Path out = newFolder();

        Outcome swept = v2x(
                "sweep",
                scenario,
                "--vary=platoon.controller=acc,ploeg,path-cacc",
                "--vary=platoon.gap={uniform: [1m, 14m]},5m",
                "--require=min_gap_m>2",
                "--seeds=101..130",
                "--out=" + out);

        assertThat(swept.status()).as(swept.err()).isZero();
        assertThat(new Started(scratch, Map.of(), List.of(python, "-c", CHECK, out.toString())).succeeds())
                .contains("36 rows agree");
    }
}
