package dev.busproof.cli.up;

import dev.busproof.cli.CommandFailure;
import dev.busproof.cli.ExitCode;
import dev.busproof.cli.StopSignal;
import dev.busproof.embedded.ServiceException;
import java.io.IOException;
import java.io.PrintWriter;
import java.net.URI;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code busproof up}. */
@Command(
        name = "up",
        description = "Starts the whole platform on this machine, until Ctrl-C.",
        footer = "%nPostgreSQL, Kafka, the orchestrator and the demo's agents all listen on 127.0.0.1 only."
                + " Scripts wait until /q/health/ready gives 200 and then use the token in DIR/admin.token.")
public final class UpCommand implements Callable<Integer> {
    private static final int LAST_PORT = 65_535;

    @Option(
            names = "--data",
            paramLabel = "DIR",
            description = "Where everything is kept (default: data in the checkout or archive).")
    private @Nullable Path data;

    @Option(
            names = "--port",
            paramLabel = "N",
            defaultValue = "8080",
            description = "The port of the dashboard and the API (default: ${DEFAULT-VALUE}).")
    private int port;

    @Option(names = "--no-demo", description = "Start without the demo: its labs, users, agents and runs.")
    private boolean noDemo;

    @Spec
    private CommandSpec spec;

    @Override
    public Integer call() throws InterruptedException {
        checkOptions();
        Installation installation = Installation.find();
        Path path = data == null ? installation.defaultData() : data.toAbsolutePath();
        try (StopSignal signal = StopSignal.interrupting(Thread.currentThread());
                DataFolder folder = DataFolder.open(path);
                Stack stack = new Stack(folder, port, this::say)) {
            serve(stack, folder, installation, signal);
            return ExitCode.OK;
        } catch (ServiceException problem) {
            throw CommandFailure.couldNot(problem.getMessage());
        } catch (IOException problem) {
            throw CommandFailure.couldNot(
                    "Cannot use the data folder " + path + ": " + DataFolder.cause(problem) + ".");
        }
    }

    private void checkOptions() {
        if (port < 1 || port > LAST_PORT) {
            throw CommandFailure.wrongUse("--port must be between 1 and " + LAST_PORT + ", not " + port + ".");
        }
        if (data != null && data.toString().isEmpty()) {
            throw CommandFailure.wrongUse("--data needs the name of a folder.");
        }
    }

    private void serve(Stack stack, DataFolder folder, Installation installation, StopSignal signal)
            throws IOException, InterruptedException {
        try {
            stack.start(installation, !noDemo);
            announce(stack.address(), folder);
            stack.supervise();
        } catch (IOException | InterruptedException | RuntimeException problem) {
            // The signal's interrupt surfaces as whatever the call that it hit throws.
            if (!signal.received()) {
                throw problem;
            }
            say("Stopping.");
        } finally {
            signal.disarm();
        }
    }

    private void announce(URI address, DataFolder folder) {
        PrintWriter out = spec.commandLine().getOut();
        out.print("""
                Busproof is ready at %s

                  Sign in    as admin, with the password in %s
                  API token  %s
                  Logs       %s
                """.formatted(address, folder.passwordFile(), folder.tokenFile(), folder.logs()));
        if (!noDemo) {
            out.println("  Demo users " + folder.demoPasswordsFile());
        }
        out.println();
        out.println("Ctrl-C stops it.");
        out.flush();
    }

    private void say(String progress) {
        spec.commandLine().getErr().println(progress);
    }
}
