package dev.busproof.orchestrator.reports.pdf;

import com.openhtmltopdf.outputdevice.helper.ExternalResourceControlPriority;
import com.openhtmltopdf.pdfboxout.PdfBoxRenderer;
import com.openhtmltopdf.pdfboxout.PdfRendererBuilder;
import com.openhtmltopdf.util.XRLog;
import java.io.IOException;
import java.io.OutputStream;
import java.util.logging.Level;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.jsoup.helper.W3CDom;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.TextNode;

/** Sets a document on pages. It loads nothing but its own fonts. */
final class Typesetter {
    static {
        XRLog.listRegisteredLoggers().forEach(logger -> XRLog.setLevel(logger, Level.WARNING));
    }

    private Typesetter() {}

    static boolean printsAllOf(Document document) {
        return document.body().nodeStream(TextNode.class).allMatch(text -> Fonts.prints(text.getWholeText()));
    }

    static void write(Document document, boolean watermarked, OutputStream out) throws IOException {
        document.body().nodeStream(TextNode.class).forEach(text -> text.text(Fonts.spelled(text.getWholeText())));
        var builder = new PdfRendererBuilder();
        builder.withProducer("Busproof");
        builder.useExternalResourceAccessControl(
                (uri, type) -> false, ExternalResourceControlPriority.RUN_BEFORE_RESOLVING_URI);
        builder.withW3cDocument(new W3CDom().fromJsoup(document), "");
        Fonts.addTo(builder);
        try (PdfBoxRenderer renderer = builder.buildPdfRenderer();
                PDDocument pdf = renderer.createPDFKeepOpen()) {
            if (watermarked) {
                Watermark.drawOn(pdf);
            }
            pdf.save(out);
        }
    }
}
