package dev.lookback.cli;

import dev.lookback.analysis.Checker;
import dev.lookback.analysis.Input;
import dev.lookback.analysis.InputOptions;
import dev.lookback.analysis.Rules;
import dev.lookback.engine.EngineOptions;
import dev.lookback.event.BadInputException;
import dev.lookback.invariant.Settings;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that say which invariants are checked, and how. */
final class RulesMixin {
    @Option(
            names = {"-i", "--invariants"},
            paramLabel = "FILE|DIR|PACK",
            description = "Invariants to check. Default: every bundled pack that needs no setting.")
    List<String> sources = new ArrayList<>();

    @Mixin
    SettingsMixin settings = new SettingsMixin();

    @Option(names = "--from-start", description = "The capture began with the system at rest.")
    boolean fromStart;

    @Option(names = "--to-end", description = "The capture ended with the system at rest.")
    boolean toEnd;

    @Option(
            names = "--strict",
            description = "One inconclusive occurrence makes Inconclusive what would have been Pass.")
    boolean strict;

    @Option(
            names = "--max-findings",
            paramLabel = "N",
            description = "Findings listed for each invariant, failures first. Default: 20; 0 for all.")
    int mostFindings = EngineOptions.USUAL_FINDINGS;

    /** Whoever asks for more findings wants to see them, inconclusive ones too. */
    boolean verbose() {
        return mostFindings == 0 || mostFindings > EngineOptions.USUAL_FINDINGS;
    }

    Settings settings(InputOptions reading) {
        return settings.settings(reading.catalog(), reading.network(), false);
    }

    Rules load(InputOptions reading) {
        return Rules.load(sources, settings(reading), settings.choice());
    }

    /** As {@link #load}, but may leave out default packs that cannot apply to these traces. */
    Rules loadFor(List<List<Input>> traces, InputOptions reading) {
        boolean plain = sources.isEmpty()
                && settings.parameters.isEmpty()
                && settings.only.isEmpty()
                && settings.skip.isEmpty();
        return plain ? Rules.defaultsFor(traces, reading, settings(reading)) : load(reading);
    }

    Checker checker(Rules rules, InputOptions reading) {
        if (mostFindings < 0) {
            throw new BadInputException("--max-findings takes a number from 0");
        }
        return new Checker(rules, reading, new EngineOptions(fromStart, toEnd, strict, mostFindings), settings.iut);
    }
}
