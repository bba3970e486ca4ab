package v2x.study.reproduce;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import v2x.input.config.TypeCatalogue;
import v2x.input.scenario.KeyOverride;
import v2x.results.files.ShellQuoting;
import v2x.study.analysis.AnalysisResult;
import v2x.study.analysis.CapacityStudy;
import v2x.study.analysis.ParameterGrid;
import v2x.study.analysis.StabilityStudy;
import v2x.study.sweep.ValueRanges;

/** What {@code v2x stability} or {@code v2x capacity} would work out. */
final class PaperAnalysis {
    final String name;
    final boolean quick;

    private final List<String> command = new ArrayList<>(List.of("v2x"));
    private final List<String> varied = new ArrayList<>();
    private final String firstTable;
    private final Supplier<AnalysisResult> work;

    PaperAnalysis(String name, PaperKeys keys, TypeCatalogue catalogue) {
        this.name = name;
        quick = keys.flag("quick", true);
        if (keys.flag("capacity", false)) {
            command.add("capacity");
            firstTable = CapacityStudy.FILES.get(0);
            ParameterGrid grid = grid(keys);
            work = keys.at("capacity", () -> new CapacityStudy(grid))::run;
        } else {
            String law = keys.text("stability");
            command.addAll(List.of("stability", law));
            firstTable = StabilityStudy.FILES.get(0);
            ParameterGrid grid = grid(keys);
            List<Double> omegasRadPerS = keys.items("omega").stream()
                    .map(PaperKeys::number)
                    .distinct()
                    .toList();
            if (omegasRadPerS.stream().anyMatch(omega -> omega < 1e-6 || omega > 1e6)) {
                throw keys.mistake("omega", "must lie between 1e-6 and 1e6 rad/s.");
            }
            omegasRadPerS.forEach(omega -> command.addAll(List.of("--omega", omega + "rad/s")));
            StabilityStudy study = keys.at("stability", () -> new StabilityStudy(catalogue, law, grid));
            work = () -> study.run(omegasRadPerS);
        }
    }

    private ParameterGrid grid(PaperKeys keys) {
        var fixed = new ArrayList<KeyOverride>();
        keys.entries("set").forEach((key, value) -> {
            command.addAll(List.of("--set", key + "=" + value.flow()));
            fixed.add(new KeyOverride(value.origin().toString(), key, value.flow(), false));
        });
        var grid = new ParameterGrid(fixed);
        keys.entries("vary").forEach((key, value) -> {
            String values = value.flow().replaceAll("^\\[|]$", "").replace(", ", ",");
            varied.add(key);
            command.addAll(List.of("--vary", key + "=" + values));
            var unused = keys.at("vary", () -> {
                grid.vary(key, ValueRanges.parse(values, key));
                return grid;
            });
        });
        return grid;
    }

    String command() {
        return ShellQuoting.line(command);
    }

    AnalysisResult run() {
        return work.get();
    }

    List<String> varied() {
        return varied;
    }

    String firstTable() {
        return firstTable;
    }
}
