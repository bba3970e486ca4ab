package v2x.monitor.report;

import v2x.monitor.plot.Figure;

/** A figure, and what to say under it. */
record ReportFigure(Figure figure, String caption) {}
