/**
 * The numbers of a run by name, requirements on them, and their statistics over seeds.
 *
 * <p>The names come from the {@code Summary} record and from the metrics' declarations, so a new figure needs no change
 * here. Start with {@link v2x.study.measure.SummaryValues}.
 */
package v2x.study.measure;
