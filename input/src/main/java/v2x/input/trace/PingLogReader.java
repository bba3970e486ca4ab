package v2x.input.trace;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import v2x.core.trace.NetworkTrace;
import v2x.core.trace.TimeSeries;
import v2x.core.trace.TraceOption;
import v2x.core.trace.TraceOptions;

/** Reads the output of {@code ping} in any language: splits it into runs, and gives one record for each request. */
final class PingLogReader {
    private static final String COLUMN = "time";
    private static final String RUN = "run";
    private static final int DETECTION_LINES = 200;
    private static final PingLine END = new PingLine(0, "", null);

    private final TraceFile source;
    private final List<PingRun> runs = new ArrayList<>();
    private PingRun run;

    private PingLogReader(TraceFile source) {
        this.source = source;
        this.run = new PingRun(source, 1);
        runs.add(run);
    }

    static boolean matches(TraceFile source) {
        List<PingLine> lines = source.text()
                .lines()
                .limit(DETECTION_LINES)
                .map(line -> PingLine.of(0, line))
                .filter(line -> !line.isBlankOrComment())
                .toList();
        for (int i = 0; i < lines.size(); i++) {
            PingLine line = lines.get(i);
            boolean headsTotals = line.isTitle()
                    && !line.address().isEmpty()
                    && i + 1 < lines.size()
                    && lines.get(i + 1).windowsTotals(i + 2 < lines.size() ? lines.get(i + 2) : END) != null;
            if (headsTotals
                    || line.isUnixHeader()
                    || line.text().startsWith("pinging ")
                    || line.sequence() >= 0
                    || line.roundTrip(false) != null) {
                return true;
            }
        }
        return false;
    }

    static NetworkTrace read(TraceFile source) {
        refuseOtherOptions(source);
        var log = new PingLogReader(source);
        log.readLines();
        List<PingRun> chosen = log.chosenRuns();
        List<double[]> requestsS = chosen.stream().map(PingRun::requestsS).toList();
        BigDecimal intervalS = log.intervalS(chosen);
        var series = new TimeSeries.Builder();
        for (double[] delaysS : requestsS) {
            if (series.size() + delaysS.length > TraceFile.MAX_ROWS) {
                throw source.tooManyRows(chosen.get(chosen.size() - 1).firstLine());
            }
            for (double delayS : delaysS) {
                series.add(intervalS.multiply(BigDecimal.valueOf(series.size())), delayS);
            }
        }
        if (series.size() == 0) {
            throw source.error("this is ping's output, but it shows no request. Record it again, without -q.");
        }
        return new NetworkTrace(series.build(), null, "request", "s", COLUMN, "ms", source.notes());
    }

    private static void refuseOtherOptions(TraceFile source) {
        source.allowOnly(
                "ping's output",
                TraceOption.COLUMN,
                TraceOption.UNIT,
                TraceOption.STEP,
                TraceOption.WHERE,
                TraceOption.IGNORE_TOTALS);
        String column = source.option(TraceOption.COLUMN);
        if (column != null && !column.strip().equalsIgnoreCase(COLUMN)) {
            throw source.error(
                    "this is ping's output, which has no columns. Leave out " + TraceOption.COLUMN.usage() + ".");
        }
        String unit = source.option(TraceOption.UNIT);
        if (unit != null && ColumnUnit.named(unit) != ColumnUnit.MILLISECONDS) {
            throw source.error("this is ping's output, which is in ms. Leave out " + TraceOption.UNIT.usage() + ".");
        }
    }

    /** A line is read once the two after it are known, since they tell a run's heading from that of its totals. */
    private void readLines() {
        PingLine line = END;
        PingLine next = END;
        Iterator<String> lines = source.text().lines().iterator();
        for (int number = 1; lines.hasNext(); number++) {
            PingLine afterNext = PingLine.of(number, lines.next());
            if (!afterNext.isBlankOrComment()) {
                readLine(line, next, afterNext);
                line = next;
                next = afterNext;
            }
        }
        readLine(line, next, END);
        readLine(next, END, END);
    }

    private void readLine(PingLine line, PingLine next, PingLine afterNext) {
        if (line.isBlankOrComment()) {
            return;
        }
        int sequence = line.sequence();
        if (sequence >= 0) {
            if (run.endsBefore(line, sequence)) {
                startRun(line);
            }
            run.addNumbered(line, sequence);
        } else if (line.isUnixHeader() || isWindowsHeader(line, next, afterNext)) {
            if (run.hasRequests()) {
                startRun(line);
            }
            run.open(line);
        } else if (!line.isTitle()) {
            PingLine.Totals totals = line.windowsTotals(next);
            totals = totals == null ? line.unixTotals() : totals;
            if (totals == null) {
                run.addUnnumbered(line);
            } else {
                run.close(totals);
            }
        }
    }

    /** It names the address and the size of the data, where the heading of the totals has only the address. */
    private boolean isWindowsHeader(PingLine line, PingLine next, PingLine afterNext) {
        return line.isTitle()
                && !run.isNumbered()
                && next.windowsTotals(afterNext) == null
                && (!line.address().isEmpty() || line.text().contains("ping"))
                && line.text().replace(line.address(), "").chars().anyMatch(Character::isDigit);
    }

    private void startRun(PingLine line) {
        run = new PingRun(source, line.number());
        runs.add(run);
    }

    private List<PingRun> chosenRuns() {
        Map<String, String> where = source.options().where();
        String choice = "Choose one, from 1 to " + runs.size() + ", with " + RowSelection.usage(RUN, "1")
                + ". To join them, give '" + TraceOptions.ANY + "' for the number.";
        if (where.isEmpty()) {
            if (runs.size() > 1) {
                throw source.error(runs.get(1).firstLine(), "a second run of ping starts here. " + choice);
            }
            return runs;
        }
        String wanted = where.size() == 1 ? where.getOrDefault(RUN, "").strip() : "";
        if (wanted.equals(TraceOptions.ANY)) {
            return runs;
        }
        if (!wanted.matches("[1-9]\\d{0,8}") || Integer.parseInt(wanted) > runs.size()) {
            throw source.error("this is ping's output, where only a run can be chosen. " + choice);
        }
        return List.of(runs.get(Integer.parseInt(wanted) - 1));
    }

    private BigDecimal intervalS(List<PingRun> chosen) {
        BigDecimal stepS = source.stepS();
        if (stepS != null) {
            return stepS;
        }
        return chosen.stream()
                .map(PingRun::intervalS)
                .filter(Objects::nonNull)
                .findFirst()
                .orElseGet(() -> {
                    source.note(
                            "neither totals nor timestamps of ping -D show how often it sent; took its default of once a second."
                                    + " For another interval, use " + TraceOption.STEP.usage() + ".");
                    return BigDecimal.ONE;
                });
    }
}
