package v2x.radio.checks;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import v2x.core.channel.NodePosition;
import v2x.core.message.Topics;

/**
 * Counts the losses between two deliveries, on links of 25 to 50 m between stations that drive the same way. The
 * background has no subscribers, so vehicles drive in its pattern.
 */
final class LossRuns {
    private static final double SPEED_MPS = 19.44;

    private final RingCase ring;
    private long offered;
    private long lost;
    private long runs;
    private long lostInRuns;
    private long runsOfThree;

    LossRuns(RingCase ring) {
        this.ring = ring;
    }

    void drive(MediumDriver driver, int seed) {
        int count = (int) Math.round(ring.perKm() * ring.ringM() / 1000);
        var random = new SplittableRandom(seed);
        double[] startsM = IntStream.range(0, count)
                .mapToDouble(i -> (i + random.nextDouble()) * ring.ringM() / count)
                .toArray();
        List<int[]> links =
                IntStream.range(0, count).mapToObj(i -> linksOf(i, startsM)).toList();
        var runByLink = new HashMap<String, Integer>();
        driver.listener = heard -> count(heard, driver.totals.warmUp(), runByLink);
        for (int round = 0; round < ring.rounds(); round++) {
            var stations = new ArrayList<NodePosition>();
            double drivenM = SPEED_MPS * round * ring.periodMs() / 1000;
            for (int i = 0; i < count; i++) {
                double positionM = startsM[i] + (i % 2 == 0 ? drivenM : -drivenM);
                stations.add(
                        MediumDriver.vehicle("v" + i, positionM - Math.floor(positionM / ring.ringM()) * ring.ringM()));
            }
            driver.stations = stations;
            for (int i = 0; i < count; i++) {
                driver.send(
                        stations.get(i),
                        Topics.STATE,
                        IntStream.of(links.get(i)).mapToObj(stations::get).toList());
            }
            driver.runRound();
        }
    }

    private int[] linksOf(int sender, double[] startsM) {
        return IntStream.range(0, startsM.length)
                .filter(receiver -> {
                    double apartM = Math.abs(startsM[sender] - startsM[receiver]);
                    apartM = Math.min(apartM, ring.ringM() - apartM);
                    return receiver % 2 == sender % 2 && apartM >= 25 && apartM < 50;
                })
                .toArray();
    }

    private void count(MediumDriver.Heard heard, Duration warmUp, Map<String, Integer> runByLink) {
        if (heard.sent().compareTo(warmUp) < 0) {
            return;
        }
        offered++;
        String link = heard.topic() + " " + heard.receiver();
        if (heard.cause() != null) {
            lost++;
            runByLink.computeIfPresent(link, (key, run) -> run + 1);
            return;
        }
        Integer run = runByLink.put(link, 0);
        if (run != null && run > 0) {
            runs++;
            lostInRuns += run;
            runsOfThree += run >= 3 ? 1 : 0;
        }
    }

    double loss() {
        return (double) lost / (double) offered;
    }

    double meanRun() {
        return (double) lostInRuns / (double) runs;
    }

    /** How often one link loses three or more in a row. */
    double runsOfThreeAnHour() {
        return (double) runsOfThree / ((double) offered * ring.periodMs() / 3_600_000);
    }
}
