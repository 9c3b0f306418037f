package dev.lookback.analysis;

import dev.lookback.invariant.Invariant;
import dev.lookback.invariant.Settings;
import dev.lookback.protocol.Mentions;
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
public record Rules(
        List<Invariant> invariants,
        boolean byDefault,
        Mentions mentions,
        Mentions ownMentions,
        List<String> warnings,
        @Nullable Expected expected) {

    /** A scenario, with the times of its actions and the settings that it was read with. */
    public record Expected(Scenario scenario, ActionLog actions, Settings settings) {}

    /** The default packs, perhaps without those that these traces have no use for. */
    public static Rules defaultsFor(List<List<Input>> traces, InputOptions input, Settings settings) {
        return new RuleLoader(settings, Choice.ALL).load(List.of(), Preview.packsFor(traces, input));
    }

    public static Rules none() {
        return new Rules(List.of(), false, new Mentions(), new Mentions(), List.of(), null);
    }

    Rules only(Predicate<Invariant> wanted) {
        List<Invariant> kept = invariants.stream().filter(wanted).toList();
        return new Rules(kept, byDefault, mentions, ownMentions, warnings, expected);
    }

    public Rules with(Expected other) {
        return new Rules(invariants, byDefault, both(mentions, other), both(ownMentions, other), warnings, other);
    }

    /** Just one of the invariants, and no scenario. */
    Rules only(String id) {
        List<Invariant> one = invariants.stream()
                .filter(invariant -> invariant.id().equals(id))
                .toList();
        return new Rules(one, false, mentions, new Mentions(), List.of(), null);
    }

    private static Mentions both(Mentions mentions, Expected expected) {
        Mentions both = new Mentions();
        both.addAll(mentions);
        both.addAll(expected.scenario().mentions());
        return both;
    }

    /** Loads invariant files, directories of them and bundled packs; with none, the default packs. */
    public static Rules load(List<String> sources, Settings settings, Choice choice) {
        return load(sources, settings, choice, Set.of());
    }

    /** The same, beside a scenario that has these parameters of its own. */
    public static Rules load(List<String> sources, Settings settings, Choice choice, Set<String> ofScenario) {
        RuleLoader loader = new RuleLoader(settings, choice);
        loader.alsoKnow(ofScenario);
        return loader.load(sources, sources.isEmpty() ? RuleFiles.bundled() : RuleFiles.find(sources));
    }
}
