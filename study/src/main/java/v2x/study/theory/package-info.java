/**
 * What theory says before any run: {@link v2x.study.theory.StabilityStudy} and {@link v2x.study.theory.CapacityStudy}
 * turn keys from the command line into {@link v2x.study.theory.AnalysisResult}. The mathematics is in {@code v2x.control}.
 */
package v2x.study.theory;
