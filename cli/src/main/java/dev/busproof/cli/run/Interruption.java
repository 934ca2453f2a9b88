package dev.busproof.cli.run;

import dev.busproof.cli.ExitCode;
import dev.busproof.engine.bench.Cancellation;
import java.io.PrintWriter;
import java.util.concurrent.CompletableFuture;
import java.util.function.ToIntFunction;

/** Turns Ctrl-C into a cancel, and keeps the process alive until the device is cleaned up and the results are out. */
final class Interruption {
    private Interruption() {}

    /** @param run gives the exit code */
    static int around(PrintWriter err, ToIntFunction<Cancellation> run) {
        var cancellation = new Cancellation();
        var exitCode = new CompletableFuture<Integer>();
        var hook = new Thread(() -> {
            err.println("Stopping after the clean-up ...");
            err.flush();
            cancellation.request("The run was cancelled.");
            Runtime.getRuntime().halt(exitCode.join());
        });
        Runtime.getRuntime().addShutdownHook(hook);
        try {
            exitCode.complete(run.applyAsInt(cancellation));
            return exitCode.join();
        } finally {
            exitCode.complete(ExitCode.OPEN);
            remove(hook);
        }
    }

    private static void remove(Thread hook) {
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException alreadyRunning) {
            // The hook ends the process.
        }
    }
}
