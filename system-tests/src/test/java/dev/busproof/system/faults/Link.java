package dev.busproof.system.faults;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.UnaryOperator;

/**
 * An agent's way to the platform, through TCP relays on loopback that a test can cut. The orchestrator and Kafka both
 * tell their clients where Kafka is, so the relays put their own port into those answers.
 */
final class Link implements AutoCloseable {
    private static final InetAddress LOOPBACK = InetAddress.getLoopbackAddress();

    private final ServerSocket http = new ServerSocket(0, 50, LOOPBACK);
    private final ServerSocket kafka = new ServerSocket(0, 50, LOOPBACK);
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final Set<Socket> sockets = ConcurrentHashMap.newKeySet();
    private final int kafkaPort;
    private volatile boolean cut;

    Link(int httpPort, int kafkaPort) throws IOException {
        this.kafkaPort = kafkaPort;
        assertThat(asText(kafka.getLocalPort()))
                .as("an answer must keep its length")
                .hasSameSizeAs(asText(kafkaPort));
        inBackground(() -> accept(http, httpPort));
        inBackground(() -> accept(kafka, kafkaPort));
    }

    String url() {
        return "http://" + asText(http.getLocalPort());
    }

    /** Swallows all that is sent and closes nothing, as a dead line does. */
    void cut() {
        cut = true;
    }

    /** The connections that have lost octets are reset. */
    void mend() throws IOException {
        closeConnections();
        cut = false;
        closeConnections();
    }

    private void accept(ServerSocket listener, int port) throws IOException {
        while (!listener.isClosed()) {
            Socket client = listener.accept();
            sockets.add(client);
            inBackground(() -> serve(client, port));
        }
    }

    private void serve(Socket client, int port) throws IOException {
        try (client;
                Socket server = new Socket(LOOPBACK, port)) {
            client.setTcpNoDelay(true);
            server.setTcpNoDelay(true);
            inBackground(() -> copy(server, client, this::redirected));
            copy(client, server, UnaryOperator.identity());
        } finally {
            sockets.remove(client);
        }
    }

    /** Latin-1 makes each octet one character. */
    private void copy(Socket from, Socket to, UnaryOperator<String> edit) throws IOException {
        try (to) {
            byte[] buffer = new byte[65_536];
            for (int length = from.getInputStream().read(buffer);
                    length >= 0;
                    length = from.getInputStream().read(buffer)) {
                if (!cut) {
                    String octets = new String(buffer, 0, length, StandardCharsets.ISO_8859_1);
                    to.getOutputStream().write(edit.apply(octets).getBytes(StandardCharsets.ISO_8859_1));
                }
            }
        }
    }

    private String redirected(String answer) {
        int relayPort = kafka.getLocalPort();
        return answer.replace(asText(kafkaPort), asText(relayPort))
                .replace(asKafkaHasIt(kafkaPort), asKafkaHasIt(relayPort));
    }

    private static String asText(int port) {
        return LOOPBACK.getHostAddress() + ":" + port;
    }

    private static String asKafkaHasIt(int port) {
        return LOOPBACK.getHostAddress() + "\0\0" + (char) (port >> 8) + (char) (port & 0xFF);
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

    private void closeConnections() throws IOException {
        for (Socket socket : sockets) {
            socket.close();
        }
    }

    @Override
    public void close() throws IOException {
        http.close();
        kafka.close();
        closeConnections();
        threads.shutdown();
    }

    private interface SocketWork {
        void run() throws IOException;
    }
}
