/**
 * The numbers of a run by name, requirements on them, and their statistics over seeds.
 *
 * <p>The names are those of summary.json, found from the {@code Summary} record, so a new figure there needs no change
 * here. Start with {@code Measures}.
 */
package v2x.study.measure;
