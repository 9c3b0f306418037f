package dev.lookback.cli;

import static java.util.Objects.requireNonNull;

import dev.lookback.cli.console.ExitStatus;
import dev.lookback.cli.option.DefinitionOptions;
import dev.lookback.cli.option.RuleSettingOptions;
import dev.lookback.lint.Linter;
import dev.lookback.project.ProjectFile;
import dev.lookback.report.common.Terminal;
import dev.lookback.rule.RuleSettings;
import dev.lookback.run.check.RuleFileFinder;
import dev.lookback.support.Plurals;
import dev.lookback.xml.Problem;
import dev.lookback.xml.SourceFile;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code lookback lint}. */
@Command(
        description = "Reports every problem in invariant, scenario, network, model, protocol and project files.",
        footer = {
            "",
            "Exit status: 0 no errors, 1 warnings with --strict, 2 errors.",
            "",
            "Examples:",
            "  lookback lint my-rules.xml",
            "  lookback lint lab/ --strict"
        })
final class LintCommand extends Subcommand {

    @Parameters(paramLabel = "FILE|DIR|PACK", arity = "1..*", description = "Files of any of those kinds, in any mix.")
    List<String> sources = new ArrayList<>();

    @Option(names = "--strict", description = "Fail on warnings too.")
    boolean strict;

    @Option(
            names = "--tshark",
            description = "Traces will be PDML or go through tshark, so accept any of Wireshark's fields.")
    boolean anyField;

    @Mixin
    DefinitionOptions definitions = new DefinitionOptions();

    @Mixin
    RuleSettingOptions settings = new RuleSettingOptions();

    @Override
    public Integer call() throws IOException {
        List<String> unreadable = new ArrayList<>();
        List<SourceFile> files = RuleFileFinder.find(sources, unreadable::add).stream()
                .map(RuleFileFinder.RuleFile::document)
                .toList();
        List<SourceFile> protocols = definitions.documents();
        RuleSettings given = settings.settings(definitions.catalog(), definitions.network(), true);
        Map<Boolean, List<SourceFile>> isProject =
                files.stream().collect(Collectors.partitioningBy(file -> ProjectFile.isOne(file.text())));
        List<Problem> problems =
                new ArrayList<>(Linter.lint(requireNonNull(isProject.get(false)), protocols, given, anyField));
        requireNonNull(isProject.get(true)).forEach(file -> problems.addAll(ProjectLint.lint(file, streams)));
        for (String text : Stream.concat(unreadable.stream(), problems.stream().map(Problem::render))
                .toList()) {
            streams.out().write(Terminal.safeLines(text) + "\n");
        }
        long warnings = problems.stream()
                .filter(problem -> problem.severity() == Problem.Severity.WARNING)
                .count();
        long errors = unreadable.size() + problems.size() - warnings;
        String found = errors + warnings == 0
                ? "no problems"
                : Plurals.count(errors, "error") + ", " + Plurals.count(warnings, "warning");
        streams.out().write(Plurals.count(files.size() + unreadable.size(), "file") + ": " + found + "\n");
        return errors > 0 ? ExitStatus.ERROR : strict && warnings > 0 ? ExitStatus.FAIL : ExitStatus.PASS;
    }
}
