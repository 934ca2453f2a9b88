package dev.busproof.embedded;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;

/** Ends a process that an earlier start left behind in a service's folder. */
public final class Orphans {
    private static final Duration PATIENCE = Duration.ofSeconds(20);
    private static final Duration POLL = Duration.ofMillis(50);

    private Orphans() {}

    /** Call this only while no living parent uses the folder. */
    public static void stop(Path home) throws IOException {
        Optional<ProcessHandle> orphan = find(home);
        if (orphan.isEmpty()) {
            return;
        }
        List<ProcessHandle> family =
                Stream.concat(orphan.stream(), orphan.get().descendants()).toList();
        orphan.get().destroy();
        if (!awaitGone(home)) {
            family.forEach(ProcessHandle::destroyForcibly);
            if (!awaitGone(home)) {
                throw new ServiceException(
                        "Process " + orphan.get().pid() + " still uses " + home + " and cannot be stopped.");
            }
        }
    }

    /** The process that the watchdog noted, unless its number has since gone to another program. */
    static Optional<ProcessHandle> find(Path home) throws IOException {
        Path file = home.resolve("pid");
        String pid = Files.exists(file) ? Files.readString(file).strip() : "";
        if (!pid.matches("\\d{1,10}")) {
            return Optional.empty();
        }
        return ProcessHandle.of(Long.parseLong(pid))
                .filter(process -> process.info().commandLine().orElse("").contains(home.toString()));
    }

    private static boolean awaitGone(Path home) throws IOException {
        long deadline = System.nanoTime() + PATIENCE.toNanos();
        while (find(home).isPresent()) {
            if (System.nanoTime() - deadline > 0) {
                return false;
            }
            LockSupport.parkNanos(POLL.toNanos());
        }
        return true;
    }
}
