package v2x.results.plot;

import static java.util.Objects.requireNonNull;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.function.Consumer;
import org.apache.commons.io.function.IORunnable;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdfwriter.compress.CompressParameters;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.apache.pdfbox.pdmodel.graphics.state.PDExtendedGraphicsState;
import org.apache.pdfbox.util.Matrix;
import v2x.results.plot.Canvas.TextAnchor;

/** Collects a drawing as a one-page vector PDF. Its font is embedded, as publishers demand. */
final class PdfCanvas implements Canvas {
    /** It comes with PDFBox, and has Helvetica's widths. */
    private static final String FONT = "/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf";

    private static final int ROUND = 1;

    private final PDPageContentStream page;
    private final PDType0Font font;
    private final CmapLookup glyphs;
    private final double heightPt;

    private PdfCanvas(PDPageContentStream page, PDType0Font font, CmapLookup glyphs, double heightPt) {
        this.page = page;
        this.font = font;
        this.glyphs = glyphs;
        this.heightPt = heightPt;
    }

    static byte[] of(String title, double widthPt, double heightPt, Consumer<Canvas> drawing) {
        try (var document = new PDDocument();
                InputStream file = requireNonNull(PDDocument.class.getResourceAsStream(FONT));
                TrueTypeFont face = new TTFParser().parse(new RandomAccessReadBuffer(file))) {
            face.setEnableGsub(false); // no ligatures, so that the text can be searched
            var sheet = new PDPage(new PDRectangle((float) widthPt, (float) heightPt));
            document.addPage(sheet);
            document.setDocumentId(0L); // the default is the time, and equal figures should be equal files
            document.getDocumentInformation().setTitle(title);
            try (var content = new PDPageContentStream(document, sheet)) {
                content.setLineCapStyle(ROUND);
                content.setLineJoinStyle(ROUND);
                drawing.accept(new PdfCanvas(
                        content, PDType0Font.load(document, face, true), face.getUnicodeCmapLookup(), heightPt));
            }
            var bytes = new ByteArrayOutputStream();
            // Object streams would make it PDF 1.6, which pdfTeX warns of.
            document.save(bytes, CompressParameters.NO_COMPRESSION);
            return bytes.toByteArray();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void path(List<Curve> curves, Paint paint, String tooltip) {
        if (curves.isEmpty()) {
            return;
        }
        String colour = paint.colour();
        isolated(() -> {
            if (paint.opacity() < 1) {
                var state = new PDExtendedGraphicsState();
                state.setNonStrokingAlphaConstant((float) paint.opacity());
                page.setGraphicsStateParameters(state);
            }
            if (paint.widthPt() > 0) {
                page.setStrokingColor(channel(colour, 0), channel(colour, 1), channel(colour, 2));
                page.setLineWidth((float) paint.widthPt());
                page.setLineDashPattern(paint.dashPt() > 0 ? new float[] {(float) paint.dashPt()} : new float[0], 0);
                trace(curves);
                page.stroke();
            } else {
                page.setNonStrokingColor(channel(colour, 0), channel(colour, 1), channel(colour, 2));
                trace(curves);
                page.fill();
            }
        });
    }

    @Override
    public void text(String text, double xPt, double baselinePt, TextAnchor anchor, double sizePt) {
        var shown = new StringBuilder();
        text.codePoints().forEach(letter -> shown.appendCodePoint(glyphs.getGlyphId(letter) == 0 ? '?' : letter));
        isolated(() -> {
            double widthPt = font.getStringWidth(shown.toString()) / 1000 * sizePt;
            Matrix place = Matrix.getRotateInstance(
                    anchor.turned() ? Math.PI / 2 : 0, (float) xPt, (float) (heightPt - baselinePt));
            double backPt = switch (anchor) {
                case START -> 0;
                case MIDDLE, UPRIGHT -> widthPt / 2;
                case END, HANGING -> widthPt;
            };
            place.translate((float) -backPt, 0);
            page.beginText();
            page.setFont(font, (float) sizePt);
            page.setTextMatrix(place);
            page.showText(shown.toString());
            page.endText();
        });
    }

    private void trace(List<Curve> curves) throws IOException {
        for (Curve curve : curves) {
            page.moveTo((float) curve.x(0), (float) (heightPt - curve.y(0)));
            for (int point = 1; point < curve.size(); point++) {
                page.lineTo((float) curve.x(point), (float) (heightPt - curve.y(point)));
            }
            if (curve.size() == 1) { // some viewers leave out a line of no length
                page.lineTo((float) (curve.x(0) + 0.01), (float) (heightPt - curve.y(0)));
            }
        }
    }

    private void isolated(IORunnable drawing) {
        try {
            page.saveGraphicsState();
            drawing.run();
            page.restoreGraphicsState();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static float channel(String colour, int index) {
        return Integer.parseInt(colour, 1 + 2 * index, 3 + 2 * index, 16) / 255f;
    }
}
