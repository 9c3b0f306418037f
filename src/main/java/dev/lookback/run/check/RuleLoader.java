package dev.lookback.run.check;

import dev.lookback.project.WaiverBinder;
import dev.lookback.project.WrittenWaiver;
import dev.lookback.protocol.ReferencedNames;
import dev.lookback.rule.Invariant;
import dev.lookback.rule.RuleSettings;
import dev.lookback.rule.parse.FileParameters;
import dev.lookback.rule.parse.InvariantFile;
import dev.lookback.support.BadInputException;
import dev.lookback.support.Glob;
import dev.lookback.support.NameSuggester;
import dev.lookback.xml.ProblemCollector;
import dev.lookback.xml.XmlElement;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Finds and reads the invariant files of a run, and checks the options that refer to them. */
final class RuleLoader {
    private final RuleSettings settings;
    private final InvariantIdFilter choice;
    private final PackFit fit;
    private final List<Invariant> invariants = new ArrayList<>();
    private final Set<String> ids = new LinkedHashSet<>();
    private final Set<String> parameters = new LinkedHashSet<>();
    private final ReferencedNames mentions = new ReferencedNames();
    private final ReferencedNames ownMentions = new ReferencedNames();
    private final List<String> warnings = new ArrayList<>();
    private final Set<String> leftOut = new LinkedHashSet<>();
    private final List<String> packs = new ArrayList<>();

    /** {@code ofScenario} are the parameters of a scenario, which the user may set too. */
    RuleLoader(RuleSettings settings, InvariantIdFilter choice, Set<String> ofScenario) {
        parameters.addAll(ofScenario);
        this.settings = settings;
        this.choice = choice;
        this.fit = new PackFit(settings);
    }

    /** Reads the files that the sources stand for. */
    RuleSet load(List<String> sources, List<WrittenWaiver> waivers) {
        ProblemCollector problems = new ProblemCollector();
        for (RuleFileFinder.RuleFile found : RuleFileFinder.findOrBundled(sources)) {
            problems.attempt(() -> read(found, sources.isEmpty()));
        }
        problems.throwIfAny();
        if (!leftOut.isEmpty()) {
            warnOfLeftOut();
        }
        checkOptions(sources);
        List<Invariant> all = waivers.isEmpty() ? List.copyOf(invariants) : withWaivers(waivers);
        warnings.addAll(mentions.warningLines());
        return new RuleSet(
                all,
                List.of(),
                sources.isEmpty(),
                mentions,
                ownMentions,
                List.copyOf(warnings),
                List.copyOf(packs),
                ids.stream()
                        .filter(id -> choice.skips(id) || leftOut.contains(id))
                        .toList(),
                null);
    }

    private void warnOfLeftOut() {
        String warning = "your definition of " + String.join(", ", fit.narrowed())
                + " lacks fields or messages that are named by "
                + leftOut.iterator().next()
                + (leftOut.size() == 1
                        ? ", which is"
                        : " and " + (leftOut.size() - 1) + " more bundled invariants, which are")
                + " skipped; to have them checked, keep only your changes, in a file with <protocol extends=…>";
        if (invariants.isEmpty()) {
            throw new BadInputException(warning);
        }
        warnings.add(warning);
    }

    private List<Invariant> withWaivers(List<WrittenWaiver> waivers) {
        WaiverBinder binder = new WaiverBinder(settings);
        List<Invariant> bound = binder.bind(invariants, waivers);
        mentions.addAll(binder.mentions);
        ownMentions.addAll(binder.undeclared);
        return bound;
    }

    private void read(RuleFileFinder.RuleFile found, boolean byDefault) {
        XmlElement root = found.invariants();
        if (root == null || (byDefault && InvariantFile.isOptIn(root))) {
            return;
        }
        InvariantFile file = new InvariantFile(root, settings);
        List<String> misfits = found.bundled() ? fit.misfits(root) : List.of();
        invariants.addAll(file.invariants(id -> choose(id) && !misfits.contains(id)));
        misfits.stream().filter(choice).forEach(id -> readEarlierForm(FileParameters.packOf(root), id));
        packs.add(
                found.bundled() ? FileParameters.packOf(root) : found.document().name());
        Stream.concat(file.parameters().declared().keySet().stream(), file.parameters().used().stream())
                .forEach(name -> parameters.addAll(FileParameters.namesOf(root, name)));
        mentions.addAll(file.mentions());
        if (!found.bundled()) {
            ownMentions.addAll(file.mentions());
        }
    }

    private void readEarlierForm(String pack, String id) {
        XmlElement earlier = fit.earlierPack(pack, id);
        if (earlier == null) {
            leftOut.add(id);
            return;
        }
        InvariantFile file = new InvariantFile(earlier, settings);
        invariants.addAll(file.invariants(id::equals));
        mentions.addAll(file.mentions());
    }

    private boolean choose(String id) {
        if (!ids.add(id)) {
            warnings.add("two invariants have the id " + id + "; both are checked");
        }
        return choice.test(id);
    }

    private void checkOptions(List<String> sources) {
        for (String name : settings.parameters().keySet()) {
            if (!parameters.contains(name)) {
                warnings.add("--param: no loaded rule has a parameter '" + name + "'; "
                        + NameSuggester.suggest(name, parameters));
            }
        }
        for (String glob :
                Stream.concat(choice.only().stream(), choice.skip().stream()).toList()) {
            if (ids.stream().noneMatch(id -> Glob.matches(glob, id))) {
                String complaint = "no invariant's id matches '" + glob + "'; " + NameSuggester.suggest(glob, ids);
                if (choice.only().contains(glob)) {
                    throw new BadInputException("--only: " + complaint);
                }
                warnings.add("--skip: " + complaint);
            }
        }
        if (invariants.isEmpty() && !(sources.isEmpty() && ids.isEmpty())) {
            throw new BadInputException(
                    ids.isEmpty()
                            ? String.join(", ", sources)
                                    + ": there is no <invariant> to check; add one, or leave out -i"
                            : "--only and --skip leave no invariant to check");
        }
    }
}
