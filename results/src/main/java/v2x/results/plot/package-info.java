/**
 * Plots as SVG and PDF. They need no installed fonts or scripts, so they are drawn alike in a bare container. A {@link
 * v2x.results.plot.Figure} says what to show, and {@link v2x.results.plot.FigureRenderer} draws it. Only asking for a
 * PDF loads PDFBox, which a run cannot afford.
 */
package v2x.results.plot;
