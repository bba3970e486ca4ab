/** The page report.html, made from the other files of a run's folder. Start with {@link v2x.results.report.RunReport}. */
package v2x.results.report;
