package dev.busproof.codec.trace;

import dev.busproof.codec.Layer;
import dev.busproof.codec.text.BinaryKind;
import dev.busproof.codec.text.UserText;
import dev.busproof.codec.trace.capture.Captures;
import dev.busproof.codec.trace.log.Logs;
import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.util.Optional;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;

/** Reads a trace file in one pass. Its content says which format it has. */
public final class TraceReader {
    private static final int BUFFER = 64 * 1024;
    private static final int MAGIC = 8;

    private final TraceLimits limits;
    private final @Nullable Layer layer;

    /** @param layer of lines of hex; null to recognise it */
    public TraceReader(TraceLimits limits, @Nullable Layer layer) {
        this.limits = limits;
        this.layer = layer;
    }

    /**
     * The caller closes the stream.
     *
     * @throws TraceException if the file is no trace or breaks a limit
     */
    public Reading read(InputStream file, TraceSink sink) throws IOException {
        var intake = new Intake(sink, limits);
        var in = new PushbackInputStream(file, MAGIC);
        if (!BinaryKind.of(peek(in)).equals(Optional.of(BinaryKind.GZIP))) {
            return readPlain(in, intake);
        }
        try (InputStream unpacked = unpacking(in)) {
            return readPlain(unpacked, intake);
        }
    }

    private Reading readPlain(InputStream file, Intake intake) throws IOException {
        var in = new PushbackInputStream(new LimitedInput(file, intake), MAGIC);
        byte[] start = peek(in);
        BinaryKind.of(start).ifPresent(kind -> {
            throw new TraceException("The file is " + kind.description() + ", not a trace. " + kind.advice());
        });
        var buffered = new BufferedInputStream(in, BUFFER);
        TraceFormat format = Captures.isCapture(start)
                ? Captures.read(start, buffered, intake)
                : Logs.read(UserText.stream(buffered), layer, intake);
        if (layer != null && format != TraceFormat.HEX) {
            intake.note("The layer that was given counts only for lines of hex; this file names its own.");
        }
        return intake.reading(format);
    }

    private static byte[] peek(PushbackInputStream in) throws IOException {
        byte[] start = in.readNBytes(MAGIC);
        in.unread(start);
        return start;
    }

    private static InputStream unpacking(InputStream in) throws IOException {
        try {
            return new GZIPInputStream(in, BUFFER);
        } catch (EOFException | ZipException e) {
            throw new TraceException("The file is packed with gzip, and its header is damaged.");
        }
    }
}
