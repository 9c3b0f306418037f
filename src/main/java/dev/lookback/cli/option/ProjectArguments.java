package dev.lookback.cli.option;

import static java.util.Objects.requireNonNull;

import dev.lookback.project.ProjectFile;
import dev.lookback.project.ProjectFile.Setting;
import dev.lookback.support.BadInputException;
import dev.lookback.support.Glob;
import dev.lookback.support.NameSuggester;
import dev.lookback.xml.BundledFolder;
import dev.lookback.xml.ProblemCollector;
import dev.lookback.xml.ProblemException;
import dev.lookback.xml.SourceText;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;

/** The options of a project file, as arguments to add to one command line. What that line says wins. */
public final class ProjectArguments {
    /**
     * All that a file may set if it was found and not named. It came with the directory, so its options may only read and
     * print. An option that is not listed here is taken to write files or start a program, as even loading libpcap can.
     */
    private static final Set<String> HARMLESS = Set.of(
            "--actions",
            "--baseline",
            "--decode-as",
            "--fail-on",
            "--field",
            "--format",
            "--from-start",
            "--id",
            "--invariants",
            "--iut",
            "--jobs",
            "--max-findings",
            "--merge",
            "--network",
            "--no-new-fields",
            "--only",
            "--param",
            "--protocol",
            "--protocol-defs",
            "--quiet",
            "--scenario",
            "--session",
            "--skip",
            "--strict",
            "--timing",
            "--to-end",
            "--trust-probe",
            "--variant",
            "--verbose",
            "--where");

    private static final Set<String> ONLY_TYPED = Set.of("--config", "--no-config", "--help", "--version");

    /** The values of these add to those of the command line. Those of any other option give way to them. */
    private static final Set<String> ADDING = Set.of("--param", "--skip", "--protocol-defs", "--decode-as");

    /** Options that cannot be given together. */
    private static final List<Set<String>> RIVALS =
            List.of(Set.of("--quiet", "--verbose"), Set.of("--quiet", "--format"), Set.of("--baseline", "--session"));

    private final ProjectFile project;
    private final CommandSpec command;

    /** The values of each option on the command line. */
    private final Map<String, List<String>> typed = new HashMap<>();

    private final Supplier<List<CommandSpec>> commands;
    private @Nullable List<CommandSpec> allCommands;
    private final List<Argument> arguments = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();

    private record Argument(Setting setting, String value) {}

    /**
     * Takes the options that are for the command that was typed.
     *
     * @param named whether the user named the file
     * @param commands all that read a project file. They are slow to set up, so they are asked for only if needed
     */
    public ProjectArguments(
            ProjectFile project, boolean named, ParseResult line, Supplier<List<CommandSpec>> commands) {
        this.project = project;
        this.command = line.commandSpec();
        line.matchedOptions()
                .forEach(option -> typed.put(option.longestName(), List.copyOf(option.originalStringValues())));
        this.commands = commands;
        ProblemCollector problems = new ProblemCollector();
        project.options().forEach(setting -> problems.attempt(() -> add(setting, named)));
        problems.throwIfAny();
    }

    private void add(Setting setting, boolean named) {
        OptionSpec option = optionFor(setting);
        if (option == null) {
            return;
        }
        String value = value(setting, option);
        if (givesWay(setting.option(), value) || (isFlag(option) && value.equals("false"))) {
            return;
        }
        if (named || HARMLESS.contains(setting.option())) {
            arguments.add(new Argument(setting, value));
        } else {
            warnings.add(
                    setting.name().locate(0) + ": the option '" + setting.name().value()
                            + "' is ignored, as a file that was only found may not write files or start a program;"
                            + " to allow it, give --config " + project.file());
        }
    }

    /** Null if the setting is for another command. */
    private @Nullable OptionSpec optionFor(Setting setting) {
        if (ONLY_TYPED.contains(setting.option())) {
            throw setting.name().error(setting.option() + " is only for the command line", "remove it");
        }
        OptionSpec own = command.optionsMap().get(setting.option());
        if (own != null && takes(own, setting)) {
            return own;
        }
        allCommands = allCommands != null ? allCommands : commands.get();
        List<OptionSpec> all =
                allCommands.stream().flatMap(one -> one.options().stream()).toList();
        List<OptionSpec> same = all.stream()
                .filter(one -> one.longestName().equals(setting.option()))
                .toList();
        if (same.isEmpty()) {
            List<String> names = all.stream()
                    .map(OptionSpec::longestName)
                    .filter(name -> !ONLY_TYPED.contains(name))
                    .map(name -> name.substring(2))
                    .distinct()
                    .toList();
            throw setting.name()
                    .error(
                            "unknown option '" + setting.name().value() + "'",
                            NameSuggester.suggest(setting.name().value(), names));
        }
        if (same.stream().noneMatch(one -> takes(one, setting))) {
            SourceText value = requireNonNull(setting.value());
            throw value.error(
                    setting.option() + " does not take '" + value.value() + "'",
                    NameSuggester.suggest(value.value(), choices(own != null ? own : same.get(0))));
        }
        return null;
    }

