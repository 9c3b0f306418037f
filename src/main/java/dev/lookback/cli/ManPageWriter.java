package dev.lookback.cli;

import static java.util.stream.Collectors.joining;

import dev.lookback.cli.console.StandardStreams;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/**
 * Writes the archive's man pages and completion script from the commands' annotations. Picocli's own generator writes
 * AsciiDoc, and turning that into a man page would bring a Ruby into every installation.
 */
final class ManPageWriter {
    private ManPageWriter() {}

    /** The build runs this, with the folder to fill. */
    public static void main(String[] arguments) throws IOException {
        Path share = Path.of(arguments[0]);
        CommandLine lookback = Main.parser(StandardStreams.standard(), "");
        write(share.resolve("bash-completion/completions/lookback"), AutoComplete.bash("lookback", lookback));
        writePages(share.resolve("man/man1"), lookback.getCommandSpec());
    }

    private static void writePages(Path folder, CommandSpec command) throws IOException {
        write(folder.resolve(command.qualifiedName("-") + ".1"), page(command));
        for (CommandLine subcommand : command.subcommands().values()) {
            writePages(folder, subcommand.getCommandSpec());
        }
    }

    private static void write(Path file, String text) throws IOException {
        Files.createDirectories(file.getParent());
        Files.writeString(file, text);
    }

    private static String page(CommandSpec command) {
        String name = command.qualifiedName("-");
        String synopsis = command.commandLine().getHelp().synopsis(0).replaceAll("\\s+", " ");
        String commands = command.subcommands().values().stream()
                .map(CommandLine::getCommandSpec)
                .map(each -> entry(each.qualifiedName("-") + "(1)", description(each)))
                .collect(joining());
        String environment = entry("JAVA_HOME", "The Java to use, 17 or later. Default: the one on PATH.")
                + entry("JAVA_OPTS", "Options for the JVM, such as -Xmx4g.")
                + entry("NO_COLOR", "If set, output has no colour.");
        return ".TH " + name.toUpperCase(Locale.ROOT) + " 1 \"\" \"" + command.version()[0] + "\"\n.ad l\n.nh\n"
                + section("NAME", line(name + " - " + description(command)))
                + section("SYNOPSIS", line(synopsis))
                + section("COMMANDS", commands)
                + section("ARGUMENTS", entries(command.positionalParameters()))
                + section("OPTIONS", entries(command.options()))
                + section("NOTES", footer(command))
                + section("ENVIRONMENT", environment);
    }

    private static String description(CommandSpec command) {
        return String.join(" ", command.usageMessage().description());
    }

    /** Indented lines are examples, which stay as they are. */
    private static String footer(CommandSpec command) {
        return String.join("\n", command.usageMessage().footer())
                .strip()
                .lines()
                .map(text ->
                        text.isBlank() ? ".PP\n" : text.startsWith(" ") ? ".nf\n" + line(text) + ".fi\n" : line(text))
                .collect(joining());
    }

    private static String entries(List<? extends ArgSpec> arguments) {
        return arguments.stream()
                .filter(argument -> !argument.hidden())
                .map(argument -> entry(label(argument), String.join(" ", argument.description())))
                .collect(joining());
    }

    private static String label(ArgSpec argument) {
        return argument instanceof OptionSpec option
                ? String.join(", ", option.names()) + (option.arity().max() > 0 ? " " + option.paramLabel() : "")
                : argument.paramLabel();
    }

    private static String section(String title, String body) {
        return body.isEmpty() ? "" : ".SH " + title + "\n" + body;
    }

    private static String entry(String term, String meaning) {
        return ".TP\n.B\n" + line(term) + line(meaning);
    }

    /** A line of text in which troff finds no command. */
    private static String line(String text) {
        String escaped =
                text.stripTrailing().replace("\\", "\\e").replace("-", "\\-").replace("'", "\\(aq");
        return (escaped.startsWith(".") ? "\\&" : "") + escaped + "\n";
    }
}
