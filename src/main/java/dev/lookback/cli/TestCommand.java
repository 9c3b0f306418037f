package dev.lookback.cli;

import static java.util.Objects.requireNonNull;

import dev.lookback.cli.console.ExitStatus;
import dev.lookback.cli.option.DefinitionOptions;
import dev.lookback.cli.option.RuleSettingOptions;
import dev.lookback.report.text.ExampleReport;
import dev.lookback.rule.Invariant;
import dev.lookback.rule.RuleSettings;
import dev.lookback.rule.example.ExampleResult;
import dev.lookback.rule.example.ExampleRunner;
import dev.lookback.rule.parse.InvariantFile;
import dev.lookback.run.check.RuleFileFinder;
import dev.lookback.verdict.Verdict;
import dev.lookback.xml.ProblemCollector;
import dev.lookback.xml.XmlElement;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code lookback test}. */
@Command(
        description = "Runs the examples written inside invariant files.",
        footer = {
            "",
            "Exit status: 0 all hold, 1 one does not, 2 a bad file, 3 there are no examples.",
            "",
            "Examples:",
            "  lookback test my-rules.xml",
            "  lookback test sip poc"
        })
final class TestCommand extends Subcommand {

    @Parameters(paramLabel = "FILE|DIR|PACK", description = "Default: every bundled pack.")
    List<String> sources = new ArrayList<>();

    @Mixin
    DefinitionOptions definitions = new DefinitionOptions();

    @Mixin
    RuleSettingOptions settings = new RuleSettingOptions();

    @Override
    public Integer call() throws IOException {
        RuleSettings given = settings.settings(definitions.catalog(), definitions.network(), true);
        List<ExampleResult> results = new ArrayList<>();
        List<String> without = new ArrayList<>();
        ProblemCollector problems = new ProblemCollector();
        for (RuleFileFinder.RuleFile found : RuleFileFinder.findOrBundled(sources)) {
            problems.attempt(() -> {
                XmlElement root = found.invariants();
                for (Invariant invariant : root == null
                        ? List.<Invariant>of()
                        : new InvariantFile(root, given).invariants(settings.choice())) {
                    problems.attempt(() ->
                            results.addAll(new ExampleRunner(requireNonNull(root), given).run(invariant.definition())));
                    without.addAll(
                            invariant.definition().children("example").isEmpty() ? List.of(invariant.id()) : List.of());
                }
            });
        }
        problems.throwIfAny();
        ExampleReport.write(results, without, streams.out(), streams.terminal());
        boolean broken = results.stream().anyMatch(result -> !result.holds());
        return ExitStatus.of(Verdict.rollUp(broken, !results.isEmpty(), false, false));
    }
}
