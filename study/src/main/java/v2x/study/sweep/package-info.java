/**
 * Sweeps: every seed of every combination of some keys' values, and the tolerance limit that such a scan finds.
 *
 * <p>Runs have a fixed order. Each process appends its share of them to a journal of its own, and the tables are a merge
 * of the journals, so they do not depend on threads, shards or crashes. Start with {@code Sweep}.
 */
package v2x.study.sweep;