    /** Commands share the name {@code --format}, but not its values. */
    private static boolean takes(OptionSpec option, Setting setting) {
        SourceText value = setting.value();
        return value == null
                || choices(option).isEmpty()
                || choices(option).contains(value.value().toLowerCase(Locale.ROOT));
    }

    /** The words that an option takes; none if it takes any. */
    private static List<String> choices(OptionSpec option) {
        return option.typeInfo().getEnumConstantNames().stream()
                .map(name -> name.toLowerCase(Locale.ROOT))
                .toList();
    }

    private static boolean isFlag(OptionSpec option) {
        return option.typeInfo().isBoolean();
    }

    private String value(Setting setting, OptionSpec option) {
        SourceText value = setting.value();
        if (isFlag(option)) {
            return String.valueOf(value == null || value.truth());
        }
        if (value == null || value.value().isEmpty()) {
            throw setting.name()
                    .error(
                            "the option '" + setting.name().value() + "' needs a value",
                            "add value=\"" + option.paramLabel() + "\"");
        }
        String text = value.value();
        if (setting.option().equals("--tshark-option")) {
            String name = value.before(":").value();
            String file = beside(value.after(":").value());
            return name.contains("file") && Files.isRegularFile(Path.of(file)) ? name + ":" + file : text;
        }
        boolean isPath = setting.option().equals("--invariants")
                ? !BundledFolder.INVARIANTS.names().contains(text) || Files.isRegularFile(Path.of(beside(text)))
                : option.auxiliaryTypes()[0] == Path.class;
        return isPath ? beside(text) : text;
    }

    private String beside(String path) {
        return project.file().resolveSibling(path).toString();
    }

    private boolean givesWay(String option, String value) {
        if (option.equals("--param")) {
            String name = value.split("=", -1)[0];
            return typedValues(option).stream()
                    .map(other -> other.split("=", -1)[0])
                    .anyMatch(other -> name.equals(other) || name.endsWith("." + other));
        }
        if (option.equals("--skip")) {
            return typedValues("--only").stream().anyMatch(wanted -> Glob.matches(value, wanted));
        }
        return !ADDING.contains(option)
                && (typed.containsKey(option)
                        || RIVALS.stream()
                                .anyMatch(pair ->
                                        pair.contains(option) && pair.stream().anyMatch(typed::containsKey)));
    }

    private List<String> typedValues(String option) {
        return typed.getOrDefault(option, List.of());
    }

    /** What was left out because the file was not named. */
    public List<String> warnings() {
        return warnings;
    }

    /** The whole command line. The file's options come after the typed ones, as the first {@code --decode-as} of a port wins. */
    public String[] joinedTo(List<String> line) {
        List<String> all = new ArrayList<>(line);
        all.addAll(
                line.contains("--") ? line.indexOf("--") : line.size(),
                arguments.stream()
                        .map(one -> one.setting().option() + "=" + one.value())
                        .toList());
        return all.toArray(String[]::new);
    }

    /** The parser's complaint about a value, at its place in the file. */
    public BadInputException located(ParameterException problem) {
        String message = UsageErrors.describe(problem);
        for (Argument argument : arguments) {
            boolean same = problem.getArgSpec() instanceof OptionSpec option
                    && option.longestName().equals(argument.setting().option());
            if (same && message.contains(argument.value())) {
                return placeOf(argument).error(message, "write it as on the command line");
            }
        }
        return new BadInputException(project.file() + ": " + message, problem);
    }

    /** A command's complaint about an option or its file, at its place in the project file if that is where it was given. */
    public BadInputException located(BadInputException problem) {
        String message = requireNonNull(problem.getMessage());
        for (Argument argument : problem instanceof ProblemException ? List.<Argument>of() : arguments) {
            String option = argument.setting().option();
            boolean alone = typedValues(option).isEmpty()
                    && arguments.stream()
                                    .filter(other -> other.setting().option().equals(option))
                                    .count()
                            == 1;
            if (message.startsWith(argument.value() + ": ")
                    || (message.startsWith(option) && (alone || message.contains(argument.value())))) {
                int cure = message.indexOf("; ");
                return placeOf(argument)
                        .error(
                                cure < 0 ? message : message.substring(0, cure),
                                cure < 0 ? "correct it, or remove the option" : message.substring(cure + 2));
            }
        }
        return problem;
    }

    private static SourceText placeOf(Argument argument) {
        return Objects.requireNonNullElse(
                argument.setting().value(), argument.setting().name());
    }
}
