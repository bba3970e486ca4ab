package v2x.world;

import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import v2x.core.channel.Seeds;
import v2x.core.scenario.Demand;
import v2x.core.scenario.Scenario;
import v2x.core.scenario.Timing;

/** One lane's arrivals in order of time, made as they are needed. */
final class ArrivalStream {
    private final Demand demand;
    private final Seeds seeds;
    private final Timing timing;
    private final int laneIndex;
    private SplittableRandom random;
    private long seed;
    private final List<Demand.Phase> phases;
    private final Iterator<Demand.Arrival> listed;
    private int phase;
    private double phaseStartS;
    private double timeS;
    private String type = "";

    ArrivalStream(Scenario scenario, Demand demand, String lane) {
        this.demand = demand;
        seeds = scenario.seeds();
        timing = Timing.of(scenario);
        laneIndex = scenario.road().lanes().indexOf(lane);
        seed = scenario.seed();
        random = randomFor(seed, laneIndex);
        phases = demand.phases(lane);
        listed = demand.inflow(lane).arrivals().stream()
                .sorted(Comparator.comparing(Demand.Arrival::at))
                .iterator();
        advance();
    }

    /** A third lane cannot take 2·seed + 2, which the next seed's first lane has. */
    static SplittableRandom randomFor(long seed, int lane) {
        if (lane < 2) {
            return new SplittableRandom(2 * seed + lane);
        }
        var first = new SplittableRandom(2 * seed);
        return Stream.generate(first::split).skip(lane - 2L).findFirst().orElseThrow();
    }

    /** When the next vehicle arrives, or infinity. */
    double timeS() {
        return timeS;
    }

    String type() {
        return type;
    }

    /** An arrival is drawn when the one before it is announced, which is before that one's time. */
    private void followReseed() {
        double announcedS = timeS - EntryQueues.LEAD_S - timing.seconds(timing.controlRoundTicks());
        long seedThen = seeds.at((long) (announcedS / timing.seconds(1)));
        if (seedThen != seed) {
            seed = seedThen;
            random = randomFor(seed, laneIndex);
        }
    }

    void advance() {
        followReseed();
        String given = null;
        if (listed.hasNext()) {
            Demand.Arrival arrival = listed.next();
            timeS = (double) arrival.at().toNanos() / 1e9;
            given = arrival.type();
        } else {
            timeS = nextPoissonS();
        }
        // Every share takes the same draws, so the times of arrival do not depend on it.
        type = given != null
                ? given
                : demand.typeFor(demand.types().size() > 1 ? random.nextDouble() : 0)
                        .id();
    }

    /** A draw that overruns its phase is dropped, which is exact because the process has no memory. */
    private double nextPoissonS() {
        for (double fromS = timeS; phase < phases.size(); phase++) {
            double endS = phaseStartS + (double) phases.get(phase).duration().toNanos() / 1e9;
            double nextS = fromS
                    - StrictMath.log(1 - random.nextDouble())
                            / phases.get(phase).ratePerS();
            if (nextS < endS) {
                return nextS;
            }
            phaseStartS = endS;
            fromS = endS;
        }
        return Double.POSITIVE_INFINITY;
    }
}
