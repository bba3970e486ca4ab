package v2x.input.trace;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import v2x.core.trace.TimeSeries;
import v2x.core.trace.TraceOption;

/** The delays of packets in order of time, with NaN for each number that the sequence skips. */
final class NumberedPackets {
    /** A number further back than this is a counter that starts again; the shortest in use wraps at 128. */
    private static final int MAX_LATE_PACKETS = 64;

    private final TraceFile source;
    private final TimeSeries.Builder delaysS = new TimeSeries.Builder();
    private final NavigableMap<Long, Integer> indexByAwaitedSequence = new TreeMap<>();
    private final RowWarning restarts = new RowWarning();
    private final RowWarning repeats = new RowWarning();
    private @Nullable BigDecimal firstS;
    private @Nullable BigDecimal previousS;
    private long lowestSequence = Long.MAX_VALUE;
    private long highestSequence = -1;

    /** The number in the row before, if it is as low as a counter's first and was not awaited. */
    private long possibleRestart = -1;

    private int missing;

    NumberedPackets(TraceFile source) {
        this.source = source;
    }

    /** {@code sequence} is -1 for a packet without a number. */
    void add(int line, BigDecimal timeS, long sequence, double delayS) {
        firstS = firstS == null ? timeS : firstS;
        follow(line, timeS, sequence);
        delaysS.add(timeS, delayS);
        previousS = timeS;
    }

    int missing() {
        return missing;
    }

    TimeSeries build(@Nullable TraceColumn sequence) {
        if (missing > 0 && sequence != null) {
            source.note("took the numbers that " + sequence.label() + " skips for lost packets (" + missing
                    + " in all). If they are not, use " + TraceOption.SEQUENCE_COLUMN.usage(TraceTable.NONE) + ".");
        }
        restarts.report(source, "counted no loss where the sequence numbers start again");
        repeats.report(source, "counted a row whose sequence number came before as a packet of its own");
        return delaysS.build();
    }

    private void follow(int line, BigDecimal timeS, long sequence) {
        long restartedAt = possibleRestart;
        possibleRestart = -1;
        boolean behind = sequence >= 0 && sequence <= highestSequence;
        long wrappedSteps = behind ? stepsOverWrap(timeS, sequence) : 0;
        if (behind && sequence >= highestSequence - MAX_LATE_PACKETS) {
            // A receiver logs packets as they arrive, so a skipped number may still turn up.
            Integer index = indexByAwaitedSequence.remove(sequence);
            if (index != null) {
                delaysS.withdraw(index);
                missing--;
                return;
            }
            if (restartedAt >= 0 && sequence > restartedAt && sequence < highestSequence) {
                restart(line);
                highestSequence = restartedAt;
                behind = false;
            } else if (wrappedSteps == 0) {
                possibleRestart = sequence <= Math.max(1, lowestSequence) + 1 ? sequence : -1;
                if (possibleRestart < 0 || sequence == highestSequence) {
                    repeats.add(line);
                }
                return;
            }
        }
        long steps = behind ? wrappedSteps : highestSequence < 0 || sequence < 0 ? 0 : sequence - highestSequence;
        if (behind && wrappedSteps == 0) {
            restart(line);
        } else if (behind) {
            indexByAwaitedSequence.clear();
        }
        if (previousS != null && steps > 1) {
            addLost(line, previousS, timeS, sequence, steps);
        }
        if (sequence >= 0) {
            lowestSequence = Math.min(lowestSequence, sequence);
        }
        // A row without a number is one of the packets between its neighbours.
        highestSequence = sequence >= 0 || highestSequence < 0 ? sequence : highestSequence + 1;
    }

    /** How far the counter went on if it wrapped at a power of two, or 0 unless the time since agrees with that. */
    private long stepsOverWrap(BigDecimal timeS, long sequence) {
        if (firstS == null || previousS == null || delaysS.size() < 2 || 2 * sequence >= highestSequence) {
            return 0;
        }
        long steps = 2 * Long.highestOneBit(highestSequence) + sequence - highestSequence;
        double usualS = previousS.subtract(firstS).doubleValue() / (delaysS.size() - 1);
        double byTime = timeS.subtract(previousS).doubleValue() / usualS;
        return Math.abs(byTime - steps) < 0.5 + 0.1 * steps ? steps : 0;
    }

    private void restart(int line) {
        restarts.add(line);
        indexByAwaitedSequence.clear();
    }

    private void addLost(int line, BigDecimal fromS, BigDecimal toS, long sequence, long steps) {
        if (delaysS.size() + steps > TraceFile.MAX_ROWS) {
            throw source.error(
                    line,
                    "the sequence numbers skip so far that the trace has more than 10 million packets. Correct the"
                            + " number, or use " + TraceOption.SEQUENCE_COLUMN.usage(TraceTable.NONE) + ".");
        }
        indexByAwaitedSequence.headMap(sequence - MAX_LATE_PACKETS).clear();
        BigDecimal stepS = toS.subtract(fromS).divide(BigDecimal.valueOf(steps), MathContext.DECIMAL64);
        for (long step = 1; step < steps; step++) {
            if (steps - step <= MAX_LATE_PACKETS) {
                indexByAwaitedSequence.put(sequence - steps + step, delaysS.size());
            }
            missing++;
            delaysS.add(fromS.add(stepS.multiply(BigDecimal.valueOf(step))), Double.NaN);
        }
    }
}
