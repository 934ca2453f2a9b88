package dev.busproof.embedded;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.ThreadLocalRandom;

/** Finds TCP ports to listen on. */
public final class LoopbackPorts {
    public static final String HOST = "127.0.0.1";

    // Below the ports that systems give to outgoing connections, which could take ours during a restart.
    private static final int FIRST = 20_000;
    private static final int END = 32_000;
    private static final int TRIES = 200;

    private LoopbackPorts() {}

    public static int free() {
        return ThreadLocalRandom.current()
                .ints(TRIES, FIRST, END)
                .filter(LoopbackPorts::isFree)
                .findFirst()
                .orElseThrow(() -> new ServiceException(
                        "No port of " + HOST + " is free; check that the loopback interface is up."));
    }

    /** Throws the system's reason if the port cannot be listened on. */
    public static void probe(int port) throws IOException {
        try (ServerSocket socket = new ServerSocket()) {
            socket.bind(new InetSocketAddress(InetAddress.getAllByName(HOST)[0], port));
        }
    }

    /** The port noted in the file if it is still free, or else a new one, which is then noted. */
    static int remembered(Path file) throws IOException {
        String noted = Files.exists(file) ? Files.readString(file).strip() : "";
        if (noted.matches("[1-5]\\d{4}") && isFree(Integer.parseInt(noted))) {
            return Integer.parseInt(noted);
        }
        int port = free();
        PrivateFiles.write(file, port + "\n");
        return port;
    }

    private static boolean isFree(int port) {
        try {
            probe(port);
            return true;
        } catch (IOException taken) {
            return false;
        }
    }
}
