package v2x.study.reproduce;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.lang3.math.NumberUtils;
import v2x.results.plot.Curve;
import v2x.study.analysis.AnalysisResult;

/** A column of an analysis's table against another, in the rows that have the values of {@code where}. */
record AnalysisCells(PaperAnalysis analysis, PaperKeys keys, String table, String against, Map<String, String> where) {
    /** The tables have six decimals. */
    private static final double SAME = 1e-6;

    static AnalysisCells read(PaperKeys keys, PaperSources sources) {
        PaperAnalysis analysis = sources.analysis(keys);
        var where = new LinkedHashMap<String, String>();
        keys.entries("where").forEach((column, value) -> where.put(column, value.flow()));
        return new AnalysisCells(
                analysis, keys, keys.text("table", analysis.firstTable()), keys.text("against", ""), where);
    }

    private List<List<String>> all(AnalysisResult result) {
        return requireNonNull(
                result.tables().get(keys.among("table", table, result.tables().keySet())));
    }

    int column(AnalysisResult result, String key, String name) {
        List<String> header = all(result).get(0);
        return header.indexOf(keys.among(key, name, header));
    }

    List<List<String>> rows(AnalysisResult result) {
        List<List<String>> rows = all(result).stream()
                .skip(1)
                .filter(row -> where.entrySet().stream().allMatch(wanted -> {
                    String cell = row.get(column(result, "where", wanted.getKey()));
                    return cell.equals(wanted.getValue()) || Math.abs(number(cell) - number(wanted.getValue())) <= SAME;
                }))
                .toList();
        if (rows.isEmpty()) {
            throw keys.mistake("where", "leaves no row of " + table + ". Give values as that table has them, in SI.");
        }
        return rows;
    }

    /** The first column, unless another is named. */
    String xColumn(AnalysisResult result) {
        return against.isEmpty() ? all(result).get(0).get(0) : against;
    }

    Curve curve(AnalysisResult result, List<List<String>> rows, String cell) {
        int x = column(result, "against", xColumn(result));
        int y = column(result, "cell", cell);
        var curve = new Curve();
        rows.forEach(row -> curve.add(number(row.get(x)), number(row.get(y))));
        return curve;
    }

    private static double number(String cell) {
        return switch (cell) {
            case "true", "yes" -> 1;
            case "false", "no" -> 0;
            default -> NumberUtils.toDouble(cell, Double.NaN);
        };
    }
}
