package v2x.results.report;

import v2x.results.plot.Figure;

/** A figure, and what to say under it. */
record ReportFigure(Figure figure, String caption) {}
