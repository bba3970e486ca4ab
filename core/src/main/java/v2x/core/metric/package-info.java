/** What a plugin implements to add figures to a run's summary. Start with {@link v2x.core.metric.Metric}. */
package v2x.core.metric;
