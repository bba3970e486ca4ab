package v2x.results.report;

import java.nio.file.Files;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import v2x.input.scenario.RunFiles;
import v2x.results.files.SavedRun;
import v2x.results.plot.Axis;
import v2x.results.plot.Colours;
import v2x.results.plot.Curve;
import v2x.results.plot.Figure;
import v2x.results.plot.Figure.Series;
import v2x.results.plot.Figure.Style;

/** Which roadside unit serves each vehicle, and when. */
final class HandoverFigure {
    private static final int MOST_VEHICLES = 24;

    private record ServedSpan(String rsu, double sinceS) {}

    private HandoverFigure() {}

    /** Empty if no vehicle was ever served by a unit with a range. */
    static Optional<Figure> of(SavedRun run) {
        if (!Files.exists(run.folder().resolve(RunFiles.HANDOVERS))) {
            return Optional.empty();
        }
        var servicesByVehicle = new LinkedHashMap<String, List<ServedSpan>>();
        run.readTable(RunFiles.HANDOVERS, row -> {
            String id = row.text("vehicle");
            if (servicesByVehicle.containsKey(id) || servicesByVehicle.size() < MOST_VEHICLES) {
                // The table has only changes. When an arriving vehicle found its first unit is not known.
                double firstS = run.summary().vehicles().containsKey(id) ? 0 : row.finite("time_s");
                servicesByVehicle
                        .computeIfAbsent(
                                id, unused -> new ArrayList<>(List.of(new ServedSpan(row.text("from"), firstS))))
                        .add(new ServedSpan(row.text("to"), row.finite("time_s")));
            }
        });
        List<String> vehicles = List.copyOf(servicesByVehicle.keySet());
        var barsByRsu = new LinkedHashMap<String, Curve>();
        servicesByVehicle.forEach((id, services) -> {
            int row = vehicles.indexOf(id);
            for (int i = 0; i < services.size(); i++) {
                double fromS = services.get(i).sinceS();
                double toS = i + 1 < services.size()
                        ? services.get(i + 1).sinceS()
                        : run.summary().simulatedS();
                if (!services.get(i).rsu().isEmpty()) {
                    barsByRsu
                            .computeIfAbsent(services.get(i).rsu(), unused -> new Curve())
                            .add(fromS, row - 0.3)
                            .add(toS, row - 0.3)
                            .add(toS, row + 0.3)
                            .add(fromS, row + 0.3)
                            .add(fromS, Double.NaN);
                }
            }
        });
        var series = new ArrayList<Series>();
        barsByRsu.forEach(
                (rsu, bars) -> series.add(new Series(rsu, Colours.category(series.size()), Style.SOLID, bars)));
        return series.isEmpty()
                ? Optional.empty()
                : Optional.of(
                        Figure.of("Serving roadside unit", Axis.of("Time (s)"), Axis.named("Vehicle", vehicles), series)
                                .withCaption(
                                        "A change of colour is a handover, and the first and last bars are drawn to the ends of the run. Up to "
                                                + MOST_VEHICLES + " vehicles are drawn."));
    }
}
