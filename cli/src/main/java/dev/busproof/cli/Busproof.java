package dev.busproof.cli;

import dev.busproof.cli.analyze.AnalyzeCommand;
import dev.busproof.cli.catalog.CatalogCommand;
import dev.busproof.cli.decode.DecodeCommand;
import dev.busproof.cli.discover.DiscoverCommand;
import dev.busproof.cli.remote.AgentCommand;
import dev.busproof.cli.remote.SubmitCommand;
import dev.busproof.cli.run.RunCommand;
import dev.busproof.cli.selftest.SelftestCommand;
import dev.busproof.cli.simulate.SimulateCommand;
import dev.busproof.cli.up.BackupCommand;
import dev.busproof.cli.up.RestoreCommand;
import dev.busproof.cli.up.UpCommand;
import dev.busproof.cli.verify.VerifyCommand;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;

/** The {@code busproof} command. */
@Command(
        name = "busproof",
        description = "Runs KNX conformance tests and keeps the evidence.",
        mixinStandardHelpOptions = true,
        versionProvider = BuildVersion.class,
        scope = ScopeType.INHERIT,
        subcommands = {
            UpCommand.class,
            RunCommand.class,
            SubmitCommand.class,
            AgentCommand.class,
            CatalogCommand.class,
            SelftestCommand.class,
            DiscoverCommand.class,
            DecodeCommand.class,
            AnalyzeCommand.class,
            SimulateCommand.class,
            VerifyCommand.class,
            BackupCommand.class,
            RestoreCommand.class,
            CommandLine.HelpCommand.class,
        })
public final class Busproof {
    private Busproof() {}

    public static void main(String[] args) {
        int exitCode = ExitCode.OPEN;
        try {
            CommandLine command = commandLine();
            exitCode = command.execute(args);
            command.getOut().flush();
        } catch (Error problem) {
            // Left to the JVM, this would exit with 1, which says that a case failed.
            System.getLogger(Busproof.class.getName()).log(System.Logger.Level.ERROR, "Busproof failed.", problem);
        }
        System.exit(exitCode);
    }

    public static CommandLine commandLine() {
        return new CommandLine(new Busproof())
                .setExpandAtFiles(false)
                .setExecutionExceptionHandler(Busproof::report)
                .setParameterExceptionHandler(Busproof::reportWrongUse);
    }

    private static int report(Exception problem, CommandLine command, CommandLine.ParseResult parsed) {
        if (problem instanceof CommandFailure failure) {
            // A message may quote a file, whose escape codes must not steer the terminal.
            command.getErr()
                    .println(String.valueOf(failure.getMessage()).replaceAll("[\\p{Cc}&&[^\\t\\r\\n]]", "\uFFFD"));
            return failure.exitCode();
        }
        problem.printStackTrace(command.getErr());
        return ExitCode.OPEN;
    }

    private static int reportWrongUse(CommandLine.ParameterException problem, String[] args) {
        CommandLine command = problem.getCommandLine();
        command.getErr().println(problem.getMessage());
        CommandLine.UnmatchedArgumentException.printSuggestions(problem, command.getErr());
        command.getErr().println("See '" + command.getCommandSpec().qualifiedName() + " --help'.");
        return ExitCode.WRONG_USE;
    }
}
