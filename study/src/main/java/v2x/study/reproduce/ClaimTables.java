package v2x.study.reproduce;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import v2x.protocol.Version;
import v2x.results.files.OutputFolder;
import v2x.results.files.SummaryFile;

/** Every claim as CSV, JSON and Markdown. */
final class ClaimTables {
    private ClaimTables() {}

    private static Map<String, @Nullable Object> fields(ClaimOutcome one) {
        var fields = new LinkedHashMap<String, @Nullable Object>();
        fields.put("paper", one.paper().files().name());
        fields.put("figure", one.figure().id());
        fields.put("claim", one.claim().id());
        fields.put("what", one.claim().what());
        fields.put("unit", one.claim().unit());
        addStated(fields, "paper", one.claim().paper());
        addStated(fields, "reference", one.claim().reference());
        for (LossChannel channel : LossChannel.values()) {
            fields.put("ours_" + channel.word(), finite(one.value(channel).orElse(Double.NaN)));
        }
        fields.put("verdict", one.verdict().words);
        fields.put("abridged", one.abridged());
        fields.put("reason", one.reason());
        return fields;
    }

    private static void addStated(Map<String, @Nullable Object> fields, String name, @Nullable StatedValue stated) {
        fields.put(name + "_stated", stated == null ? null : stated.text());
        fields.put(
                name + "_min", stated == null ? null : finite(stated.accepted().min()));
        fields.put(
                name + "_max", stated == null ? null : finite(stated.accepted().max()));
    }

    private static @Nullable Double finite(double number) {
        return Double.isFinite(number) ? number : null;
    }

    static void writeCsv(OutputFolder out, String file, Reproduction done) {
        List<Map<String, @Nullable Object>> claims =
                done.outcomes().stream().map(ClaimTables::fields).toList();
        out.writeTable(
                file,
                claims.isEmpty()
                        ? List.of("paper", "figure", "claim")
                        : List.copyOf(claims.get(0).keySet()),
                claims.stream()
                        .map(claim -> claim.values().stream()
                                .map(cell -> requireNonNullElse(cell, ""))
                                .toList())
                        .toList());
    }

    static String json(Reproduction done) {
        var whole = new LinkedHashMap<String, Object>();
        whole.put("version", Version.CURRENT);
        whole.put("scope", done.data.scope.name().toLowerCase(Locale.ROOT));
        whole.put("answer", done.answer());
        whole.put("failures", done.failures());
        whole.put(
                "figures",
                done.papers.stream()
                        .flatMap(paper -> paper.figures().stream()
                                .map(figure -> new TreeMap<>(Map.of(
                                        "paper", paper.files().name(),
                                        "figure", figure.id(),
                                        "shows", figure.shows(),
                                        "not_run", figure.notRun()))))
                        .toList());
        whole.put("claims", done.outcomes().stream().map(ClaimTables::fields).toList());
        return SummaryFile.JSON.valueToTree(whole).toPrettyString().replace("\r", "") + "\n";
    }

    /** The answer, and for each paper a table, with the reasons as numbered notes under it. */
    static String markdown(Reproduction done) {
        var text =
                new StringBuilder(done.answer() + "\n\n" + Reproduction.WHAT_COUNTS + "\n\n" + table(done.overview()));
        for (Paper paper : done.papers) {
            text.append("\n## " + escape(paper.name()) + "\n\n");
            Stream.of(paper.citation(), paper.tolerances(), done.collisions(paper))
                    .filter(line -> !line.isEmpty())
                    .forEach(line -> text.append(escape(line) + "\n\n"));
            var notes = new ArrayList<String>();
            var rows = new ArrayList<List<String>>();
            rows.add(Stream.of(List.of("Figure", "Result"), ClaimOutcome.headings(done.data.scope), List.of("Verdict"))
                    .flatMap(List::stream)
                    .toList());
            for (Paper.PaperFigure figure : paper.figures()) {
                if (figure.claims().isEmpty()) {
                    rows.add(Stream.of(
                                    List.of(figure.id(), figure.shows()),
                                    Collections.nCopies(rows.get(0).size() - 3, ""),
                                    List.of(
                                            figure.notRun().isEmpty()
                                                    ? "plots only"
                                                    : "cannot be run" + note(figure.notRun(), notes)))
                            .flatMap(List::stream)
                            .toList());
                }
                for (ClaimOutcome one : done.outcomes(paper, figure)) {
                    rows.add(Stream.of(
                                    List.of(figure.id(), one.what()),
                                    one.shownValues(),
                                    List.of(one.verdict().words + note(one.reason(), notes)))
                            .flatMap(List::stream)
                            .toList());
                }
            }
            text.append(table(rows)).append(notes.isEmpty() ? "" : "\n");
            for (int index = 0; index < notes.size(); index++) {
                text.append(index + 1 + ". " + escape(notes.get(index)) + "\n");
            }
            String readings = paper.figures().stream()
                    .filter(figure -> !figure.note().isEmpty())
                    .map(figure -> "- " + escape(figure.label() + ": " + figure.note()) + "\n")
                    .collect(Collectors.joining());
            text.append(readings.isEmpty() ? "" : "\nHow we read the paper:\n\n" + readings);
        }
        return text.toString();
    }

    /** The mark of a note, which claims with the same reason share. */
    private static String note(String reason, List<String> notes) {
        if (!reason.isEmpty() && !notes.contains(reason)) {
            notes.add(reason);
        }
        return reason.isEmpty() ? "" : " (" + (notes.indexOf(reason) + 1) + ")";
    }

    private static String table(List<List<String>> rows) {
        List<String> lines = rows.stream()
                .map(row -> row.stream().map(ClaimTables::escape).collect(Collectors.joining(" | ", "| ", " |\n")))
                .toList();
        return lines.get(0) + "|---".repeat(rows.get(0).size()) + "|\n"
                + String.join("", lines.subList(1, lines.size()));
    }

    private static String escape(String text) {
        return text.replaceAll("[\\\\|*<\\[`]", "\\\\$0");
    }
}
