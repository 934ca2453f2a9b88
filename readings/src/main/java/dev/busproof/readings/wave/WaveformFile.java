package dev.busproof.readings.wave;

import dev.busproof.codec.text.BinaryKind;
import dev.busproof.codec.text.UserText;
import dev.busproof.engine.wave.Capture;
import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.nio.CharBuffer;
import java.util.Optional;
import java.util.regex.Pattern;

/** Reads the export of an oscilloscope or a logic analyser in one pass: CSV, or VCD (IEEE 1364). */
public final class WaveformFile {
    /** The heading of a file stands within so many characters. */
    private static final int HEAD = 64 * 1024;

    private static final Pattern VCD = Pattern.compile("(?m)^\\s*\\$(timescale|enddefinitions|var)\\b");

    private WaveformFile() {}

    /** @throws IllegalArgumentException with a sentence for the user */
    public static Capture read(InputStream content) throws IOException {
        var octets = new BufferedInputStream(content);
        refuseBinary(octets);
        var text = new BufferedReader(new ShortLines(UserText.stream(octets)), HEAD);
        text.mark(HEAD + 1);
        var head = CharBuffer.allocate(HEAD);
        int read = 0;
        while (head.hasRemaining() && read >= 0) {
            read = text.read(head);
        }
        text.reset();
        String start = head.flip().toString();
        if (start.isBlank()) {
            throw new IllegalArgumentException("The file is empty.");
        }
        if (start.indexOf('\0') >= 0) {
            throw new IllegalArgumentException("The file is not text. Export the capture as CSV or VCD.");
        }
        return VCD.matcher(start).find() ? VcdReader.read(text) : CsvReader.read(CsvLayout.of(start, read < 0), text);
    }

    private static void refuseBinary(BufferedInputStream octets) throws IOException {
        octets.mark(8);
        Optional<BinaryKind> kind = BinaryKind.of(octets.readNBytes(8));
        octets.reset();
        if (kind.isPresent()) {
            String advice = kind.get() == BinaryKind.ZIP
                    ? "Export the capture as CSV or VCD; for a sigrok session, with 'sigrok-cli -i FILE -O vcd'."
                    : kind.get().advice();
            throw new IllegalArgumentException("The file is " + kind.get().description() + ". " + advice);
        }
    }
}
