package dev.busproof.codec.trace;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.ZipException;

/** Refuses a stream that outgrows the limit, and lets one whose packing breaks off simply end. */
final class LimitedInput extends InputStream {
    private final InputStream in;
    private final Intake intake;
    private long count;
    private boolean broken;

    LimitedInput(InputStream in, Intake intake) {
        this.in = in;
        this.intake = intake;
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
        try {
            int read = broken ? -1 : in.read(into, offset, length);
            count += Math.max(read, 0);
            intake.limits().checkSize(count);
            return read;
        } catch (EOFException | ZipException e) {
            broken = true;
            intake.cutOff("The packed file is cut off or damaged after " + count + " unpacked octets.");
            return -1;
        }
    }
}
