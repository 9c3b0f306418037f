package dev.lookback.cli;

import static java.util.Objects.requireNonNull;

import dev.lookback.cli.console.ExitStatus;
import dev.lookback.cli.console.StandardStreams;
import dev.lookback.cli.option.UsageErrors;
import dev.lookback.run.check.HeadStart;
import dev.lookback.support.BadInputException;
import dev.lookback.support.InternalErrors;
import dev.lookback.support.NameSuggester;
import dev.lookback.verdict.RunSetup;
import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.InvalidPathException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Help;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The {@code lookback} command. */
@Command(
        name = "lookback",
        description = "Tells what failed in a capture, and who broke the protocol.",
        synopsisSubcommandLabel = "COMMAND",
        mixinStandardHelpOptions = true,
        versionProvider = Main.Version.class,
        scope = ScopeType.INHERIT,
        sortOptions = false,
        usageHelpWidth = 100,
        footer = {"", "Start with:  lookback check call.pcap"})
public final class Main {
    private static final Map<String, Supplier<Subcommand>> COMMANDS = new LinkedHashMap<>();

    static {
        COMMANDS.put("check", CheckCommand::new);
        COMMANDS.put("events", EventsCommand::new);
        COMMANDS.put("sessions", SessionsCommand::new);
        COMMANDS.put("watch", WatchCommand::new);
        COMMANDS.put("lint", LintCommand::new);
        COMMANDS.put("test", TestCommand::new);
        COMMANDS.put("list", ListCommand::new);
        COMMANDS.put("verify", VerifyCommand::new);
        COMMANDS.put("record", RecordCommand::new);
        COMMANDS.put("generate", GenerateCommand::new);
    }

    private Main() {}

    public static void main(String[] arguments) {
        System.setProperty("picocli.disable.closures", "true");
        System.setProperty("picocli.converters.excludes", "java.(sql|time).*");
        if (arguments.length > 1 && arguments[0].equals("check")) {
            HeadStart.begin();
        }
        int status = ExitStatus.ERROR;
        try {
            status = run(StandardStreams.standard(), arguments);
        } finally {
            // A launcher that cannot tell Fail from a JVM that did not start asks for another number.
            System.exit(status == ExitStatus.FAIL ? Integer.getInteger("lookback.status.fail", status) : status);
        }
    }

    /** Runs one command line, and returns its exit status. */
    public static int run(StandardStreams streams, String... arguments) {
        if (arguments.length > 0 && arguments[0].equals("help")) {
            if (arguments.length == 1) {
                return run(streams, "--help");
            }
            return COMMANDS.containsKey(arguments[1])
                    ? run(streams, arguments[1], "--help")
                    : run(streams, arguments[1]);
        }
        try {
            int status =
                    parser(streams, arguments.length == 0 ? "" : arguments[0]).execute(arguments);
            try {
                streams.out().flush();
            } catch (IOException e) {
                // A command that has failed to write has said so already.
                return status == ExitStatus.ERROR ? status : fail(streams, e);
            }
            return status;
        } catch (RuntimeException | Error e) {
            // Left to the JVM, this would end with status 1, which means Fail.
            return fail(streams, e);
        }
    }

    static CommandLine parser(StandardStreams streams, String command) {
        CommandLine parser = new CommandLine(new Main());
        // Reading a command's annotations takes a good part of a short run, so only the one asked for is set up.
        COMMANDS.forEach((name, factory) -> {
            if (name.equals(command) || !COMMANDS.containsKey(command)) {
                Subcommand subcommand = factory.get();
                subcommand.streams = streams;
                parser.addSubcommand(name, subcommand);
            }
        });
        return parser.setCaseInsensitiveEnumValuesAllowed(true)
                .setExpandAtFiles(false)
                .setOverwrittenOptionsAllowed(true)
                .setColorScheme(Help.defaultColorScheme(streams.terminal().colour() ? Help.Ansi.ON : Help.Ansi.OFF))
                .setOut(new PrintWriter(streams.out()))
                .setErr(streams.err())
                .setExecutionStrategy(ProjectExecution::execute)
                .setParameterExceptionHandler((problem, given) -> reportUsageError(streams, problem, given))
                .setExecutionExceptionHandler((problem, line, parsed) -> fail(streams, problem));
    }

    private static int reportUsageError(StandardStreams streams, ParameterException problem, String[] given) {
        CommandLine line = problem.getCommandLine();
        if (given.length == 0) {
            line.usage(streams.err());
            return ExitStatus.ERROR;
        }
        if (line.getParent() == null && !given[0].startsWith("-")) {
            return reportUnknownCommand(streams, given[0]);
        }
        streams.error(UsageErrors.describe(problem));
        UnmatchedArgumentException.printSuggestions(problem, streams.err());
        streams.err().println("Try '" + line.getCommandSpec().qualifiedName() + " --help'.");
        return ExitStatus.ERROR;
    }

    private static int reportUnknownCommand(StandardStreams streams, String word) {
        String cure = new File(word).exists() || word.contains(".")
                ? "to check a trace, write 'lookback check " + word + "'"
                : NameSuggester.suggest(word, COMMANDS.keySet());
        streams.error("'" + word + "' is not a command; " + cure);
        streams.err().println("Try 'lookback --help'.");
        return ExitStatus.ERROR;
    }

    private static int fail(StandardStreams streams, Throwable problem) {
        Throwable cause = problem instanceof UncheckedIOException wrapper ? wrapper.getCause() : problem;
        if (cause instanceof BadInputException || cause instanceof InvalidPathException) {
            streams.error(requireNonNull(cause.getMessage()));
        } else if (cause instanceof IOException failure) {
            streams.error("cannot write to standard output: " + BadInputException.reason(failure));
        } else if (InternalErrors.isOutOfMemory(problem)) {
            streams.error("out of memory; allow more, such as with JAVA_OPTS=-Xmx4g");
        } else {
            streams.error(InternalErrors.describe(problem));
        }
        return ExitStatus.ERROR;
    }

    /** Reads the version that the build put in the jar's manifest. */
    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"lookback " + RunSetup.thisVersion()};
        }
    }
}
