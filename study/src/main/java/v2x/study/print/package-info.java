/** Files for a paper: figures as SVG and PDF, and tables as CSV. */
package v2x.study.print;
