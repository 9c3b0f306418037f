package dev.lookback.run.check;

import dev.lookback.rule.Invariant;
import dev.lookback.rule.RuleSettings;
import dev.lookback.rule.parse.InvariantFile;
import dev.lookback.xml.BundledFolder;
import dev.lookback.xml.XmlElement;
import dev.lookback.xml.XmlParser;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A bundled pack that applies without being named. Reading every pack would double the time of a short run, so only its
 * root element is read until a trace has one of the protocols listed there. Several threads may use it at once.
 */
public final class DefaultPack {
    /** The packs of all runs that have no settings, so that a program which checks many traces reads each pack once. */
    private static final List<DefaultPack> WITHOUT_SETTINGS = read(RuleSettings.NONE);

    private final String name;
    private final Set<String> protocols;
    private final RuleSettings settings;
    private @Nullable List<Invariant> invariants;

    private DefaultPack(String name, Set<String> protocols, RuleSettings settings) {
        this.name = name;
        this.protocols = protocols;
        this.settings = settings;
    }

    static List<DefaultPack> all(RuleSettings settings) {
        return settings.isNone()
                ? WITHOUT_SETTINGS
                : WITHOUT_SETTINGS.stream()
                        .map(pack -> new DefaultPack(pack.name, pack.protocols, settings))
                        .toList();
    }

    private static List<DefaultPack> read(RuleSettings settings) {
        List<DefaultPack> packs = new ArrayList<>();
        for (String name : BundledFolder.INVARIANTS.names()) {
            XmlElement root = XmlParser.parse(BundledFolder.INVARIANTS.readHead(name, "invariants", "invariants"));
            if (!InvariantFile.isOptIn(root)) {
                packs.add(new DefaultPack(name, InvariantFile.protocols(root), settings));
            }
        }
        return List.copyOf(packs);
    }

    String name() {
        return name;
    }

    /** Its invariants if it is about one of these protocols, else none. */
    List<Invariant> invariantsIfAbout(Collection<String> found) {
        return Collections.disjoint(protocols, found) ? List.of() : invariants();
    }

    synchronized List<Invariant> invariants() {
        if (invariants == null) {
            XmlElement root = InvariantFile.parse(BundledFolder.INVARIANTS.read(name));
            invariants = new InvariantFile(root, settings).invariants(id -> true);
        }
        return invariants;
    }
}
