package v2x.radio.checks;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import v2x.core.channel.RadioSums;
import v2x.radio.itsg5.ItsG5Medium;

/**
 * A ring full of stations, and the figures that it should give. Its runs have the seeds from 1 on, and are averaged.
 *
 * @param radio keys of {@code network.radio}
 * @param seconds the time measured after the warm-up
 * @param outside from a published simulation
 * @param expected from the independent implementation
 */
record RingCase(
        String name,
        String radio,
        int periodMs,
        int bytes,
        double ringM,
        double perKm,
        double warmS,
        double seconds,
        int seeds,
        JsonNode outside,
        JsonNode expected) {
    private static final int BINS_TO_100_M = 5;

    RingCase with(int otherSeeds, double otherSeconds) {
        return new RingCase(
                name, radio, periodMs, bytes, ringM, perKm, warmS, otherSeconds, otherSeeds, outside, expected);
    }

    int rounds() {
        return (int) Math.round((warmS + seconds) * 1000 / periodMs);
    }

    List<Deviation> check() {
        LossRuns lossRuns = new LossRuns(this);
        boolean countsRuns = expected.has("loss");
        var runs = new ArrayList<MediumDriver>();
        for (int seed = 1; seed <= seeds; seed++) {
            MediumDriver driver = driver(seed, countsRuns ? 0 : perKm);
            if (countsRuns) {
                lossRuns.drive(driver, seed);
            } else {
                driver.runRounds(rounds());
            }
            runs.add(driver);
        }
        var deviations = new ArrayList<>(againstOutside(runs));
        deviations.addAll(againstExpected(runs));
        if (countsRuns) {
            deviations.add(Deviation.relative("loss runs: loss", name, lossRuns.loss(), expected("loss"), 0.25));
            deviations.add(
                    Deviation.relative("loss runs: mean run", name, lossRuns.meanRun(), expected("mean_run"), 0.1));
            deviations.add(Deviation.relative(
                    "loss runs: runs of 3 or more",
                    name,
                    lossRuns.runsOfThreeAnHour(),
                    expected("runs_of_3_an_hour"),
                    0.35));
        }
        return deviations;
    }

    private MediumDriver driver(int seed, double backgroundPerKm) {
        return new MediumDriver("""
                seed: %s
                road: {type: ring, length: %sm}
                sensors: {period: %3$sms}
                record: {period: %3$sms}
                network:
                  beacon: %3$sms
                  message_size: %4$sB
                  radio: {%5$s, warm_up: %6$ss, background: {per_km: %7$s}}
                """.formatted(seed, ringM, periodMs, bytes, radio, warmS, backgroundPerKm));
    }

    private List<Deviation> againstOutside(List<MediumDriver> runs) {
        var deviations = new ArrayList<Deviation>();
        if (outside.has("pdr")) {
            boolean itsG5 = radio.contains("its-g5");
            String figure = (itsG5 ? "its-g5" : "lte-v2x") + " against its paper: pdr, ";
            DoubleSummaryStatistics errors = pdrErrors(runs, outside, RadioSums.BINS);
            deviations.add(new Deviation(figure + "mean", name, errors.getAverage(), itsG5 ? 0.015 : 0.055));
            deviations.add(new Deviation(figure + "worst", name, errors.getMax(), itsG5 ? 0.08 : 0.09));
            if (!itsG5) {
                deviations.add(new Deviation(
                        figure + "worst to 100 m",
                        name,
                        pdrErrors(runs, outside, BINS_TO_100_M).getMax(),
                        0.03));
            }
        }
        if (outside.has("cbr")) {
            deviations.add(Deviation.absolute(
                    "its-g5 against its paper: cbr",
                    name,
                    mean(runs, RadioTotals::cbr),
                    outside.get("cbr").asDouble(),
                    0.015));
        }
        return deviations;
    }

    private List<Deviation> againstExpected(List<MediumDriver> runs) {
        String figure = "same model in C: ";
        DoubleSummaryStatistics errors = pdrErrors(runs, expected, RadioSums.BINS);
        double delayMs = mean(runs, RadioTotals::delayMs);
        var deviations = new ArrayList<>(List.of(
                new Deviation(figure + "pdr, mean", name, errors.getAverage(), 0.008),
                new Deviation(figure + "pdr, worst", name, errors.getMax(), 0.02),
                Deviation.absolute(figure + "cbr", name, mean(runs, RadioTotals::cbr), expected("cbr"), 0.01),
                Deviation.absolute(
                        figure + "late share", name, mean(runs, RadioTotals::lateShare), expected("late_share"), 0.06),
                // The tolerance is 6% or 0.03 ms, which are equal at 0.5 ms.
                expected("delay_ms") < 0.5
                        ? Deviation.absolute(
                                figure + "delay below 0.5 ms, in ms", name, delayMs, expected("delay_ms"), 0.03)
                        : Deviation.relative(figure + "delay from 0.5 ms", name, delayMs, expected("delay_ms"), 0.06)));
        if (expected.has("sent_share")) {
            deviations.add(Deviation.absolute(
                    figure + "sent share", name, mean(runs, RadioTotals::sentShare), expected("sent_share"), 0.01));
        }
        if (expected.has("delta")) {
            double dutyCycle = runs.stream()
                    .mapToDouble(
                            run -> ((ItsG5Medium) run.medium).meanDutyCycle().orElseThrow())
                    .average()
                    .orElseThrow();
            deviations.add(Deviation.relative(figure + "duty cycle", name, dutyCycle, expected("delta"), 0.05));
        }
        return deviations;
    }

    private double expected(String figure) {
        return expected.required(figure).asDouble();
    }

    private static DoubleSummaryStatistics pdrErrors(List<MediumDriver> runs, JsonNode reference, int bins) {
        return IntStream.range(0, bins)
                .mapToDouble(bin -> Math.abs(mean(runs, totals -> totals.pdr(bin))
                        - reference.get("pdr").get(bin).asDouble()))
                .summaryStatistics();
    }

    private static double mean(List<MediumDriver> runs, ToDoubleFunction<RadioTotals> figure) {
        return runs.stream()
                .map(run -> run.totals)
                .mapToDouble(figure)
                .average()
                .orElseThrow();
    }
}
