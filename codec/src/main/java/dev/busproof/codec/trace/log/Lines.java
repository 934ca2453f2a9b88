package dev.busproof.codec.trace.log;

import dev.busproof.codec.trace.TraceException;
import java.io.IOException;
import java.io.Reader;
import org.jspecify.annotations.Nullable;

/** The lines of a text, with any line end. Unlike the JDK's reader, it refuses a line that would fill the memory. */
final class Lines {
    private static final int MAX_LENGTH = 8192;

    private final Reader in;
    private final char[] buffer = new char[MAX_LENGTH];
    private final StringBuilder line = new StringBuilder();
    private int at;
    private int end;
    private long number;
    private boolean afterReturn;
    private boolean ended = true;

    Lines(Reader in) {
        this.in = in;
    }

    /** Of the line that was given last, from 1. */
    long number() {
        return number;
    }

    /** Whether that line had a line end. */
    boolean wasEnded() {
        return ended;
    }

    /** Null after the last. */
    @Nullable
    String next() throws IOException {
        line.setLength(0);
        number++;
        while (at < end || fill()) {
            if (afterReturn && buffer[at] == '\n') {
                at++;
            }
            afterReturn = false;
            int start = at;
            while (at < end && buffer[at] != '\n' && buffer[at] != '\r') {
                at++;
            }
            if (line.append(buffer, start, at - start).length() > MAX_LENGTH) {
                throw new TraceException("Line " + number + " has more than " + MAX_LENGTH
                        + " characters, which is the limit. Write one telegram to a line.");
            }
            if (at < end) {
                afterReturn = buffer[at++] == '\r';
                return line.toString();
            }
        }
        ended = false;
        return line.isEmpty() ? null : line.toString();
    }

    private boolean fill() throws IOException {
        at = 0;
        end = Math.max(in.read(buffer), 0);
        return end > 0;
    }
}
