package dev.busproof.system.browser;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** Passes TCP on loopback through to a server, and can cut its WebSockets as a failing network would. */
final class Relay implements AutoCloseable {
    private static final InetAddress LOOPBACK = InetAddress.getLoopbackAddress();

    private final ServerSocket listener = new ServerSocket(0, 50, LOOPBACK);
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final Set<Socket> clients = ConcurrentHashMap.newKeySet();
    private final Set<Socket> webSockets = ConcurrentHashMap.newKeySet();
    private final int serverPort;
    private volatile CompletableFuture<Void> mended = CompletableFuture.completedFuture(null);

    Relay(int serverPort) throws IOException {
        this.serverPort = serverPort;
        inBackground(this::accept);
    }

    String url() {
        return "http://" + LOOPBACK.getHostAddress() + ":" + listener.getLocalPort();
    }

    /** Ends the open WebSockets without a close frame, and holds new ones back until {@link #mend}. */
    void cutWebSockets() throws IOException {
        mended = new CompletableFuture<>();
        for (Socket socket : webSockets) {
            socket.close();
        }
    }

    void mend() {
        mended.complete(null);
    }

    private void accept() throws IOException {
        while (!listener.isClosed()) {
            Socket client = listener.accept();
            clients.add(client);
            inBackground(() -> serve(client));
        }
    }

    private void serve(Socket client) throws IOException {
        try (client;
                Socket server = new Socket(LOOPBACK, serverPort)) {
            byte[] buffer = new byte[8192];
            int length = client.getInputStream().read(buffer);
            if (length < 0) {
                return;
            }
            if (new String(buffer, 0, length, StandardCharsets.US_ASCII).contains("Upgrade: websocket")) {
                mended.join();
                webSockets.add(client);
            }
            server.getOutputStream().write(buffer, 0, length);
            inBackground(() -> copy(server, client));
            copy(client, server);
        }
    }

    private static void copy(Socket from, Socket to) throws IOException {
        try (to) {
            from.getInputStream().transferTo(to.getOutputStream());
        }
    }

    private void inBackground(SocketWork work) {
        threads.execute(() -> {
            try {
                work.run();
            } catch (IOException closed) {
                // Each of these threads ends by having its socket closed under it.
            }
        });
    }

    @Override
    public void close() throws IOException {
        mend();
        listener.close();
        for (Socket client : clients) {
            client.close();
        }
        threads.shutdown();
    }

    private interface SocketWork {
        void run() throws IOException;
    }
}
