package dev.busproof.system.up;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import dev.busproof.embedded.LoopbackPorts;
import dev.busproof.system.support.Command;
import dev.busproof.system.support.Outcome;
import dev.busproof.system.support.Running;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class UpRefusalsIT {
    @TempDir
    Path temp;

    @Test
    void aTakenPortIsNamed() throws IOException {
        try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            String port = Integer.toString(taken.getLocalPort());

            assertRefused(up(temp).with("--port", port), "Port " + port + " is taken");
        }
    }

    @Test
    @Tag("slow")
    void aProgramThatTakesThePortDuringTheStartIsNotTakenForTheOrchestrator() throws IOException {
        int port = LoopbackPorts.free();
        try (Running up = up(temp).with("--port", Integer.toString(port)).start()) {
            up.awaitText("Starting PostgreSQL");
            var requests = new AtomicInteger();
            HttpServer other = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), port), 0);
            other.createContext("/", exchange -> {
                requests.incrementAndGet();
                exchange.sendResponseHeaders(200, -1);
            });
            other.start();
            try {
                Outcome outcome = up.awaitEnd();

                assertThat(outcome.err()).contains("Port " + port + " is taken");
                assertThat(outcome.out()).isEmpty();
                assertThat(outcome.exitCode()).isEqualTo(3);
                assertThat(requests)
                        .as("requests, which would carry the admin's token")
                        .hasValue(0);
            } finally {
                other.stop(0);
            }
        }
    }

    @Test
    void aFileInPlaceOfTheDataFolderIsLeftAlone() throws IOException {
        Path file = Files.writeString(temp.resolve("notes"), "kept");

        assertRefused(up(file), file + " is not a folder");
        assertThat(file).hasContent("kept");
    }

    @Test
    void anUnwritableDataFolderIsNamed() throws IOException {
        Files.setPosixFilePermissions(temp, PosixFilePermissions.fromString("r-x------"));
        // Root writes anywhere, except from a user namespace.
        List<String> prefix = Files.isWritable(temp) ? List.of("unshare", "-U") : List.of();

        assertRefused(up(temp).behind(prefix), "you may not write to " + temp);
    }

    private static Command up(Path data) {
        return Command.busproof("up", "--data", data.toString());
    }

    private static void assertRefused(Command command, String words) {
        Outcome outcome = command.run();

        assertThat(outcome.err()).contains(words).hasLineCount(1);
        assertThat(outcome.exitCode()).isEqualTo(3);
    }
}
