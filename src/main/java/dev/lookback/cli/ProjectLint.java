package dev.lookback.cli;

import static java.util.Objects.requireNonNull;

import dev.lookback.cli.console.StandardStreams;
import dev.lookback.cli.option.CheckOptions;
import dev.lookback.cli.option.ProjectArguments;
import dev.lookback.input.InputOptions;
import dev.lookback.project.ProjectFile;
import dev.lookback.project.WrittenWaiver;
import dev.lookback.rule.Invariant;
import dev.lookback.run.check.RuleSet;
import dev.lookback.run.check.ScenarioFile;
import dev.lookback.support.BadInputException;
import dev.lookback.support.NameSuggester;
import dev.lookback.xml.Problem;
import dev.lookback.xml.ProblemCollector;
import dev.lookback.xml.ProblemException;
import dev.lookback.xml.SourceFile;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;

/** Finds the problems of a project file, by setting up a check with it as far as is possible without a trace. */
final class ProjectLint {
    private final ProblemCollector problems = new ProblemCollector();
    private final StandardStreams streams;

    private ProjectLint(StandardStreams streams) {
        this.streams = streams;
    }

    /** In the order of their places. */
    static List<Problem> lint(SourceFile document, StandardStreams streams) {
        ProjectLint lint = new ProjectLint(streams);
        lint.problems.attempt(() -> lint.check(ProjectFile.read(document, lint.problems)));
        return lint.problems.all().stream()
                .sorted(Comparator.comparingInt(problem -> problem.location().offset()))
                .toList();
    }

    private void check(ProjectFile project) {
        List<ProjectFile.Setting> sound = new ArrayList<>();
        for (ProjectFile.Setting setting : project.options()) {
            ProjectFile alone = new ProjectFile(project.file(), List.of(setting), List.of());
            if (problems.attempt(() -> setUp(alone, CheckCommand::checkValues))) {
                sound.add(setting);
            }
        }
        for (WrittenWaiver waiver : project.waivers()) {
            if (waiver.until() != null && waiver.until().isBefore(LocalDate.now(ZoneOffset.UTC))) {
                warn(waiver, "this waiver expired on " + waiver.until(), "renew or remove it");
            }
        }
        setUp(new ProjectFile(project.file(), sound, List.of()), command -> checkRules(command, project.waivers()));
    }

    /** Gives a check the file's options, and does some work with it. What goes wrong is thrown as a problem of the file. */
    private void setUp(ProjectFile project, Consumer<CheckCommand> work) {
        CommandLine parser = Main.parser(streams, "check");
        ParseResult bare = requireNonNull(parser.parseArgs("check").subcommand());
        ProjectArguments arguments =
                new ProjectArguments(project, true, bare, () -> ProjectExecution.commands(streams));
        BadInputException found;
        try {
            parser.parseArgs(arguments.joinedTo(List.of("check")));
            work.accept(bare.commandSpec().commandLine().getCommand());
            return;
        } catch (ParameterException e) {
            found = arguments.located(e);
        } catch (BadInputException e) {
            found = arguments.located(e);
        }
        throw found instanceof ProblemException || project.options().isEmpty()
                ? found
                : project.options()
                        .get(0)
                        .name()
                        .start()
                        .error(requireNonNull(found.getMessage()), "check the options");
    }

    private void checkRules(CheckCommand command, List<WrittenWaiver> waivers) {
        command.checkValues();
        CheckOptions check = command.check;
        InputOptions input = check.input.options();
        if (check.scenario != null) {
            var unused = ScenarioFile.at(check.scenario);
        }
        RuleSet rules = check.rules.loadWithStandIns(input, waivers);
        if (check.scenario == null) {
            rules.warnings().forEach(streams::warn);
        }
        if (!input.tshark()) {
            rules.mentions().beyondDissectors(input.catalog()).stream()
                    .filter(problem ->
                            ProjectFile.isOne(problem.location().document().text())
                                    && problem.message().startsWith("unknown field"))
                    .forEach(problems::add);
        }
        List<String> ids = Stream.concat(rules.invariants().stream().map(Invariant::id), rules.skipped().stream())
                .toList();
        for (WrittenWaiver waiver : waivers) {
            if (ids.stream().noneMatch(waiver::isAbout)) {
                warn(
                        waiver,
                        "no invariant's id matches '" + waiver.glob() + "'",
                        NameSuggester.suggest(waiver.glob(), ids));
            }
        }
    }

    private void warn(WrittenWaiver waiver, String message, String suggestion) {
        problems.add(new Problem(waiver.invariant().locate(0), Problem.Severity.WARNING, message, suggestion));
    }
}
