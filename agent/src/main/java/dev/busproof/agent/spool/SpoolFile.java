package dev.busproof.agent.spool;

import dev.busproof.protocol.Wire;
import java.io.Closeable;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.zip.CRC32C;

/**
 * The format on disk: a header line with the version, then one line for each message, made of its CRC-32C in eight hex
 * digits, a space and the message. Damage therefore costs only the lines that it touches.
 *
 * <p>One thread at a time may append, and one may read. Any thread may sync.
 */
final class SpoolFile implements Closeable {
    private static final String HEADER = "busproof-spool 1\n";
    static final long START = HEADER.length();
    private static final int PREFIX = 9;
    private static final int LONGEST_LINE = PREFIX + Wire.MAX_BYTES + 1;

    /**
     * @param damaged how many lines did not match their checksum
     * @param end where the next line starts
     */
    record Lines(List<byte[]> messages, int damaged, long end) {}

    // Not channels, which an interrupt would close.
    private final RandomAccessFile writer;
    private final RandomAccessFile reader;

    private SpoolFile(Path path) throws IOException {
        writer = new RandomAccessFile(path.toFile(), "rw");
        try {
            reader = new RandomAccessFile(path.toFile(), "r");
        } catch (IOException problem) {
            writer.close();
            throw problem;
        }
    }

    /** Creates the file if need be. */
    static SpoolFile open(Path path) throws IOException {
        SpoolFile file = new SpoolFile(path);
        try {
            file.settleHeader(path);
            return file;
        } catch (IOException | SpoolException problem) {
            file.close();
            throw problem;
        }
    }

    private void settleHeader(Path path) throws IOException {
        byte[] found = new byte[(int) Math.min(START, reader.length())];
        reader.readFully(found);
        String header = new String(found, StandardCharsets.US_ASCII);
        if (header.equals(HEADER)) {
            return;
        }
        // The header is synced before any event is written, so only a file without events can have a torn one.
        if (reader.length() > START || header.contains("\n")) {
            throw new SpoolException(path + " is not in a spool format that this release reads;"
                    + " start the release that wrote it, or move the file away.");
        }
        writer.write(HEADER.getBytes(StandardCharsets.US_ASCII));
        sync();
    }

    long length() throws IOException {
        return writer.length();
    }

    void truncate(long length) throws IOException {
        writer.setLength(length);
    }

    /** Returns where the next line goes. */
    long write(long position, byte[] message) throws IOException {
        byte[] line = ByteBuffer.allocate(PREFIX + message.length + 1)
                .put(prefix(message))
                .put(message)
                .put((byte) '\n')
                .array();
        writer.seek(position);
        writer.write(line);
        return position + line.length;
    }

    void sync() throws IOException {
        writer.getFD().sync();
    }

    /** Reads whole lines until they reach the budget in bytes. A line without its end is left unread. */
    Lines read(long from, long to, int budget) throws IOException {
        byte[] block = new byte[(int) Math.min(to - from, LONGEST_LINE)];
        reader.seek(from);
        reader.readFully(block);
        List<byte[]> messages = new ArrayList<>();
        int damaged = 0;
        int start = 0;
        for (int i = 0; i < block.length && start < budget; i++) {
            if (block[i] == '\n') {
                Optional<byte[]> message = checked(block, start, i);
                message.ifPresent(messages::add);
                damaged += message.isPresent() ? 0 : 1;
                start = i + 1;
            }
        }
        boolean longerThanAnyLine = start == 0 && block.length == LONGEST_LINE;
        return longerThanAnyLine
                ? new Lines(List.of(), 1, from + block.length)
                : new Lines(messages, damaged, from + start);
    }

    private static Optional<byte[]> checked(byte[] block, int start, int end) {
        if (end - start < PREFIX) {
            return Optional.empty();
        }
        byte[] message = Arrays.copyOfRange(block, start + PREFIX, end);
        boolean intact = Arrays.equals(prefix(message), 0, PREFIX, block, start, start + PREFIX);
        return intact ? Optional.of(message) : Optional.empty();
    }

    private static byte[] prefix(byte[] message) {
        CRC32C checksum = new CRC32C();
        checksum.update(message);
        return (HexFormat.of().toHexDigits((int) checksum.getValue()) + " ").getBytes(StandardCharsets.US_ASCII);
    }

    @Override
    public void close() throws IOException {
        try (reader) {
            writer.close();
        }
    }
}
