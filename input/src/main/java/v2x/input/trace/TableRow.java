package v2x.input.trace;

import java.util.List;

/** The cells of a row, and its line in the file, counted from 1. */
record TableRow(int line, List<String> cells) {
    String cell(TraceColumn column) {
        return cell(column.index());
    }

    String cell(int index) {
        return index < cells.size() ? cells.get(index) : "";
    }

    boolean isBlankOrComment() {
        return cells.isEmpty() || CellSyntax.isComment(cells.get(0));
    }
}
