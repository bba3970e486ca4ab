package v2x.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import v2x.emulator.MemoryRun;
import v2x.emulator.ReplayRecovery;
import v2x.gateway.program.ProgramSettings;
import v2x.input.config.TypeCatalogue;
import v2x.monitor.live.PageView;
import v2x.monitor.live.ReplayPair;
import v2x.monitor.live.ReplayView;
import v2x.results.files.SavedRun;
import v2x.results.report.ComparisonReport;
import v2x.world.sumo.traci.SumoSettings;

/** The scenes of one or two saved runs, for the page or for a GIF. */
final class OpenReplays implements AutoCloseable {
    private static final int MOST_NAMED_DIFFERENCES = 3;

    private final List<SavedRun> runs;
    private final List<ReplayView> views = new ArrayList<>();

    OpenReplays(List<SavedRun> runs) {
        this.runs = runs;
        try {
            runs.forEach(run -> views.add(new ReplayView(run)));
        } catch (RuntimeException e) {
            close();
            throw e;
        }
    }

    static List<SavedRun> read(List<String> folders) {
        return folders.stream()
                .map(folder -> SavedRun.read(FlagValues.path(folder), TypeCatalogue.installed()))
                .toList();
    }

    List<ReplayView> views() {
        return views;
    }

    PageView page() {
        return views.size() == 1 ? views.get(0) : new ReplayPair(labels(), views.get(0), views.get(1));
    }

    /** A single run goes by its scenario's name. Each of two goes by its folder, and by what differs if that is little. */
    List<String> labels() {
        if (runs.size() == 1) {
            return List.of(runs.get(0).scenario().name());
        }
        List<List<String>> differences = ComparisonReport.differingInputs(runs.get(0), runs.get(1));
        return List.of(label(0, differences), label(1, differences));
    }

    private String label(int side, List<List<String>> differences) {
        String name = String.valueOf(
                runs.get(side).folder().toAbsolutePath().normalize().getFileName());
        return differences.isEmpty() || differences.size() > MOST_NAMED_DIFFERENCES
                ? name
                : differences.stream()
                        .map(row -> row.get(0) + "=" + row.get(1 + side))
                        .collect(Collectors.joining(", ", name + " (", ")"));
    }

    /** Repeats each run, for its messages and beliefs. */
    void recoverScenes(SumoSettings sumo, BooleanSupplier cancelled) {
        var runner = new MemoryRun(TypeCatalogue.installed(), ProgramSettings.NONE, sumo);
        for (int i = 0; i < runs.size(); i++) {
            ReplayRecovery.recoverScenes(runs.get(i), runner, views.get(i), cancelled);
        }
    }

    @Override
    public void close() {
        views.forEach(ReplayView::close);
    }
}
