package dev.lookback.run.check;

import dev.lookback.event.value.BuiltinField;
import dev.lookback.event.value.FieldSlots;
import dev.lookback.protocol.ReferencedNames;
import dev.lookback.rule.Invariant;
import dev.lookback.rule.RuleSettings;
import dev.lookback.scenario.ActionLog;
import dev.lookback.scenario.Scenario;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The invariants of a run, and its scenario if it has one.
 *
 * @param loaded the invariants that were read at the start
 * @param deferred the packs that are read when a trace needs them
 * @param byDefault whether the user named no invariants, so that results are listed only for the protocols found
 * @param mentions what the loaded rules name
 * @param ownMentions what the user's own files name
 */
public record RuleSet(
        List<Invariant> loaded,
        List<DefaultPack> deferred,
        boolean byDefault,
        ReferencedNames mentions,
        ReferencedNames ownMentions,
        List<String> warnings,
        @Nullable LoadedScenario expected) {
    /** A scenario, with the times of its actions and the settings that it was read with. */
    public record LoadedScenario(Scenario scenario, ActionLog actions, RuleSettings settings) {}

    /** Loads invariant files, directories of them and bundled packs; with none, the default packs. */
    public static RuleSet load(List<String> sources, RuleSettings settings, InvariantIdFilter choice) {
        return load(sources, settings, choice, Set.of());
    }

    /** The same, beside a scenario that has these parameters of its own. */
    public static RuleSet load(
            List<String> sources, RuleSettings settings, InvariantIdFilter choice, Set<String> ofScenario) {
        // Ids, parameters and the user's definitions are checked against the packs, so then no pack can be deferred.
        if (sources.isEmpty()
                && choice.takesAll()
                && settings.parameters().isEmpty()
                && settings.catalog().isAsBundled()) {
            return new RuleSet(
                    List.of(),
                    DefaultPack.all(settings),
                    true,
                    new ReferencedNames(),
                    new ReferencedNames(),
                    List.of(),
                    null);
        }
        return new RuleLoader(settings, choice, ofScenario).load(sources);
    }

    /** Some invariants, and no scenario. */
    public static RuleSet of(List<Invariant> invariants, ReferencedNames mentions) {
        return new RuleSet(invariants, List.of(), false, mentions, new ReferencedNames(), List.of(), null);
    }

    public static RuleSet none() {
        return of(List.of(), new ReferencedNames());
    }

    public RuleSet with(LoadedScenario other) {
        return new RuleSet(
                loaded,
                deferred,
                byDefault,
                both(mentions, other),
                both(ownMentions, other),
                Stream.concat(warnings.stream(), other.scenario().mentions().warningLines().stream())
                        .toList(),
                other);
    }

    private static ReferencedNames both(ReferencedNames mentions, LoadedScenario expected) {
        ReferencedNames both = new ReferencedNames();
        both.addAll(mentions);
        both.addAll(expected.scenario().mentions());
        return both;
    }

    /** Just one of the invariants, and no scenario. */
    public RuleSet only(String id) {
        return of(
                invariants().stream()
                        .filter(invariant -> invariant.id().equals(id))
                        .toList(),
                mentions);
    }

    /** All invariants, which reads every deferred pack. */
    public List<Invariant> invariants() {
        return with(DefaultPack::invariants);
    }

    /** The invariants that may concern a trace with these protocols, in their order. */
    List<Invariant> invariantsFor(Collection<String> protocols) {
        return with(pack -> pack.invariantsIfAbout(protocols));
    }

    private List<Invariant> with(Function<DefaultPack, List<Invariant>> fromPack) {
        List<Invariant> all = new ArrayList<>(loaded);
        deferred.forEach(pack -> all.addAll(fromPack.apply(pack)));
        return all;
    }

    /** Asks for the fields that the invariants read. Those of a deferred pack are asked for when its protocol comes. */
    public void wantFields(FieldSlots slots) {
        loaded.forEach(invariant -> invariant.wantFields(slots));
        if (!deferred.isEmpty()) {
            // Holes and retransmissions are marked from the first packet on, whichever packs turn out to apply.
            Stream.of(BuiltinField.SRC, BuiltinField.DST, BuiltinField.SPORT, BuiltinField.DPORT, BuiltinField.REPEAT)
                    .forEach(builtin -> slots.want(builtin.field()));
            slots.onNewProtocols(found -> invariantsFor(found).forEach(invariant -> invariant.wantFields(slots)));
        }
    }
}
