package v2x.radio.checks;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.BinaryOperator;
import java.util.function.Supplier;

/** Runs the cases whose names contain the arguments, and prints each figure's worst deviation. */
public final class RadioChecks {
    private static final String ROW = "%-47s %9s %9s  %-4s  %s%n";

    private RadioChecks() {}

    public static void main(String[] args) {
        boolean hasSeeds = args.length >= 2 && args[0].equals("--seeds") && args[1].matches("[1-9][0-9]{0,2}");
        OptionalInt seeds = hasSeeds ? OptionalInt.of(Integer.parseInt(args[1])) : OptionalInt.empty();
        String filter = String.join(" ", List.of(args).subList(hasSeeds ? 2 : 0, args.length));
        Map<String, Supplier<List<Deviation>>> cases = new CheckCases().byName(seeds);
        List<String> chosen =
                cases.keySet().stream().filter(name -> name.contains(filter)).toList();
        if (chosen.isEmpty()) {
            System.err.println("usage: bench/radio-checks [--seeds 1..999] [PART OF A NAME]\nNo case's name contains \""
                    + filter + "\". The cases are:");
            cases.keySet().forEach(name -> System.err.println("  " + name));
            System.exit(2);
        }
        List<Deviation> deviations = run(chosen, cases);
        var worst = new TreeMap<String, Deviation>();
        deviations.forEach(each ->
                worst.merge(each.figure(), each, BinaryOperator.maxBy(Comparator.comparingDouble(Deviation::size))));
        System.out.printf(ROW, "Figure", "Worst", "Tolerance", "", "In the case");
        worst.values().forEach(RadioChecks::print);
        List<Deviation> misses = deviations.stream().filter(Deviation::misses).toList();
        System.out.printf("%nCases: %s. Misses: %s.%n", chosen.size(), misses.size());
        misses.forEach(RadioChecks::print);
        System.exit(misses.isEmpty() ? 0 : 1);
    }

    private static List<Deviation> run(List<String> chosen, Map<String, Supplier<List<Deviation>>> cases) {
        ExecutorService cores =
                Executors.newFixedThreadPool(Runtime.getRuntime().availableProcessors());
        try {
            List<CompletableFuture<List<Deviation>>> running = chosen.stream()
                    .map(name -> CompletableFuture.supplyAsync(cases.get(name), cores)
                            .whenComplete((result, failure) -> System.err.println("ran " + name)))
                    .toList();
            return running.stream().flatMap(each -> each.join().stream()).toList();
        } finally {
            cores.shutdownNow();
        }
    }

    private static void print(Deviation deviation) {
        System.out.printf(
                ROW,
                deviation.figure(),
                String.format(Locale.ROOT, "%.3g", deviation.size()),
                deviation.tolerance(),
                deviation.misses() ? "MISS" : "ok",
                deviation.caseName());
    }
}
