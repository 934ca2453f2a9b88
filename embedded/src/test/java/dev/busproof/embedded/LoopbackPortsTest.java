package dev.busproof.embedded;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LoopbackPortsTest {
    @Test
    void keepsThePortUntilAnotherProgramTakesIt(@TempDir Path temp) throws IOException {
        Path file = temp.resolve("port");
        int first = LoopbackPorts.remembered(file);
        assertThat(LoopbackPorts.remembered(file)).isEqualTo(first);

        try (ServerSocket taken = new ServerSocket(first, 1, InetAddress.getLoopbackAddress())) {
            assertThat(LoopbackPorts.remembered(file)).isNotEqualTo(taken.getLocalPort());
        }
    }
}
