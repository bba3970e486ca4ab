package v2x.results.report;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import v2x.core.road.Road;
import v2x.monitor.metrics.Summary;
import v2x.network.protocol.Collision;
import v2x.results.files.ResultCsvReader;
import v2x.results.plot.Curve;

/** When and where vehicles collided: the summary's list, and past its end each overlap that begins in the table. */
final class CollisionMarks {
    /** Marks that fall in one cell of this grid would cover each other. */
    private static final int CELLS = 200;

    private final Curve marks = new Curve();
    private final Set<String> overlapping = new HashSet<>();
    private final Set<List<Long>> cellsMarked = new HashSet<>();
    private final Road road;
    private final double listEndsS;
    private final double cellS;
    private final double cellM;

    /** {@code spanM} is about the length of road that the figure shows. */
    CollisionMarks(Summary summary, Road road, double spanM) {
        this.road = road;
        List<Collision> listed = summary.firstCollisions();
        listed.forEach(collision -> marks.add(collision.timeS(), collision.positionM()));
        listEndsS = listed.isEmpty() || listed.size() == summary.collisions()
                ? Double.POSITIVE_INFINITY
                : listed.get(listed.size() - 1).timeS();
        cellS = summary.simulatedS() / CELLS;
        cellM = (road.closed() ? road.lapM() : spanM) / CELLS;
    }

    void add(ResultCsvReader row) {
        if (listEndsS == Double.POSITIVE_INFINITY) {
            return;
        }
        if (!(row.number("gap_m") < 0)) {
            overlapping.remove(row.text("vehicle"));
        } else if (overlapping.add(row.text("vehicle")) && row.number("time_s") >= listEndsS) {
            double timeS = row.number("time_s");
            double atM = road.withinLapM(row.number("position_m"));
            if (cellsMarked.add(List.of(Math.round(timeS / cellS), Math.round(atM / cellM)))) {
                marks.add(timeS, atM);
            }
        }
    }

    Curve curve() {
        return marks;
    }
}
