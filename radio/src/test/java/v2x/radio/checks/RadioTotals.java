package v2x.radio.checks;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToLongFunction;
import v2x.core.channel.RadioSums;
import v2x.core.channel.RadioSums.BusyWindow;
import v2x.core.channel.RadioSums.DistanceBin;

/** The sums of a run's rounds, and the figures that follow from them. */
public record RadioTotals(Duration warmUp, List<RadioSums> rounds) {
    RadioTotals(Duration warmUp) {
        this(warmUp, new ArrayList<>());
    }

    void add(RadioSums sums) {
        rounds.add(sums);
    }

    public long sum(ToLongFunction<RadioSums> count) {
        return rounds.stream().mapToLong(count).sum();
    }

    public long inBin(int bin, ToLongFunction<DistanceBin> count) {
        return sum(sums -> count.applyAsLong(sums.byDistance().get(bin)));
    }

    /** Zero in a bin that no pair falls in. */
    public double pdr(int bin) {
        return (double) inBin(bin, DistanceBin::delivered) / (double) Math.max(1, inBin(bin, DistanceBin::offered));
    }

    public List<BusyWindow> windows() {
        return rounds.stream()
                .flatMap(sums -> sums.busy().stream())
                .filter(window -> window.endS() > (double) warmUp.toNanos() / 1e9)
                .toList();
    }

    public double cbr() {
        return windows().stream().mapToDouble(BusyWindow::sum).sum()
                / windows().stream().mapToInt(BusyWindow::stations).sum();
    }

    public double sentShare() {
        return (double) sum(RadioSums::frames) / (double) sum(sums -> sums.frames() + sums.dropped());
    }

    public double lateShare() {
        return (double) sum(RadioSums::lateFrames) / (double) sum(RadioSums::frames);
    }

    public double delayMs() {
        return (double) sum(RadioSums::delayMicros) / 1000 / (double) sum(RadioSums::frames);
    }
}
