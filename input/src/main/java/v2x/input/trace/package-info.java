/**
 * Measured speeds and network delays, read from files as they come.
 *
 * <p>Whatever a file leaves open is refused with the option that settles it, and every smaller assumption
 * is listed in the trace's notes. Start with {@link v2x.input.trace.SpeedTrace} or {@link
 * v2x.core.trace.NetworkTrace}; {@code TableLayout} finds the table in a file, {@code TraceQuantity} chooses
 * the column and its unit, and {@code SeriesCheck} makes sure that the rows are one series.
 */
package v2x.input.trace;
