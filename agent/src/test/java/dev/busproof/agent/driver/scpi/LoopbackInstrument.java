package dev.busproof.agent.driver.scpi;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** A supply with two meters in one box, on a loopback port that the system chose. */
final class LoopbackInstrument implements AutoCloseable {
    static final String HANG_UP = "\0";

    /** Octets that take the place of the right answer to a query. */
    final Map<String, String> overrides = new ConcurrentHashMap<>();

    final List<String> heard = Collections.synchronizedList(new ArrayList<>());

    private final ServerSocket server = new ServerSocket(0, 5, InetAddress.getLoopbackAddress());
    private volatile String volts = "29.5";

    LoopbackInstrument() throws IOException {
        var thread = new Thread(this::serve, "instrument");
        thread.setDaemon(true);
        thread.start();
    }

    String address() {
        return "127.0.0.1:" + server.getLocalPort();
    }

    String volts() {
        return volts;
    }

    private void serve() {
        while (!server.isClosed()) {
            try (Socket client = server.accept()) {
                talk(client);
            } catch (IOException ignored) {
                // The client gave up, or the test is over.
            }
        }
    }

    private void talk(Socket client) throws IOException {
        var in = new BufferedReader(new InputStreamReader(client.getInputStream(), StandardCharsets.US_ASCII));
        for (String line = in.readLine(); line != null; line = in.readLine()) {
            heard.add(line);
            String answer = overrides.getOrDefault(line, obey(line));
            client.getOutputStream().write(answer.replace(HANG_UP, "").getBytes(StandardCharsets.US_ASCII));
            if (answer.endsWith(HANG_UP)) {
                return;
            }
        }
    }

    private String obey(String line) {
        if (line.startsWith("VOLT ")) {
            volts = line.substring("VOLT ".length());
        }
        return switch (line) {
            case "*IDN?" -> "Maker,Model 1,SN42,1.0\r\n";
            case "SYST:ERR?" -> "+0,\"No error\"\n";
            case "VOLT?", "MEAS:VOLT:DC?" -> volts + "\n";
            case "MEAS:CURR:DC?" -> "+1.02000000E-02\n";
            default -> "";
        };
    }

    @Override
    public void close() throws IOException {
        server.close();
    }
}
