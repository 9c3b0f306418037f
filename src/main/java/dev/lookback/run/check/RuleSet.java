package dev.lookback.run.check;

import dev.lookback.event.value.BuiltinField;
import dev.lookback.event.value.FieldSlots;
import dev.lookback.project.WrittenWaiver;
import dev.lookback.protocol.ReferencedNames;
import dev.lookback.rule.Invariant;
import dev.lookback.rule.RuleSettings;
import dev.lookback.scenario.ActionLog;
import dev.lookback.scenario.Scenario;
import dev.lookback.support.NameSuggester;
import dev.lookback.verdict.RunSetup;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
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
 * @param packs the bundled packs and the files that the invariants come from
 * @param skipped the ids that {@code --skip} left out, or that do not fit the user's definitions
 */
public record RuleSet(
        List<Invariant> loaded,
        List<DefaultPack> deferred,
        boolean byDefault,
        ReferencedNames mentions,
        ReferencedNames ownMentions,
        List<String> warnings,
        List<String> packs,
        List<String> skipped,
        @Nullable LoadedScenario expected) {
    /** A scenario, with the times of its actions and the settings that it was read with. */
    public record LoadedScenario(Scenario scenario, ActionLog actions, RuleSettings settings) {
        /** Whether it is written for other definitions than those of the run, so that it needs a reading of its own. */
        boolean isOfEarlierEdition() {
            return !scenario.catalog().equals(settings.catalog());
        }
    }

    /** Loads invariant files, directories of them and bundled packs; with none, the default packs. */
    public static RuleSet load(List<String> sources, RuleSettings settings, InvariantIdFilter choice) {
        return load(sources, settings, choice, Set.of(), List.of());
    }

    /** The same with waivers, beside a scenario that has these parameters of its own. */
    public static RuleSet load(
            List<String> sources,
            RuleSettings settings,
            InvariantIdFilter choice,
            Set<String> ofScenario,
            List<WrittenWaiver> waivers) {
        // Ids, parameters, waivers and the user's definitions are checked against the packs, so then none is deferred.
        if (sources.isEmpty()
                && choice.takesAll()
                && waivers.isEmpty()
                && settings.parameters().isEmpty()
                && settings.catalog().isAsBundled()) {
            List<DefaultPack> packs = DefaultPack.all(settings);
            return new RuleSet(
                    List.of(),
                    packs,
                    true,
                    new ReferencedNames(),
                    new ReferencedNames(),
                    List.of(),
                    packs.stream().map(DefaultPack::name).toList(),
                    List.of(),
                    null);
        }
        return new RuleLoader(settings, choice, ofScenario).load(sources, waivers);
    }

    /** Some invariants, and no scenario. */
    public static RuleSet of(List<Invariant> invariants, ReferencedNames mentions) {
        return new RuleSet(
                invariants, List.of(), false, mentions, new ReferencedNames(), List.of(), List.of(), List.of(), null);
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
                packs,
                skipped,
                other);
    }

    private static ReferencedNames both(ReferencedNames mentions, LoadedScenario expected) {
        ReferencedNames both = new ReferencedNames();
        both.addAll(mentions);
        if (!expected.isOfEarlierEdition()) {
            both.addAll(expected.scenario().mentions());
        }
        return both;
    }

    /** How a run with these rules was made, before any waiver is counted. */
    public RunSetup setup(
            String projectFile, List<String> options, Map<String, String> parameters, List<WrittenWaiver> waivers) {

        List<RunSetup.Waiver> described = new ArrayList<>();
        for (WrittenWaiver waiver : waivers) {
            Map<String, String> pattern = new LinkedHashMap<>();
            waiver.pattern().forEach((name, text) -> pattern.put(name, String.join(" ", text.wordValues())));

            described.add(new RunSetup.Waiver(
                    waiver.place(),
                    waiver.glob(),
                    pattern,
                    Objects.toString(waiver.until(), ""),
                    waiver.reason(),
                    hintIfUnused(waiver),
                    0,
                    false));
        }
        return new RunSetup(
                RunSetup.thisVersion(), projectFile, options, packs, parameters, skipped, List.copyOf(described));
    }

    private String hintIfUnused(WrittenWaiver waiver) {
        List<String> ids = loaded.stream().map(Invariant::id).toList();
        if (ids.stream().anyMatch(waiver::isAbout)) {
            return "if the fault is gone, remove it";
        }
        String closest = skipped.stream().anyMatch(waiver::isAbout) ? null : NameSuggester.closest(waiver.glob(), ids);
        return "this run checks no such invariant" + (closest == null ? "" : "; did you mean '" + closest + "'?");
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
        return with(pack -> pack.invariantsAbout(protocols));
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
