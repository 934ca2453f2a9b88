package dev.busproof.agent.rigfile;

import dev.busproof.codec.Octets;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** Reads a small text file however its editor encoded it. */
final class TextFile {
    static final int MAX_SIZE = 64 * 1024;

    private static final String BYTE_ORDER_MARK = "\uFEFF";

    private TextFile() {}

    static String read(Path file) throws RigFileException {
        byte[] bytes = bytesOf(file);
        ByteBuffer in = ByteBuffer.wrap(bytes);
        CharBuffer text = CharBuffer.allocate(bytes.length);
        if (charsetOf(Octets.copyOf(bytes, 0, 4))
                .newDecoder()
                .decode(in, text, true)
                .isError()) {
            long line =
                    text.flip().chars().filter(character -> character == '\n').count() + 1;
            throw new RigFileException(file + ":" + line + ": This line is not UTF-8 text. Save the file as UTF-8.");
        }
        String content = text.flip().toString();
        return content.startsWith(BYTE_ORDER_MARK) ? content.substring(1) : content;
    }

    private static byte[] bytesOf(Path file) throws RigFileException {
        try (InputStream in = Files.newInputStream(file)) {
            byte[] bytes = in.readNBytes(MAX_SIZE + 1);
            if (bytes.length > MAX_SIZE) {
                throw new RigFileException(
                        file + ": The file is larger than " + MAX_SIZE / 1024 + " KiB, the limit for a rig file.");
            }
            return bytes;
        } catch (NoSuchFileException e) {
            throw new RigFileException(file + ": There is no such file.");
        } catch (AccessDeniedException e) {
            throw new RigFileException(file + ": You are not allowed to read this file.");
        } catch (IOException e) {
            throw new RigFileException(file + ": The file cannot be read: " + e.getMessage() + ".");
        }
    }

    /** By the byte order mark or by the zeros beside the first character, as YAML 1.2, 5.2 has it. */
    private static Charset charsetOf(Octets start) {
        int first = start.u16(0);
        int second = start.u16(2);
        if (first == 0 && second != 0) {
            return Charset.forName("UTF-32BE");
        }
        boolean littleEndian = first == 0xFFFE || (first != 0 && start.u8(1) == 0);
        if (littleEndian) {
            return second == 0 ? Charset.forName("UTF-32LE") : StandardCharsets.UTF_16LE;
        }
        return first == 0xFEFF || start.u8(0) == 0 ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_8;
    }
}
