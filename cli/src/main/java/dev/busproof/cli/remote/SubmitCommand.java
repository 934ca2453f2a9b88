package dev.busproof.cli.remote;

import java.util.concurrent.Callable;
import dev.busproof.cli.CommandFailure;
import java.time.Duration;
import dev.busproof.cli.ExitCode;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import java.io.PrintWriter;
import java.util.UUID;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.busproof.cli.Selection;
import dev.busproof.cli.results.JsonOutput;
import dev.busproof.cli.results.ResultLine;
import dev.busproof.cli.results.ResultPrinter;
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
            "%nExample:%n  busproof submit --rig demo-ip-router --case knxip/3.5 --wait"
        })
public final class SubmitCommand implements Callable<Integer> {
    private static final Duration PATIENCE = Duration.ofMinutes(5);

    record Request(
            String rig,
            @Nullable String suite,
            List<String> cases,
            Map<String, String> parameters,
            Map<String, String> declaration,
            @Nullable Long seed) {}

    @JsonInclude(JsonInclude.Include.NON_NULL)
    record Output(
            UUID run,
            String url,
            String state,
            @Nullable String reason,
            boolean simulated,
            @Nullable List<ResultLine> results) {}

    @Option(
            names = "--rig",
            paramLabel = "NAME",
            required = true,
            description = "The rig, as NAME or, where two labs use the name, as LAB/NAME.")
    private String rig;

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
        PrintWriter progress = json ? spec.commandLine().getErr() : out;
        RemoteRun run = queue(server);
        String url = server.address() + "/runs/" + run.id();
        progress.println("Queued run " + run.number() + " on " + run.rig() + ": " + url);
        if (await) {
            ResultPrinter printer = new ResultPrinter(progress);
            run = new RunWatch(server, PATIENCE, progress::println, printer::print).untilOver(run);
            printer.summary(run.lines(), run.simulated());
        } else if (run.reason() != null) {
            progress.println(run.reason());
        }
        if (json) {
            List<ResultLine> results = await ? run.lines() : null;
            JsonOutput.print(out, new Output(run.id(), url, run.state(), run.reason(), run.simulated(), results));
        }
        return await ? run.exitCode() : ExitCode.OK;
    }

    /** Tried once only, because a repeat could queue the run twice. */
    private RemoteRun queue(Server server) throws InterruptedException {
        Request request = new Request(
                rig,
                selection.suite(),
                selection.cases(),
                selection.parameters(),
                selection.declaration(),
                selection.seed());
        try {
            return server.post("/runs", request, RemoteRun.class);
        } catch (ServerAwayException away) {
            throw CommandFailure.couldNot(away.getMessage()
                    + (away.mayHaveActed()
                            ? ", so look at the list of runs before you submit again."
                            : ", so nothing was queued."));
        }
    }
}
