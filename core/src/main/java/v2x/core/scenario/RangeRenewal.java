package v2x.core.scenario;

import v2x.core.topology.Topologies;
import v2x.core.topology.Topology;

/** Says when the distances of a {@code range} topology are to be measured anew. */
public final class RangeRenewal {
    private final boolean ranged;
    private final long tickNanos;
    private long lastPeriod;

    public RangeRenewal(Topology topology, Timing timing) {
        ranged = topology instanceof Topologies.Range;
        tickNanos = timing.tickNanos();
    }

    /** True at the first call in each second after the first, and never under another topology. */
    public boolean isDue(long tick) {
        long period = ranged ? tick * tickNanos / Topologies.Range.RENEWAL.toNanos() : 0;
        boolean due = period > lastPeriod;
        lastPeriod = period;
        return due;
    }
}
