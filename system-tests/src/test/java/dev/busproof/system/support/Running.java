package dev.busproof.system.support;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.TimeUnit;

/** A command in the background. Closing it ends the process, if need be by force. */
public final class Running implements AutoCloseable {
    private static final Duration LIMIT = Duration.ofMinutes(5);
    private static final Duration STOP_LIMIT = Duration.ofSeconds(90);

    private final Command command;
    private final Process process;
    private final Path out;
    private final Path err;

    private Running(Command command, Process process, Path out, Path err) {
        this.command = command;
        this.process = process;
        this.out = out;
        this.err = err;
    }

    static Running start(Command command) {
        try {
            Path out = outputFile();
            Path err = outputFile();
            ProcessBuilder builder = new ProcessBuilder(command.words())
                    .redirectInput(new File("/dev/null"))
                    .redirectOutput(out.toFile())
                    .redirectError(err.toFile());
            builder.environment().keySet().removeIf(name -> name.startsWith("BUSPROOF_"));
            builder.environment().putAll(command.environment());
            return new Running(command, builder.start(), out, err);
        } catch (IOException problem) {
            throw new UncheckedIOException(problem);
        }
    }

    private static Path outputFile() throws IOException {
        Path file = Files.createTempFile("busproof-output", ".txt");
        file.toFile().deleteOnExit();
        return file;
    }

    public ProcessHandle handle() {
        return process.toHandle();
    }

    public String out() {
        return read(out);
    }

    public String err() {
        return read(err);
    }

    /** Waits until the text shows on standard output or error, and fails at once if the command ends first. */
    public void awaitText(String text) {
        await(text).atMost(LIMIT).until(() -> !process.isAlive() || (out() + err()).contains(text));
        assertThat(out() + err()).as("the output of %s", command).contains(text);
    }

    /** Sends a signal by its name, such as {@code INT}. */
    public void signal(String name) {
        signal(handle(), name);
    }

    public static void signal(ProcessHandle process, String name) {
        Outcome kill =
                Command.of("sh", "-c", "kill -s " + name + " " + process.pid()).run();
        assertThat(kill.exitCode()).as(kill.err()).isZero();
    }

    public Outcome awaitEnd() {
        if (!endsWithin(LIMIT)) {
            throw new AssertionError(command + " did not end within " + LIMIT + ":\n" + out() + err());
        }
        return new Outcome(process.exitValue(), out(), err());
    }

    @Override
    public void close() {
        process.destroy();
        if (!endsWithin(STOP_LIMIT)) {
            process.descendants().forEach(ProcessHandle::destroyForcibly);
            process.destroyForcibly();
        }
    }

    private boolean endsWithin(Duration limit) {
        try {
            return process.waitFor(limit.toMillis(), TimeUnit.MILLISECONDS);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            return false;
        }
    }

    private static String read(Path file) {
        try {
            return new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
        } catch (IOException problem) {
            throw new UncheckedIOException(problem);
        }
    }
}
