package dev.busproof.embedded;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * A program that cannot outlive this JVM, with its output in a bounded log.
 *
 * <p>It runs in a session of its own, so Ctrl-C reaches only the parent, which can then stop its children in order.
 */
public final class ChildProcess implements AutoCloseable {
    private static final Duration STOP_LIMIT = Duration.ofSeconds(30);
    private static final Duration KILL_LIMIT = Duration.ofSeconds(5);
    private static final String WATCHDOG = "watchdog.sh";

    private final Program program;
    private final Process watchdog;
    private final CompletableFuture<Boolean> ready = new CompletableFuture<>();
    private volatile String lastLine = "";

    private ChildProcess(Program program, Process watchdog) {
        this.program = program;
        this.watchdog = watchdog;
    }

    public static ChildProcess start(Program program) throws IOException {
        return start(program, line -> true);
    }

    /** Starts the program and waits until it prints a line with the given text. */
    public static ChildProcess startAndAwait(Program program, String readyText, Duration limit) throws IOException {
        ChildProcess child = start(program, line -> line.contains(readyText));
        try {
            if (!child.ready.get(limit.toMillis(), TimeUnit.MILLISECONDS)) {
                throw child.failure("stopped while starting");
            }
            return child;
        } catch (InterruptedException interrupted) {
            child.close();
            Thread.currentThread().interrupt();
            throw new ServiceException("The start of " + program.name() + " was interrupted.", interrupted);
        } catch (ExecutionException | TimeoutException late) {
            child.close();
            throw child.failure("was not ready within " + limit.toSeconds() + " s");
        }
    }

    private static ChildProcess start(Program program, Predicate<String> isReady) throws IOException {
        Orphans.stop(program.home());
        ProcessBuilder builder = new ProcessBuilder(underWatchdog(program))
                .directory(program.home().toFile())
                .redirectErrorStream(true);
        builder.environment().putAll(program.environment());
        ChildProcess child = new ChildProcess(program, builder.start());
        Thread reader = new Thread(() -> child.copyOutput(isReady), program.name() + " log");
        reader.setDaemon(true);
        reader.start();
        return child;
    }

    private static List<String> underWatchdog(Program program) throws IOException {
        try (InputStream script = Objects.requireNonNull(ChildProcess.class.getResourceAsStream(WATCHDOG))) {
            PrivateFiles.write(
                    program.home().resolve(WATCHDOG), new String(script.readAllBytes(), StandardCharsets.UTF_8));
        }
        List<String> command = new ArrayList<>();
        Stream.of("/usr/bin/setsid", "/bin/setsid")
                .filter(setsid -> Files.isExecutable(Path.of(setsid)))
                .findFirst()
                .ifPresent(command::add);
        command.addAll(List.of("/bin/sh", WATCHDOG, program.stopSignal()));
        command.addAll(program.command());
        return command;
    }

    private void copyOutput(Predicate<String> isReady) {
        BoundedLog log = new BoundedLog(program.log());
        try (BufferedReader output = watchdog.inputReader(StandardCharsets.UTF_8)) {
            for (String line = output.readLine(); line != null; line = output.readLine()) {
                log.append(line);
                if (!line.isBlank() && !line.startsWith("\t")) {
                    lastLine = line.strip();
                }
                if (isReady.test(line)) {
                    ready.complete(true);
                }
            }
        } catch (IOException lost) {
            log.append("The rest of the output was lost: " + lost.getMessage());
        }
        ready.complete(false);
    }

    public boolean isAlive() {
        return watchdog.isAlive();
    }

    /** Says what went wrong with this program, and where to read more. */
    public ServiceException failure(String whatHappened) {
        String lastWords = lastLine.isEmpty() ? "" : ", whose last message is: " + lastLine;
        return new ServiceException(program.name() + " " + whatHappened + "; see " + program.log()
                + (lastWords.isEmpty() ? "." : lastWords));
    }

    /** Waits for a program that ends by itself, and throws unless it succeeds. */
    void awaitSuccess(Duration limit) {
        boolean ended = awaitExit(limit);
        close();
        if (!ended || watchdog.exitValue() != 0) {
            throw failure("failed");
        }
    }

    /** Ends the program as a crash would. */
    public void kill() {
        watchdog.descendants().toList().forEach(ProcessHandle::destroyForcibly);
        if (!awaitExit(KILL_LIMIT)) {
            watchdog.destroyForcibly();
        }
    }

    /** Asks the program to stop and waits for it; kills it after 30 s. */
    @Override
    public void close() {
        boolean interrupted = Thread.interrupted();
        try {
            watchdog.getOutputStream().close();
            if (!awaitExit(STOP_LIMIT)) {
                kill();
            }
        } catch (IOException unreachable) {
            kill();
        } finally {
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }

    private boolean awaitExit(Duration limit) {
        try {
            return watchdog.waitFor(limit.toMillis(), TimeUnit.MILLISECONDS);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            return false;
        }
    }
}
