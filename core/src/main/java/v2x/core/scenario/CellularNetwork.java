package v2x.core.scenario;

import v2x.core.config.Key;

/** A network beside the direct link, which joins all vehicles that have a radio and the edge servers on it. */
public record CellularNetwork(
        @Key(value = "uplink", fallback = "{}", doc = "the links from vehicles")
        LinkSettings uplink,

        @Key(value = "downlink", fallback = "{}", doc = "the links to vehicles")
        LinkSettings downlink) {}
