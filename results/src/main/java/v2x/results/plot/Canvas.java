package v2x.results.plot;

import java.util.List;

/** What a {@link FigureRenderer} draws on. Lengths are in points from the top left corner, and colours are #rrggbb. */
interface Canvas {
    enum TextAnchor {
        START,
        MIDDLE,
        END,
        /** Centred, and reading upwards. */
        UPRIGHT,
        /** Reading upwards, and ending at the point. */
        HANGING;

        boolean turned() {
            return this == UPRIGHT || this == HANGING;
        }
    }

    /** A line with round ends, or with no width a filled area. {@code dashPt} is 0 for a solid line. */
    record Paint(String colour, double widthPt, double dashPt, double opacity) {
        static Paint stroke(String colour, double widthPt, double dashPt) {
            return new Paint(colour, widthPt, dashPt, 1);
        }

        static Paint fill(String colour, double opacity) {
            return new Paint(colour, 0, 0, opacity);
        }
    }

    /** Paints the curves as one shape, which leaves no seam where they touch. A curve of one point is a dot. */
    void path(List<Curve> curves, Paint paint, String tooltip);

    void text(String text, double xPt, double baselinePt, TextAnchor anchor, double sizePt);
}
