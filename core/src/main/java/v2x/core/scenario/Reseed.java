package v2x.core.scenario;

import java.time.Duration;
import v2x.core.config.Key;

/** From a time on, a run draws with another seed. Up to then it is the same run. */
public record Reseed(
        @Key(value = "at", positive = true, doc = "from when the seed holds")
        Duration at,

        @Key(value = "seed", doc = "decides what is drawn from then on")
        long seed) {}
