package dev.busproof.agent.driver;

import static org.awaitility.Awaitility.await;

import dev.busproof.codec.Octets;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.Assumptions;

/** A pseudo-terminal of socat's, which the driver opens through jSerialComm as it would a real port. */
final class SerialCable extends Cable {
    final Path port;

    private volatile Process socat;

    SerialCable(Path folder) {
        port = folder.resolve("tty");
    }

    @Override
    void plugIn() {
        Path log = port.resolveSibling("socat.log");
        try {
            socat = new ProcessBuilder("socat", "-d", "-d", "PTY,rawer,link=" + port, "STDIO")
                    .redirectError(log.toFile())
                    .start();
        } catch (IOException e) {
            Assumptions.assumeTrue("true".equals(System.getenv("CI")), "socat is not installed");
            throw new AssertionError("socat is not installed, and CI must skip no test", e);
        }
        // The link comes earlier: socat would then overwrite the terminal settings of a driver that has opened it.
        await().pollInterval(Duration.ofMillis(5))
                .atMost(Duration.ofMinutes(1))
                .until(() -> Files.readString(log).contains("starting data transfer loop"));
        InputStream in = socat.getInputStream();
        new Thread(() -> pump(in)).start();
    }

    private void pump(InputStream in) {
        byte[] buffer = new byte[1024];
        try {
            for (int count = in.read(buffer); count > 0; count = in.read(buffer)) {
                fromHost(Octets.copyOf(buffer, 0, count));
            }
        } catch (IOException e) {
            // Unplugged.
        }
    }

    @Override
    synchronized void deliver(Octets toHost) {
        try {
            socat.getOutputStream().write(toHost.toArray());
            socat.getOutputStream().flush();
        } catch (IOException e) {
            // Unplugged.
        }
    }

    @Override
    void unplug() {
        if (socat != null) {
            socat.destroy();
            socat.onExit().join();
        }
    }
}
