/**
 * What theory says before any run: {@link v2x.study.analysis.StabilityStudy} and {@link v2x.study.analysis.CapacityStudy}
 * turn keys from the command line into {@link v2x.study.analysis.AnalysisResult}. The mathematics is in {@code v2x.control}.
 */
package v2x.study.analysis;
