package v2x.results.report;

import java.util.List;
import java.util.stream.IntStream;
import v2x.results.plot.Axis;
import v2x.results.plot.HeatMap;

/** Mean speeds in cells of time and place. */
final class SpeedGrid {
    private static final int MOST_COLUMNS = 80;
    private static final int MOST_ROWS = 36;

    private final int columns;
    private final int rows;
    private final double cellS;
    private final double cellM;
    private final double fromM;
    private final double[] sumsMps;
    private final long[] samples;

    /** {@code stepS} and {@code stepM} are how far apart a vehicle's samples lie. Finer cells would show stripes. */
    SpeedGrid(double untilS, double stepS, double fromM, double toM, double stepM) {
        columns = (int) Math.max(1, Math.min(MOST_COLUMNS, untilS / stepS));
        rows = (int) Math.max(1, Math.min(MOST_ROWS, (toM - fromM) / stepM));
        cellS = untilS / columns;
        cellM = (toM - fromM) / rows;
        this.fromM = fromM;
        sumsMps = new double[columns * rows];
        samples = new long[columns * rows];
    }

    void add(double timeS, double positionM, double speedMps) {
        int column = Math.min(columns - 1, (int) (timeS / cellS));
        int row = Math.max(0, Math.min(rows - 1, (int) ((positionM - fromM) / cellM)));
        sumsMps[row * columns + column] += speedMps;
        samples[row * columns + column]++;
    }

    HeatMap map(double leastMps, double topMps) {
        return new HeatMap(
                Axis.of("Time (s)", middles(0, cellS, columns)),
                Axis.of("Position (m)", middles(fromM, cellM, rows)),
                Axis.of("Mean speed (m/s)", List.of(leastMps, topMps)),
                IntStream.range(0, samples.length)
                        .mapToObj(cell -> sumsMps[cell] / (double) samples[cell])
                        .toList());
    }

    private static List<Double> middles(double from, double size, int count) {
        return IntStream.range(0, count)
                .mapToObj(cell -> from + (cell + 0.5) * size)
                .toList();
    }
}
