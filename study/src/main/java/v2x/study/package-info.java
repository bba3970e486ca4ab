/**
 * Many runs of one scenario: sweeps, tolerance limits, worst cases and explanations.
 *
 * <p>Every run is in memory, and no result depends on how many go at once. Start with {@code Subject}, which is what
 * all of them study.
 */
package v2x.study;
