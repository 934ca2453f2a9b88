package dev.busproof.orchestrator.reports.pdf;

import java.io.IOException;
import java.io.InputStream;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.apache.pdfbox.pdmodel.graphics.state.PDExtendedGraphicsState;
import org.apache.pdfbox.util.Matrix;

/** Drawn over the finished pages, so that no layout can leave one out or cover it. */
final class Watermark {
    private static final String TEXT = "SIMULATED";
    private static final float SIZE = 96;
    private static final float GLYPH_UNITS = 1000;

    private Watermark() {}

    static void drawOn(PDDocument pdf) throws IOException {
        PDFont font;
        try (InputStream face = Fonts.bold()) {
            font = PDType0Font.load(pdf, face);
        }
        var translucent = new PDExtendedGraphicsState();
        translucent.setNonStrokingAlphaConstant(0.11f);
        for (PDPage page : pdf.getPages()) {
            PDRectangle box = page.getMediaBox();
            Matrix place = Matrix.getRotateInstance(
                    Math.atan2(box.getHeight(), box.getWidth()), box.getWidth() / 2, box.getHeight() / 2);
            place.translate(-font.getStringWidth(TEXT) / GLYPH_UNITS * SIZE / 2, -SIZE / 3);
            try (var content = new PDPageContentStream(pdf, page, PDPageContentStream.AppendMode.APPEND, true, true)) {
                content.setGraphicsStateParameters(translucent);
                content.setNonStrokingColor(0.7f, 0.1f, 0.1f);
                content.beginText();
                content.setFont(font, SIZE);
                content.setTextMatrix(place);
                content.showText(TEXT);
                content.endText();
            }
        }
    }
}
