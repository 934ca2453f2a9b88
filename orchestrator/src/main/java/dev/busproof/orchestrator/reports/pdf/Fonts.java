package dev.busproof.orchestrator.reports.pdf;

import com.openhtmltopdf.outputdevice.helper.BaseRendererBuilder.FontStyle;
import com.openhtmltopdf.pdfboxout.PdfRendererBuilder;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.text.Normalizer;
import java.util.BitSet;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.IntStream;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdmodel.font.FontMappers;

/** The DejaVu faces that a report embeds, and the characters that they can print. */
final class Fonts {
    private static final String FOLDER = "/net/sf/jasperreports/fonts/dejavu/";
    private static final String REGULAR = "DejaVuSansCondensed.ttf";
    private static final String BOLD = "DejaVuSansCondensed-Bold.ttf";
    private static final String MONO = "DejaVuSansMono.ttf";

    /** The monospaced face falls back on the regular one. */
    private static final BitSet PRINTABLE = printableIn(REGULAR, BOLD);

    static {
        FontMappers.set(new NoSystemFonts(parse(REGULAR)));
    }

    private Fonts() {}

    static void addTo(PdfRendererBuilder builder) {
        builder.useFont(() -> open(REGULAR), "Text", 400, FontStyle.NORMAL, true);
        builder.useFont(Fonts::bold, "Text", 700, FontStyle.NORMAL, true);
        builder.useFont(() -> open(MONO), "Octets", 400, FontStyle.NORMAL, true);
    }

    static InputStream bold() {
        return open(BOLD);
    }

    /** Writes a character that would be dropped or misplaced as its code point, such as [U+4E2D]. */
    static String spelled(String text) {
        var spelled = new StringBuilder();
        normal(text).codePoints().forEach(character -> {
            if (PRINTABLE.get(character)) {
                spelled.appendCodePoint(character);
            } else {
                spelled.append(String.format(Locale.ROOT, "[U+%04X]", character));
            }
        });
        return spelled.toString();
    }

    static boolean prints(String text) {
        return normal(text).codePoints().allMatch(PRINTABLE::get);
    }

    private static String normal(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFC).replace('\t', ' ');
    }

    private static BitSet printableIn(String... faces) {
        var printable = new BitSet();
        IntStream.range(0, Character.MAX_VALUE).filter(Fonts::standsAlone).forEach(printable::set);
        for (String face : faces) {
            try (TrueTypeFont font = parse(face)) {
                CmapLookup glyphs = font.getUnicodeCmapLookup();
                IntStream.range(0, Character.MAX_VALUE)
                        .filter(character -> glyphs.getGlyphId(character) == 0)
                        .forEach(printable::clear);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        return printable;
    }

    /** The renderer shows no control characters, and would set Arabic and Hebrew backwards. */
    private static boolean standsAlone(int character) {
        int type = Character.getType(character);
        int direction = Character.getDirectionality(character);
        return type != Character.CONTROL
                && type != Character.FORMAT
                && type != Character.PRIVATE_USE
                && direction != Character.DIRECTIONALITY_RIGHT_TO_LEFT
                && direction != Character.DIRECTIONALITY_RIGHT_TO_LEFT_ARABIC;
    }

    private static TrueTypeFont parse(String face) {
        try (InputStream in = open(face)) {
            return new TTFParser().parse(new RandomAccessReadBuffer(in));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static InputStream open(String face) {
        return Objects.requireNonNull(Fonts.class.getResourceAsStream(FOLDER + face), face);
    }
}
