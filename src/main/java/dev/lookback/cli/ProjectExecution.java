package dev.lookback.cli;

import dev.lookback.cli.console.StandardStreams;
import dev.lookback.cli.option.ProjectArguments;
import dev.lookback.cli.option.ProjectOption;
import dev.lookback.project.ProjectFile;
import dev.lookback.support.BadInputException;
import java.nio.file.InvalidPathException;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.ExecutionException;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.RunLast;

/** Runs a command line with the options of its project file added. */
final class ProjectExecution {
    private ProjectExecution() {}

    static int execute(ParseResult given) {
        Integer help = CommandLine.executeHelpRequest(given);
        if (help != null) {
            return help;
        }
        ParseResult own = given.subcommand();
        if (own == null || !(own.commandSpec().userObject() instanceof Subcommand command)) {
            return new RunLast().execute(given);
        }
        ProjectOption option = command.project();
        ProjectArguments added;
        try {
            ProjectFile project = option == null ? null : option.find();
            if (option == null || project == null) {
                return new RunLast().execute(given);
            }
            added = new ProjectArguments(project, option.isNamed(), own, () -> commands(command.streams));
        } catch (BadInputException | InvalidPathException e) {
            throw new ExecutionException(own.commandSpec().commandLine(), e.getMessage(), e);
        }
        added.warnings().forEach(command.streams::warn);
        try {
            return new RunLast()
                    .execute(given.commandSpec().commandLine().parseArgs(added.joinedTo(given.originalArgs())));
        } catch (ParameterException e) {
            throw new ExecutionException(e.getCommandLine(), e.getMessage(), added.located(e));
        } catch (ExecutionException e) {
            throw e.getCause() instanceof BadInputException cause
                    ? new ExecutionException(e.getCommandLine(), e.getMessage(), added.located(cause))
                    : e;
        }
    }

    /** The commands that read a project file, {@code check} first. They are new, so parsing into them changes nothing. */
    static List<CommandSpec> commands(StandardStreams streams) {
        return Main.parser(streams, "").getSubcommands().values().stream()
                .filter(line -> line.<Subcommand>getCommand().project() != null)
                .map(CommandLine::getCommandSpec)
                .toList();
    }
}
