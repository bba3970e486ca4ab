package v2x.results.plot;

import java.util.List;

/** What a {@link PrintFigure} draws on. Lengths are in points from the top left corner, and colours are #rrggbb. */
public interface Canvas {
    enum Anchor {
        START,
        MIDDLE,
        END,
        /** Centred, and reading upwards. */
        UPRIGHT,
        /** Reading upwards, and ending at the point. */
        HANGING;

        public boolean turned() {
            return this == UPRIGHT || this == HANGING;
        }
    }

    /** Strokes each curve with round ends, so that a line of no length is a dot. {@code dashPt} is 0 for a solid line. */
    void stroke(List<Curve> lines, String colour, double widthPt, double dashPt);

    /** Fills the outlines as one shape, which leaves no seam where they touch. */
    void fill(List<Curve> outlines, String colour, double opacity);

    void text(String text, double xPt, double baselinePt, Anchor anchor, double sizePt);
}
