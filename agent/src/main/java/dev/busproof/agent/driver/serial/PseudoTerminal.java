package dev.busproof.agent.driver.serial;

import com.sun.jna.LastErrorException;
import com.sun.jna.Library;
import com.sun.jna.Memory;
import com.sun.jna.Native;
import com.sun.jna.NativeLong;
import com.sun.jna.Platform;
import com.sun.jna.Pointer;
import dev.busproof.agent.driver.bus.RawPort;
import dev.busproof.codec.Octets;
import java.io.IOException;

/** The far end of a serial port that exists only in the kernel, for a simulated interface to sit at. */
public final class PseudoTerminal implements RawPort {
    private static final int READ_WRITE_WITHOUT_CONTROL = 0x2 | 0x100;
    private static final int NON_BLOCKING = 0x800;
    private static final short POLL_IN = 0x1;
    private static final int INTERRUPTED = 4;
    private static final int WOULD_BLOCK = 11;
    private static final int READ_TIMEOUT_MILLIS = 100;

    /** More than any system's struct termios, which is only handed from one call to the next. */
    private static final int TERMIOS_SIZE = 256;

    /** The C library, with the numbers that Linux has on x86 and ARM. */
    interface C extends Library {
        int open(String path, int flags) throws LastErrorException;

        int unlockpt(int file) throws LastErrorException;

        /** Plain ptsname has one buffer for all threads. */
        int ptsname_r(int file, byte[] name, NativeLong size) throws LastErrorException;

        int tcgetattr(int file, Pointer termios) throws LastErrorException;

        void cfmakeraw(Pointer termios);

        int tcsetattr(int file, int when, Pointer termios) throws LastErrorException;

        int poll(Pointer files, NativeLong count, int timeoutMillis) throws LastErrorException;

        NativeLong read(int file, byte[] buffer, NativeLong size) throws LastErrorException;

        NativeLong write(int file, byte[] buffer, NativeLong size) throws LastErrorException;

        int close(int file);
    }

    private final C c;
    private final int master;
    private final String path;
    private final int slave;
    private final Memory awaited = new Memory(8);
    private final byte[] buffer = new byte[1024];

    private PseudoTerminal(C c) {
        this.c = c;
        master = c.open("/dev/ptmx", READ_WRITE_WITHOUT_CONTROL | NON_BLOCKING);
        c.unlockpt(master);
        c.ptsname_r(master, buffer, new NativeLong(buffer.length));
        path = Native.toString(buffer);
        // Held open, so that programs can come and go without the terminal hanging up.
        slave = c.open(path, READ_WRITE_WITHOUT_CONTROL);
        try (var termios = new Memory(TERMIOS_SIZE)) {
            c.tcgetattr(slave, termios);
            c.cfmakeraw(termios);
            c.tcsetattr(slave, 0, termios);
        }
        awaited.setInt(0, master);
        awaited.setShort(4, POLL_IN);
    }

    public static PseudoTerminal open() throws IOException {
        if (!Platform.isLinux()) {
            throw new IOException("Busproof can make pseudo-terminals only on Linux");
        }
        try {
            return new PseudoTerminal(Native.load(Platform.C_LIBRARY_NAME, C.class));
        } catch (LastErrorException | LinkageError e) {
            throw new IOException(e.getMessage(), e);
        }
    }

    /** What another program opens as its serial port. */
    public String path() {
        return path;
    }

    @Override
    public Octets read() throws IOException {
        try {
            if (c.poll(awaited, new NativeLong(1), READ_TIMEOUT_MILLIS) == 0) {
                return Octets.EMPTY;
            }
            return Octets.copyOf(
                    buffer,
                    0,
                    c.read(master, buffer, new NativeLong(buffer.length)).intValue());
        } catch (LastErrorException e) {
            requirePassing(e);
            return Octets.EMPTY;
        }
    }

    /** As on a wire, what nobody reads is lost once the buffer is full. */
    @Override
    public void write(Octets octets) throws IOException {
        try {
            c.write(master, octets.toArray(), new NativeLong(octets.length()));
        } catch (LastErrorException e) {
            requirePassing(e);
        }
    }

    private static void requirePassing(LastErrorException e) throws IOException {
        if (e.getErrorCode() != INTERRUPTED && e.getErrorCode() != WOULD_BLOCK) {
            throw new IOException(e.getMessage(), e);
        }
    }

    @Override
    public void close() {
        c.close(slave);
        c.close(master);
    }
}
