package dev.busproof.cli;

import dev.busproof.cli.up.UpCommand;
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
            CommandLine.HelpCommand.class,
        })
public final class Busproof {
    private Busproof() {}

    public static void main(String[] args) {
        System.exit(commandLine().execute(args));
    }

    public static CommandLine commandLine() {
        return new CommandLine(new Busproof())
                .setExpandAtFiles(false)
                .setExecutionExceptionHandler(Busproof::report)
                .setParameterExceptionHandler(Busproof::reportWrongUse);
    }

    private static int report(Exception problem, CommandLine command, CommandLine.ParseResult parsed) {
        if (problem instanceof CommandFailure failure) {
            command.getErr().println(failure.getMessage());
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
