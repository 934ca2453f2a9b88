package dev.busproof.codec.trace.capture;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** The records of a capture file, one at a time, in one buffer. */
final class CaptureInput {
    /** Four times what capture programs keep of a packet. */
    static final int MAX_RECORD = 1 << 20;

    private final InputStream in;
    private byte[] buffer = new byte[2048];
    private ByteOrder order = ByteOrder.BIG_ENDIAN;
    private long position;

    /** The stream must support marks. */
    CaptureInput(InputStream in) {
        this.in = in;
    }

    void useOrder(ByteOrder next) {
        order = next;
    }

    long position() {
        return position;
    }

    boolean hasMore() throws IOException {
        in.mark(1);
        boolean more = in.read() >= 0;
        in.reset();
        return more;
    }

    /** The next octets, which hold until the next call. */
    ByteBuffer take(long length) throws IOException, CaptureEnd {
        if (length > MAX_RECORD) {
            throw CaptureEnd.damaged("a record claims " + length + " octets, and the limit is " + MAX_RECORD);
        }
        if (length > buffer.length) {
            buffer = new byte[Integer.highestOneBit((int) length) * 2];
        }
        int read = in.readNBytes(buffer, 0, (int) length);
        position += read;
        if (read < length) {
            throw CaptureEnd.cutOff();
        }
        return ByteBuffer.wrap(buffer, 0, read).order(order);
    }

    void skip(long length) throws IOException, CaptureEnd {
        for (long left = length; left > 0; left -= MAX_RECORD) {
            take(Math.min(left, MAX_RECORD));
        }
    }
}
