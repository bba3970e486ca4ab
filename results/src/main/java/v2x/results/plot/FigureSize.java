package v2x.results.plot;

/** The sizes at which a figure is drawn. Lengths are in points. */
public enum FigureSize {
    /** 3.5 inches, the column of IEEE journals; Elsevier's is 90 mm. */
    JOURNAL_COLUMN(252, 132, 20, 1),
    /** A browser stretches it to the width of the report. */
    REPORT_PAGE(500, 180, 34, 0.8),
    /** Takes the place of {@link #REPORT_PAGE} on a narrow screen, where that one's letters would be too small. */
    PHONE_PAGE(250, 140, 24, 0.7);

    final double widthPt;
    final double plotHeightPt;
    final double xTickSpacingPt;
    final double linePt;

    FigureSize(double widthPt, double plotHeightPt, double xTickSpacingPt, double linePt) {
        this.widthPt = widthPt;
        this.plotHeightPt = plotHeightPt;
        this.xTickSpacingPt = xTickSpacingPt;
        this.linePt = linePt;
    }
}
