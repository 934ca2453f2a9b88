package dev.busproof.codec.trace.log;

import dev.busproof.codec.trace.TraceException;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The text of a monitor export, inside a root element of our own. There a DOCTYPE can never take effect, and rows that
 * were pasted without their root still read.
 */
final class XmlInput extends Reader {
    private static final int MAX_TOKEN = 64 * 1024;
    private static final Pattern DECLARATION = Pattern.compile("(?i)\\A\\s*+<\\?xml[^>]{0,200}>");
    private static final Pattern DOCTYPE = Pattern.compile("(?i)<!DOCTYPE");

    private final Deque<Reader> parts = new ArrayDeque<>();
    private int sinceEvent;

    /** @param start where the markup begins in the head; a title may stand before it */
    XmlInput(String head, int start, Reader rest) {
        if (DOCTYPE.matcher(head).find()) {
            throw new TraceException(
                    "The file has a DOCTYPE, which no monitor writes and Busproof refuses. Remove it.");
        }
        String markup = head.substring(start).replace('\uFEFF', ' ').replace('\u00A0', ' ');
        Matcher declaration = DECLARATION.matcher(markup);
        int content = declaration.lookingAt() ? declaration.end() : 0;
        String lineEnds = (head.substring(0, start) + markup.substring(0, content)).replaceAll("[^\r\n]", "");
        parts.add(new StringReader("<file>" + lineEnds + markup.substring(content)));
        parts.add(rest);
        parts.add(new StringReader("</file>"));
    }

    /** The parser holds a whole tag or comment in memory, so their size is limited here. */
    void eventTaken() {
        sinceEvent = 0;
    }

    /** Whether the parser has asked for more than the file has. */
    boolean isExhausted() {
        return parts.size() <= 1;
    }

    @Override
    public int read(char[] into, int offset, int length) throws IOException {
        while (!parts.isEmpty()) {
            int read = parts.element().read(into, offset, length);
            if (read >= 0) {
                sinceEvent += read;
                if (sinceEvent > MAX_TOKEN) {
                    throw new TraceException("A tag or comment of the file is longer than " + MAX_TOKEN / 1024
                            + " KiB, which is the limit.");
                }
                for (int i = offset; i < offset + read; i++) {
                    // Web pages put hard spaces where a pasted log had plain ones.
                    into[i] = into[i] == '\u00A0' ? ' ' : into[i];
                }
                return read;
            }
            parts.remove();
        }
        return -1;
    }

    @Override
    public void close() {
        // Whoever opened the file closes it.
    }
}
