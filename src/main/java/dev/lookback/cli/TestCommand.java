package dev.lookback.cli;

import static java.util.Objects.requireNonNull;

import dev.lookback.analysis.RuleFiles;
import dev.lookback.example.ExampleResult;
import dev.lookback.example.Examples;
import dev.lookback.invariant.Invariant;
import dev.lookback.invariant.InvariantFile;
import dev.lookback.invariant.Settings;
import dev.lookback.report.ExampleReport;
import dev.lookback.verdict.Verdict;
import dev.lookback.xml.Element;
import dev.lookback.xml.Problems;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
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
final class TestCommand implements Callable<Integer> {
    private final Streams streams;

    @Parameters(paramLabel = "FILE|DIR|PACK", description = "Default: every bundled pack.")
    List<String> sources = new ArrayList<>();

    @Mixin
    DefinitionsMixin definitions = new DefinitionsMixin();

    @Mixin
    SettingsMixin settings = new SettingsMixin();

    TestCommand(Streams streams) {
        this.streams = streams;
    }

    @Override
    public Integer call() throws IOException {
        Settings given = settings.settings(definitions.catalog(), definitions.network(), true);
        List<ExampleResult> results = new ArrayList<>();
        List<String> without = new ArrayList<>();
        Problems problems = new Problems();
        for (RuleFiles.Found found : sources.isEmpty() ? RuleFiles.bundled() : RuleFiles.find(sources)) {
            problems.attempt(() -> {
                Element root = found.invariants();
                for (Invariant invariant : root == null
                        ? List.<Invariant>of()
                        : new InvariantFile(root, given).invariants(settings::chooses)) {
                    problems.attempt(() ->
                            results.addAll(new Examples(requireNonNull(root), given).run(invariant.definition())));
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
