package dev.busproof.readings.wave;

import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;

/** Refuses a line that no capture has, before a reader gathers it in memory. */
final class ShortLines extends FilterReader {
    private static final int LONGEST = 10_000;

    private int length;

    ShortLines(Reader text) {
        super(text);
    }

    @Override
    public int read(char[] buffer, int offset, int count) throws IOException {
        int read = in.read(buffer, offset, count);
        for (int at = offset; at < offset + read; at++) {
            length = buffer[at] == '\n' || buffer[at] == '\r' ? 0 : length + 1;
            if (length > LONGEST) {
                throw new IllegalArgumentException(
                        "A line has more than " + LONGEST + " characters. A capture has a line to a sample.");
            }
        }
        return read;
    }
}
