package dev.busproof.codec.text;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.OptionalInt;
import java.util.regex.Pattern;

/**
 * The content of a text file, however its editor or spreadsheet saved it.
 *
 * @param text without a byte order mark; lines end in a line feed alone, and hard spaces have become plain ones
 * @param guessedLine the first line, from 1, that is not UTF-8 in a file that names no encoding. Such a file is read as
 *     Windows-1252, which is a guess: a caller that keeps free text from it says so, or refuses it.
 */
public record UserText(String text, OptionalInt guessedLine) {
    private static final Charset WINDOWS_1252 = Charset.forName("windows-1252");
    private static final Pattern LINE_END = Pattern.compile("\r{1,2}\n|\r");
    /** What stands for a space in text that was copied from a web page or a PDF. */
    private static final Pattern HARD_SPACE = Pattern.compile("[\u00A0\u2007\u202F]");

    /** @throws IllegalArgumentException if the octets are not text, with a sentence that names the cause */
    public static UserText decode(byte[] octets) {
        refuseDocuments(octets);
        TextEncoding encoding = TextEncoding.of(octets);
        var in = ByteBuffer.wrap(octets, encoding.markLength(), octets.length - encoding.markLength());
        var out = CharBuffer.allocate(octets.length);
        boolean broken = encoding.charset().newDecoder().decode(in, out, true).isError();
        String text = tidy(out.flip().toString());
        if (!broken) {
            return new UserText(text, OptionalInt.empty());
        }
        int line = (int) text.chars().filter(character -> character == '\n').count() + 1;
        if (!encoding.equals(new TextEncoding(StandardCharsets.UTF_8, 0))) {
            throw new IllegalArgumentException("The file starts as " + encoding.charset() + " text, but line " + line
                    + " is not. Save it again as UTF-8.");
        }
        return new UserText(tidy(new String(octets, WINDOWS_1252)), OptionalInt.of(line));
    }

    /**
     * Reads a file of any size whose meaning lies in ASCII characters. Whatever does not fit the encoding becomes
     * U+FFFD, and line ends stay as they are.
     */
    public static Reader stream(InputStream octets) throws IOException {
        var in = new BufferedInputStream(octets);
        in.mark(TextEncoding.START);
        TextEncoding encoding = TextEncoding.of(in.readNBytes(TextEncoding.START));
        in.reset();
        in.skipNBytes(encoding.markLength());
        return new InputStreamReader(in, encoding.charset());
    }

    private static String tidy(String text) {
        if (text.indexOf('\0') >= 0) {
            throw new IllegalArgumentException("The file is not text: it holds zero octets.");
        }
        // A file that was saved twice by careless tools can have two marks.
        String unmarked = text.startsWith("\uFEFF") ? text.substring(1) : text;
        return HARD_SPACE.matcher(LINE_END.matcher(unmarked).replaceAll("\n")).replaceAll(" ");
    }

    private static void refuseDocuments(byte[] octets) {
        BinaryKind.of(octets).ifPresent(kind -> {
            throw new IllegalArgumentException("The file is " + kind.description() + ", not text. " + kind.advice());
        });
    }
}
