package v2x.monitor.live;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import v2x.core.channel.RadioSums;
import v2x.results.files.ResultCsvReader;

/** The busy ratios that a shared radio's stations measured in the last second. */
final class RecentBusyRatios {
    private static final int WINDOWS = 10;

    private final ArrayDeque<RadioSums.BusyWindow> windows = new ArrayDeque<>();

    /** Those of a run's busy_ratio.csv, by time. A run without a shared radio has no such file. */
    static NavigableMap<Double, Scene.@Nullable BusyRatio> recordedIn(Path table) {
        var byTimeS = new TreeMap<Double, Scene.@Nullable BusyRatio>();
        var recent = new RecentBusyRatios();
        if (Files.isRegularFile(table)) {
            ResultCsvReader.read(table, row -> {
                double timeS = row.finite("time_s");
                int stations = (int) row.finite("stations");
                // The page shows no deviation, so it needs no sum of squares.
                recent.add(
                        new RadioSums.BusyWindow(timeS, stations, stations * row.finite("mean"), 0, row.finite("max")));
                byTimeS.put(timeS, recent.latest());
            });
        }
        return byTimeS;
    }

    void add(RadioSums.BusyWindow window) {
        windows.add(window);
        if (windows.size() > WINDOWS) {
            windows.remove();
        }
    }

    /** Null before the first window ends, and while there is no station. */
    Scene.@Nullable BusyRatio latest() {
        RadioSums.BusyWindow last = windows.peekLast();
        if (last == null || last.stations() == 0) {
            return null;
        }
        double sum = windows.stream().mapToDouble(RadioSums.BusyWindow::sum).sum();
        int samples = windows.stream().mapToInt(RadioSums.BusyWindow::stations).sum();
        return new Scene.BusyRatio(
                Scene.round(last.sum() / last.stations()), Scene.round(last.max()), Scene.round(sum / samples));
    }
}
