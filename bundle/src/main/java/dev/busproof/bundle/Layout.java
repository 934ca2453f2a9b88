package dev.busproof.bundle;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The one zip that a list of files makes (APPNOTE 4.3): nothing compressed, no times, no extra fields, no comments. So
 * the signed manifest fixes every octet of the container. A zip library could choose otherwise in its next release.
 */
final class Layout {
    private static final int LOCAL_HEADER = 0x04034b50;
    private static final int DIRECTORY_ENTRY = 0x02014b50;

    static final int END_RECORD = 0x06054b50;
    static final int END_RECORD_LENGTH = 22;

    private static final short ZIP_1_0 = 10;
    private static final short FIRST_OF_JANUARY_1980 = 0x21;

    record Member(String path, Fingerprint content) {}

    /** Octets of the container, and the file whose content follows them, if any. */
    @SuppressWarnings("ArrayRecordComponent") // Parts are written out, and never compared as records.
    record Part(String name, byte[] octets, @Nullable Member followedBy) {
        long length() {
            return octets.length
                    + (followedBy == null ? 0 : followedBy.content().size());
        }
    }

    private Layout() {}

    static List<Part> of(List<Member> members) {
        List<Part> headers = new ArrayList<>();
        List<Part> directory = new ArrayList<>();
        long offset = 0;
        int directoryLength = 0;
        for (Member member : members) {
            byte[] header = header(member);
            byte[] entry = directoryEntry(member, offset);
            headers.add(new Part("the header of " + member.path(), header, member));
            directory.add(new Part("the directory entry of " + member.path(), entry, null));
            offset += header.length + member.content().size();
            directoryLength += entry.length;
        }
        var end = new Part("the end record", end(members.size(), directoryLength, offset), null);
        return Stream.of(headers, directory, List.of(end)).flatMap(List::stream).toList();
    }

    private static byte[] header(Member member) {
        byte[] name = member.path().getBytes(StandardCharsets.US_ASCII);
        return buffer(30 + name.length)
                .putInt(LOCAL_HEADER)
                .put(description(member))
                .put(name)
                .array();
    }

    private static byte[] directoryEntry(Member member, long offset) {
        byte[] name = member.path().getBytes(StandardCharsets.US_ASCII);
        return buffer(46 + name.length)
                .putInt(DIRECTORY_ENTRY)
                .putShort(ZIP_1_0)
                .put(description(member))
                .put(new byte[10]) // comment length, disk, attributes
                .putInt((int) offset)
                .put(name)
                .array();
    }

    private static byte[] description(Member member) {
        return buffer(26)
                .putShort(ZIP_1_0)
                .put(new byte[6]) // flags, method, time
                .putShort(FIRST_OF_JANUARY_1980)
                .putInt(member.content().crc())
                .putInt((int) member.content().size())
                .putInt((int) member.content().size())
                .putShort((short) member.path().length())
                .array();
    }

    private static byte[] end(int files, int directoryLength, long directoryOffset) {
        return buffer(END_RECORD_LENGTH)
                .putInt(END_RECORD)
                .putInt(0) // disks
                .putShort((short) files)
                .putShort((short) files)
                .putInt(directoryLength)
                .putInt((int) directoryOffset)
                .array();
    }

    private static ByteBuffer buffer(int length) {
        return ByteBuffer.allocate(length).order(ByteOrder.LITTLE_ENDIAN);
    }
}
