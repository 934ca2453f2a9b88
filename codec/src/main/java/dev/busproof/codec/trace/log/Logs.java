package dev.busproof.codec.trace.log;

import dev.busproof.codec.Layer;
import dev.busproof.codec.trace.Intake;
import dev.busproof.codec.trace.TraceException;
import dev.busproof.codec.trace.TraceFormat;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the formats that are text: ETS monitor XML, and lines of hex. */
public final class Logs {
    private static final int HEAD = 16 * 1024;
    private static final Pattern MARKUP = Pattern.compile(
            "(?m)^[ \\t\\u00A0\\uFEFF]{0,200}+<(?:[?!]|[A-Za-z][\\w:.-]{0,60}+(?:>|/>|\\s{1,200}+[\\w:]{1,60}+ ?=))");

    private Logs() {}

    public static TraceFormat read(Reader text, @Nullable Layer layer, Intake intake) throws IOException {
        var in = new BufferedReader(text, HEAD);
        in.mark(HEAD);
        String head = headOf(in);
        Matcher markup = MARKUP.matcher(head);
        var rows = new TimeOrder(intake);
        if (markup.find()) {
            new MonitorXmlReader(rows, intake).read(new XmlInput(head, markup.start(), in));
            rows.end();
            return TraceFormat.ETS_XML;
        }
        if (head.indexOf('\0') >= 0) {
            throw new TraceException(
                    "The file is neither pcap nor pcapng, and it is not text. Wireshark can save other captures as pcapng.");
        }
        in.reset();
        new HexLinesReader(layer, rows, intake).read(new Lines(in));
        rows.end();
        return TraceFormat.HEX;
    }

    private static String headOf(Reader in) throws IOException {
        char[] head = new char[HEAD - 1];
        int length = 0;
        while (length < head.length) {
            int read = in.read(head, length, head.length - length);
            if (read < 0) {
                break;
            }
            length += read;
        }
        return new String(head, 0, length);
    }
}
