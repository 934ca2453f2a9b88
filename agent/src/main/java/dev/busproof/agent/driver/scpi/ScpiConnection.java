package dev.busproof.agent.driver.scpi;

import dev.busproof.codec.ip.Endpoint;
import dev.busproof.engine.Durations;
import dev.busproof.engine.measure.Exchange;
import dev.busproof.engine.rig.RigFailure;
import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetSocketAddress;
import java.net.Proxy;
import java.net.Socket;
import java.net.SocketTimeoutException;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Lines to and from one instrument. Each is logged, and whatever goes wrong is a {@link RigFailure}. */
final class ScpiConnection implements AutoCloseable {
    private static final int MAX_ANSWER = 1024;
    private static final int LONGEST_SHOWN = 240;

    private final ScpiInstrument instrument;
    private final Supplier<Instant> clock;
    private final Consumer<Exchange> log;
    private final Socket socket = new Socket(Proxy.NO_PROXY);
    private final InputStream in;

    ScpiConnection(ScpiInstrument instrument, Supplier<Instant> clock, Consumer<Exchange> log) {
        this.instrument = instrument;
        this.clock = clock;
        this.log = log;
        Endpoint address = instrument.address();
        try {
            socket.connect(new InetSocketAddress(address.address().toString(), address.port()), (int)
                    instrument.timeout().toMillis());
            socket.setTcpNoDelay(true);
            in = new BufferedInputStream(socket.getInputStream());
        } catch (IOException e) {
            close();
            throw new RigFailure(instrument + " cannot be reached: " + e.getMessage() + ".", e);
        }
    }

    void send(String command) {
        exchange(command, false);
    }

    String query(String command) {
        return exchange(command, true);
    }

    private String exchange(String command, boolean answered) {
        Instant at = clock.get();
        var answer = new ByteArrayOutputStream();
        try {
            socket.getOutputStream().write((command + "\n").getBytes(StandardCharsets.US_ASCII));
            if (answered) {
                readLine(answer);
            }
            return text(answer);
        } catch (SocketTimeoutException e) {
            throw new RigFailure(
                    instrument + " did not answer " + shown(command) + " within "
                            + Durations.format(instrument.timeout()) + ".",
                    e);
        } catch (IOException e) {
            throw new RigFailure(instrument + " broke off at " + shown(command) + ": " + e.getMessage() + ".", e);
        } finally {
            log.accept(
                    new Exchange(at, instrument.equipment(), shown(command), answer.size() == 0 ? null : text(answer)));
        }
    }

    /** Only a whole line counts: 1.2E-0 is a number too, and ten or more times the 1.2E-02 that it was cut from. */
    private void readLine(ByteArrayOutputStream answer) throws IOException {
        long deadline = System.nanoTime() + instrument.timeout().toNanos();
        while (answer.size() < MAX_ANSWER) {
            long left = TimeUnit.NANOSECONDS.toMillis(deadline - System.nanoTime());
            if (left <= 0) {
                throw new SocketTimeoutException();
            }
            socket.setSoTimeout((int) left);
            int octet = in.read();
            if (octet == '\n') {
                return;
            }
            if (octet < 0) {
                throw new IOException("it closed the connection");
            }
            answer.write(octet);
        }
        throw new IOException("its answer is longer than " + MAX_ANSWER + " octets");
    }

    /** For logs and messages. The chips of one slow RF frame are over 8000 characters. */
    static String shown(String command) {
        return command.length() > LONGEST_SHOWN ? command.substring(0, LONGEST_SHOWN) + "…" : command;
    }

    private static String text(ByteArrayOutputStream answer) {
        return answer.toString(StandardCharsets.ISO_8859_1).strip().replaceAll("\\p{Cc}", "\uFFFD");
    }

    @Override
    public void close() {
        try {
            socket.close();
        } catch (IOException ignored) {
            // All that was wanted of it has been had, or has failed for a reason of its own.
        }
    }
}
