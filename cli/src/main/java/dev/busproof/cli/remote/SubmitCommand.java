package dev.busproof.cli.remote;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.busproof.cli.CommandFailure;
import dev.busproof.cli.ExitCode;
import dev.busproof.cli.Selection;
import dev.busproof.cli.results.JsonOutput;
import dev.busproof.cli.results.ResultPrinter;
import java.io.PrintWriter;
import java.time.Duration;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code busproof submit}. */
@Command(
        name = "submit",
        description = "Queues a run on a rig of the platform.",
        sortOptions = false,
        footer = {
            Server.ENVIRONMENT_HELP,
            "Exit codes: 0 queued or, with --wait, all passed or did not apply; 1 a case failed; 2 wrong use;"
                    + " 3 nothing failed, but something stayed open.",
            "%nExamples:%n  busproof submit --rig demo-ip-router --case knxip/3.5 --wait%n  busproof submit --rig 'virtual coupler' --suite own --wait"
        })
public final class SubmitCommand implements Callable<Integer> {
    private static final Duration PATIENCE = Duration.ofMinutes(5);

    @JsonInclude(JsonInclude.Include.NON_NULL)
    record Output(
            UUID run,
            String url,
            String state,
            @Nullable String reason,
            boolean simulated,
            @Nullable List<RemoteRun.Result> results,
            List<String> remarks) {}

    @Mixin
    private Submission submission;

    @Mixin
    private Selection selection;

    @Option(
            names = "--wait",
            description = "Show the verdicts as they come, also through an outage of up to 5 minutes."
                    + " Ctrl-C stops the waiting, not the run.")
    private boolean await;

    @Option(names = "--json", description = "Print one JSON document; progress goes to standard error.")
    private boolean json;

    @Spec
    private CommandSpec spec;

    @Override
    public Integer call() throws InterruptedException {
        Server server = Server.from(System.getenv());
        PrintWriter out = spec.commandLine().getOut();
        ResultPrinter printer = new ResultPrinter(json ? spec.commandLine().getErr() : out);
        RemoteRun run = queue(server);
        String url = server.address() + "/runs/" + run.id();
        printer.line("Queued run " + run.number() + " on " + run.where() + ": " + url);
        run.sequences()
                .forEach(file ->
                        printer.line("It runs the lab's own " + file.name() + ", version " + file.version() + "."));
        run.expectedStart().ifPresent(time -> printer.line("It should start at " + time + "."));
        if (await) {

            run = new RunWatch(server, PATIENCE, printer::line, printer::print).untilOver(run);
            run.remarks().forEach(printer::line);
            printer.summary(run.lines());
            if (run.simulated()) {
                printer.line("These results are simulated and certify nothing.");
            }
        } else if (run.reason() != null) {
            printer.line(run.reason());
        }
        if (json) {
            List<RemoteRun.Result> results = await ? run.results() : null;
            JsonOutput.print(
                    out, new Output(run.id(), url, run.state(), run.reason(), run.simulated(), results, run.remarks()));
        }
        return await ? run.exitCode() : ExitCode.OK;
    }

    /** Tried once only, because a repeat could queue the run twice. */
    private RemoteRun queue(Server server) throws InterruptedException {

        try {
            return submission.send(server, selection);
        } catch (ServerAwayException away) {
            throw CommandFailure.couldNot(away.getMessage()
                    + (away.mayHaveActed()
                            ? ", so look at the list of runs before you submit again."
                            : ", so nothing was queued."));
        }
    }
}
