package dev.lookback.cli.option;

import dev.lookback.engine.state.EngineOptions;
import dev.lookback.input.InputOptions;
import dev.lookback.project.WrittenWaiver;
import dev.lookback.report.common.FailPolicy;
import dev.lookback.report.common.ReportOptions;
import dev.lookback.rule.RuleSettings;
import dev.lookback.run.check.RuleSet;
import dev.lookback.run.check.TraceChecker;
import dev.lookback.support.BadInputException;
import dev.lookback.verdict.RunSetup;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;

/** The options that say which invariants are checked, and how. */
public final class RuleOptions {
    @Option(
            names = {"-i", "--invariants"},
            paramLabel = "FILE|DIR|PACK",
            description = "Invariants to check. Default: every bundled pack that needs no setting.")
    public List<String> sources = new ArrayList<>();

    @Mixin
    RuleSettingOptions settings = new RuleSettingOptions();

    @Option(names = "--from-start", description = "The capture began with the system at rest.")
    boolean fromStart;

    @Option(names = "--to-end", description = "The capture ended with the system at rest.")
    boolean toEnd;

    @Option(
            names = "--strict",
            description = "One inconclusive occurrence makes Inconclusive what would have been Pass.")
    public boolean strict;

    @Option(
            names = "--max-findings",
            paramLabel = "N",
            description = "Findings listed for each invariant, failures first. Default: 20; 0 for all.")
    int maxFindings = EngineOptions.USUAL_FINDINGS;

    @Option(
            names = "--fail-on",
            paramLabel = "critical|major|minor|trouble",
            description =
                    "What gives exit status 1: failures of this severity or worse, or rejected and unanswered attempts. Default: minor.")
    List<FailPolicy.Level> failOn = new ArrayList<>();

    @Option(
            names = {"-v", "--verbose"},
            description = "List every invariant and every finding, with nothing folded.")
    public boolean verbose;

    /** Asking for more findings than the default makes a report verbose too. */
    public ReportOptions reportOptions() {
        boolean unfolded = verbose || maxFindings == 0 || maxFindings > EngineOptions.USUAL_FINDINGS;
        return new ReportOptions(
                unfolded ? ReportOptions.Detail.VERBOSE : ReportOptions.Detail.USUAL,
                !sources.isEmpty() || !settings.only.isEmpty(),
                new FailPolicy(Set.copyOf(failOn), strict));
    }

    RuleSettings settings(InputOptions inputOptions) {
        return settings.settings(inputOptions.catalog(), inputOptions.network(), false);
    }

    public RuleSet load(InputOptions inputOptions, ProjectOption project) {
        return RuleSet.load(sources, settings(inputOptions), settings.choice(), Set.of(), project.waivers());
    }

    /** For {@code lint}: a setting that the rules need may still come from the command line. */
    public RuleSet loadWithStandIns(InputOptions inputOptions, List<WrittenWaiver> waivers) {
        RuleSettings dryRun = settings.settings(inputOptions.catalog(), inputOptions.network(), true);
        return RuleSet.load(sources, dryRun, settings.choice(), Set.of(), waivers);
    }

    /** How a command's run with these rules is made. */
    public RunSetup setup(CommandSpec command, RuleSet rules, ProjectOption project) {
        return rules.setup(
                Objects.toString(project.file(), ""),
                GivenOptions.bearingOnResults(command),
                new TreeMap<>(settings.parameters),
                project.waivers());
    }

    public TraceChecker checker(RuleSet rules, InputOptions inputOptions) {
        if (maxFindings < 0) {
            throw new BadInputException("--max-findings takes a number from 0");
        }
        return new TraceChecker(
                rules, inputOptions, new EngineOptions(fromStart, toEnd, strict, maxFindings), settings.iut);
    }
}
