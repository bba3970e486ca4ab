package v2x.results.report;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A table's row, built with each cell beside its column's heading. */
public record LabelledRow(List<String> header, List<String> cells) {
    public LabelledRow() {
        this(new ArrayList<>(), new ArrayList<>());
    }

    public LabelledRow add(String heading, Object cell) {
        header.add(heading);
        cells.add(cell.toString());
        return this;
    }

    /** With so many decimals, or a dash if there is no value. */
    public LabelledRow add(String heading, @Nullable Double value, int places) {
        return add(heading, RunReport.number(value, places));
    }
}
