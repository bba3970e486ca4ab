/**
 * Many runs of one scenario: sweeps, tolerance limits, worst cases and explanations.
 *
 * <p>Every run is in memory, and no result depends on how many go at once. Start with {@link
 * v2x.study.ParallelRuns}, through which every study runs.
 */
package v2x.study;
