package dev.lookback.run.check;

import dev.lookback.input.InputOptions;
import dev.lookback.input.TraceInput;
import dev.lookback.protocol.ReferencedNames;
import dev.lookback.rule.Invariant;
import dev.lookback.rule.RuleSettings;
import dev.lookback.scenario.ActionLog;
import dev.lookback.scenario.Scenario;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The invariants of a run, and its scenario if it has one.
 *
 * @param byDefault whether they are the bundled packs that apply when none is named, for the protocols found
 * @param mentions what all of them name
 * @param ownMentions what the user's own files name
 */
public record RuleSet(
        List<Invariant> invariants,
        boolean byDefault,
        ReferencedNames mentions,
        ReferencedNames ownMentions,
        List<String> warnings,
        @Nullable LoadedScenario expected) {

    /** A scenario, with the times of its actions and the settings that it was read with. */
    public record LoadedScenario(Scenario scenario, ActionLog actions, RuleSettings settings) {}

    /** The default packs, perhaps without those that these traces have no use for. */
    public static RuleSet defaultsFor(List<List<TraceInput>> traces, InputOptions input, RuleSettings settings) {
        return new RuleLoader(settings, InvariantIdFilter.ALL).load(List.of(), Preview.packsFor(traces, input));
    }

    public static RuleSet none() {
        return new RuleSet(List.of(), false, new ReferencedNames(), new ReferencedNames(), List.of(), null);
    }

    RuleSet only(Predicate<Invariant> wanted) {
        List<Invariant> kept = invariants.stream().filter(wanted).toList();
        return new RuleSet(kept, byDefault, mentions, ownMentions, warnings, expected);
    }

    public RuleSet with(LoadedScenario other) {
        return new RuleSet(invariants, byDefault, both(mentions, other), both(ownMentions, other), warnings, other);
    }

    /** Just one of the invariants, and no scenario. */
    public RuleSet only(String id) {
        List<Invariant> one = invariants.stream()
                .filter(invariant -> invariant.id().equals(id))
                .toList();
        return new RuleSet(one, false, mentions, new ReferencedNames(), List.of(), null);
    }

    private static ReferencedNames both(ReferencedNames mentions, LoadedScenario expected) {
        ReferencedNames both = new ReferencedNames();
        both.addAll(mentions);
        both.addAll(expected.scenario().mentions());
        return both;
    }

    /** Loads invariant files, directories of them and bundled packs; with none, the default packs. */
    public static RuleSet load(List<String> sources, RuleSettings settings, InvariantIdFilter choice) {
        return load(sources, settings, choice, Set.of());
    }

    /** The same, beside a scenario that has these parameters of its own. */
    public static RuleSet load(
            List<String> sources, RuleSettings settings, InvariantIdFilter choice, Set<String> ofScenario) {
        RuleLoader loader = new RuleLoader(settings, choice);
        loader.alsoKnow(ofScenario);
        return loader.load(sources, sources.isEmpty() ? RuleFileFinder.bundled() : RuleFileFinder.find(sources));
    }
}
