/**
 * A run's folder. Files are streamed in whole lines, as UTF-8 with LF in any locale, so a run that is cut short
 * leaves them readable.
 */
package v2x.results.files;
