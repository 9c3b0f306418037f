package dev.lookback.analysis;

import dev.lookback.invariant.Invariant;
import dev.lookback.invariant.Settings;
import dev.lookback.protocol.Mentions;
import java.util.List;

/**
 * The invariants of a run.
 *
 * @param byDefault whether they are the bundled packs that apply when none is named, for the protocols found
 * @param mentions what all of them name
 * @param ownMentions what the user's own files name
 */
public record Rules(
        List<Invariant> invariants, boolean byDefault, Mentions mentions, Mentions ownMentions, List<String> warnings) {

    /** Loads invariant files, directories of them and bundled packs; with none, the default packs. */
    public static Rules load(List<String> sources, Settings settings, Choice choice) {
        return new RuleLoader(settings, choice).load(sources);
    }
}
