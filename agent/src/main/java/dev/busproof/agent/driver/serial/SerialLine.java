package dev.busproof.agent.driver.serial;

import com.fazecast.jSerialComm.SerialPort;
import com.fazecast.jSerialComm.SerialPortInvalidPortException;
import dev.busproof.agent.driver.bus.RawPort;
import dev.busproof.codec.Octets;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** A serial port with eight data bits and one stop bit. */
public final class SerialLine implements RawPort {
    /** The shortest that the library can wait on Unix. */
    private static final int READ_TIMEOUT_MILLIS = 100;

    /** A port that this computer has. */
    public record Listed(String port, String description) {}

    private final SerialPort port;
    private final byte[] buffer = new byte[1024];

    private SerialLine(SerialPort port) {
        this.port = port;
    }

    /**
     * Opens none of them.
     *
     * @throws RigFailure if the library does not work on this system
     */
    public static List<Listed> list() {
        SerialLibrary.acquire();
        try {
            return Stream.of(SerialPort.getCommPorts())
                    .map(port -> new Listed(
                            port.getSystemPortPath().startsWith("/")
                                    ? port.getSystemPortPath()
                                    : port.getSystemPortName(),
                            port.getPortDescription()))
                    .sorted(Comparator.comparing(Listed::port))
                    .toList();
        } finally {
            SerialLibrary.release();
        }
    }

    /** With even parity, as FT1.2 and the TP-UART have it. */
    public static SerialLine open(SerialSettings settings) {
        return open(settings, SerialPort.EVEN_PARITY);
    }

    public static SerialLine openWithoutParity(SerialSettings settings) {
        return open(settings, SerialPort.NO_PARITY);
    }

    private static SerialLine open(SerialSettings settings, int parity) {
        // Given a path that does not exist, the library would open the port of the same name in /dev instead.
        if (settings.port().startsWith("/") && !Files.exists(Path.of(settings.port()))) {
            throw SerialTrouble.absent(settings.port());
        }
        SerialLibrary.acquire();
        SerialLine line = null;
        try {
            line = new SerialLine(openPort(settings, parity));
            return line;
        } catch (SerialPortInvalidPortException e) {
            throw SerialTrouble.absent(settings.port());
        } finally {
            if (line == null) {
                SerialLibrary.release();
            }
        }
    }

    /** One at a time, because the library keeps the reason for a failure in one place for all ports. */
    private static synchronized SerialPort openPort(SerialSettings settings, int parity) {
        SerialPort port = SerialPort.getCommPort(settings.port());
        // A pseudo-terminal has no parity, and refuses to be asked for it a second time.
        boolean pseudo = port.getSystemPortPath().startsWith("/dev/pts/");
        port.setComPortParameters(settings.baud(), 8, SerialPort.ONE_STOP_BIT, pseudo ? SerialPort.NO_PARITY : parity);
        port.setComPortTimeouts(SerialPort.TIMEOUT_READ_SEMI_BLOCKING, READ_TIMEOUT_MILLIS, 0);
        port.flushIOBuffers();
        if (!port.openPort()) {
            throw SerialTrouble.of(settings.port(), port.getLastErrorCode());
        }
        return port;
    }

    @Override
    public Octets read() throws IOException {
        int count = port.readBytes(buffer, buffer.length);
        if (count < 0) {
            throw new IOException("Error " + port.getLastErrorCode());
        }
        return Octets.copyOf(buffer, 0, count);
    }

    @Override
    public void write(Octets octets) throws IOException {
        if (port.writeBytes(octets.toArray(), octets.length()) != octets.length()) {
            throw new IOException("Error " + port.getLastErrorCode());
        }
    }

    @Override
    public void close() {
        port.closePort();
        SerialLibrary.release();
    }
}
