/**
 * What a run's frames add up to. Nothing here touches a file or a socket, and memory does not grow with the duration.
 * Start with {@link v2x.results.metrics.RunMetrics}.
 */
package v2x.results.metrics;
