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
    private final List<Entry> entries = new ArrayList<>();
    private @Nullable InvariantFile file;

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

    /** Those of its invariants that have a pattern of one of these protocols. */
    List<Invariant> invariantsAbout(Collection<String> found) {
        return Collections.disjoint(protocols, found) ? List.of() : invariants(found);
    }

    List<Invariant> invariants() {
        return invariants(protocols);
    }

    private synchronized List<Invariant> invariants(Collection<String> found) {
        if (file == null) {
            file = new InvariantFile(InvariantFile.parse(BundledFolder.INVARIANTS.read(name)), settings);
            for (XmlElement element : file.root().children("invariant")) {
                entries.add(new Entry(element, file.protocolsOf(element)));
            }
        }
        List<Invariant> about = new ArrayList<>();
        for (Entry entry : entries) {
            if (!Collections.disjoint(entry.protocols, found)) {
                about.add(entry.invariant(file));
            }
        }
        return about;
    }

    /** An invariant that is read on first use, since that loads the definitions of all its protocols. */
    private static final class Entry {
        private final XmlElement element;
        private final Set<String> protocols;
        private @Nullable Invariant invariant;

        Entry(XmlElement element, Set<String> protocols) {
            this.element = element;
            this.protocols = protocols;
        }

        Invariant invariant(InvariantFile file) {
            if (invariant == null) {
                invariant = file.invariant(element);
            }
            return invariant;
        }
    }
}
