package dev.busproof.agent.driver.radio;

import dev.busproof.agent.driver.bus.Supervision;
import dev.busproof.codec.Octets;
import dev.busproof.codec.rf.Emission;
import dev.busproof.codec.rf.RfChannel;
import java.io.IOException;
import java.io.InputStream;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;

/** A running rtl_433. It writes its statistics only while samples come in, so they show that the receiver works. */
final class Rtl433Session implements RadioSession {
    private static final Duration START_TIMEOUT = Duration.ofSeconds(15);
    private static final Duration PULSE_TIMEOUT = Duration.ofSeconds(3);

    /** A report this young spares the wait for the next. It covers one block of samples. */
    private static final Duration FRESH = Duration.ofMillis(150);

    private static final int END_TIMEOUT_SECONDS = 3;
    private static final int LONGEST_REPORT = 65_536;
    private static final int LONGEST_COMPLAINT = 200;
    private static final int COMPLAINTS_KEPT = 20;

    private final Process process;
    private final Supervision supervision;
    private final Consumer<Emission> heard;
    private final Deque<String> complaints = new ArrayDeque<>();
    private volatile long lastReportNanos = System.nanoTime() - START_TIMEOUT.toNanos();

    private Rtl433Session(Process process, Supervision supervision, Consumer<Emission> heard) {
        this.process = process;
        this.supervision = supervision;
        this.heard = heard;
    }

    static RadioSession open(List<String> command, Supervision supervision, Consumer<Emission> heard) {
        Process process;
        try {
            process = new ProcessBuilder(command).start();
        } catch (IOException e) {
            throw supervision.refusal("needs the program " + command.get(0)
                    + ", which cannot be started. Install it (Debian: rtl-433), or give its path as 'program'");
        }
        var session = new Rtl433Session(process, supervision, heard);
        try {
            session.start();
            return session;
        } catch (RuntimeException e) {
            session.close();
            throw e;
        }
    }

    private void start() {
        inBackground(() -> readAll(process.getInputStream(), new TextLines(LONGEST_REPORT, this::receive)));
        inBackground(() -> {
            readAll(process.getErrorStream(), new TextLines(LONGEST_COMPLAINT, this::noteComplaint));
            supervision.broken(Rtl433Trouble.of(List.copyOf(complaints)));
        });
        awaitReport(START_TIMEOUT);
    }

    private static void inBackground(Runnable reader) {
        var thread = new Thread(reader, "rtl_433");
        thread.setDaemon(true);
        thread.start();
    }

    private static void readAll(InputStream stream, TextLines lines) {
        byte[] buffer = new byte[4096];
        try (stream) {
            for (int count = stream.read(buffer); count >= 0; count = stream.read(buffer)) {
                lines.add(Octets.copyOf(buffer, 0, count));
            }
        } catch (IOException e) {
            // The program has ended, which the end of its complaints reports.
        }
    }

    private void noteComplaint(String line) {
        complaints.add(line);
        if (complaints.size() > COMPLAINTS_KEPT) {
            complaints.remove();
        }
    }

    private void receive(String line) {
        try {
            Rtl433Report.parse(line).ifPresent(this::take);
        } catch (IllegalArgumentException e) {
            supervision.broken("got a line from rtl_433 that cannot be read");
        }
    }

    /** The level is left out, since the program knows it only against full scale. */
    private void take(Rtl433Report report) {
        supervision.signal(() -> {
            lastReportNanos = System.nanoTime();
            report.frames().forEach(octets -> heard.accept(Emission.of(RfChannel.F1, octets)));
        });
    }

    @Override
    public void send(Octets octets) {
        throw supervision.limit("cannot send");
    }

    @Override
    public void probe() {
        awaitReport(PULSE_TIMEOUT);
    }

    private void awaitReport(Duration timeout) {
        long since = System.nanoTime() - FRESH.toNanos();
        if (!supervision.await(() -> lastReportNanos - since > 0, timeout)) {
            throw supervision.fail("gives no samples. Plug it in again");
        }
    }

    /** Waits for the end, since the next program cannot have the receiver before. */
    @Override
    public void close() {
        process.toHandle().destroy();
        try {
            if (!process.waitFor(END_TIMEOUT_SECONDS, TimeUnit.SECONDS)) {
                process.destroyForcibly().waitFor(END_TIMEOUT_SECONDS, TimeUnit.SECONDS);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } finally {
            process.destroyForcibly();
        }
    }
}
