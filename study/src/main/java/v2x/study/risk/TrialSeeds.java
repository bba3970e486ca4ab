package v2x.study.risk;

import java.util.List;
import java.util.stream.Stream;
import v2x.core.scenario.Reseed;
import v2x.core.scenario.Scenario;
import v2x.input.config.RecordKeys;

/** All the chance of one run: the scenario's {@code seed}, and its {@code reseed} in order of time. */
record TrialSeeds(long root, List<SeedChange> changes) {
    record SeedChange(long tick, long seed) {}

    /** A run whose draws are these before a tick, and those of another seed from it on. Tick 0 keeps the root's. */
    TrialSeeds branch(long tick, long seed) {
        var change = new SeedChange(Math.max(1, tick), seed);
        return new TrialSeeds(
                root,
                Stream.concat(changes.stream().filter(earlier -> earlier.tick() < change.tick()), Stream.of(change))
                        .toList());
    }

    Scenario applyTo(Scenario ofRoot) {
        List<Reseed> entries = changes.stream()
                .map(change -> new Reseed(ofRoot.tick().multipliedBy(change.tick()), change.seed()))
                .toList();
        return entries.isEmpty() ? ofRoot : RecordKeys.with(ofRoot, "reseed", entries);
    }
}
