package dev.lookback.run.check;

import static java.util.Objects.requireNonNull;

import dev.lookback.protocol.DefinitionEditions;
import dev.lookback.protocol.ProtocolCatalog;
import dev.lookback.protocol.ReferencedNames;
import dev.lookback.rule.RuleSettings;
import dev.lookback.rule.parse.InvariantFile;
import dev.lookback.rule.parse.PackParts;
import dev.lookback.xml.BundledFolder;
import dev.lookback.xml.ProblemException;
import dev.lookback.xml.XmlElement;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Fits bundled packs to the user's definitions. One of those may be a copy from an earlier release, and lack a field or a
 * message that an invariant names. The invariant is then checked in the form that it had in that release, or not at all.
 */
final class PackFit {
    private final RuleSettings settings;
    private final List<String> narrowed;
    private final ProtocolCatalog bundled = ProtocolCatalog.BUNDLED;
    private final Map<Integer, Map<String, XmlElement>> editions = new HashMap<>();

    PackFit(RuleSettings settings) {
        this.settings = settings;
        this.narrowed = settings.catalog().narrowedNames();
    }

    /** The protocols whose definitions lack something. */
    List<String> narrowed() {
        return narrowed;
    }

    /** The ids of the invariants that do not fit. Other problems, such as a missing parameter, are left to the pack's reader. */
    List<String> misfits(XmlElement pack) {
        return narrowed.isEmpty()
                ? List.of()
                : pack.children("invariant").stream()
                        .filter(invariant -> !fits(pack, invariant, DefinitionEditions.CURRENT, true))
                        .map(invariant -> invariant.string("id", ""))
                        .toList();
    }

    /** The latest earlier edition of a pack in which an invariant fits; null if there is none. */
    @Nullable
    XmlElement earlierPack(String name, String id) {
        for (int edition = DefinitionEditions.CURRENT - 1; edition > 0; edition--) {
            XmlElement pack =
                    editions.computeIfAbsent(edition, PackFit::packsOf).get(name);
            for (XmlElement invariant : pack == null ? List.<XmlElement>of() : pack.children("invariant")) {
                if (invariant.string("id", "").equals(id) && fits(requireNonNull(pack), invariant, edition, false)) {
                    return pack;
                }
            }
        }
        return null;
    }

    /** The packs of an earlier edition by name, each with its parts. */
    private static Map<String, XmlElement> packsOf(int edition) {
        Map<String, XmlElement> files = DefinitionEditions.read(edition, BundledFolder.INVARIANTS);
        Map<String, XmlElement> packs = new HashMap<>();
        files.forEach((name, root) -> {
            if (!name.contains("/")) {
                List<XmlElement> parts = files.keySet().stream()
                        .filter(other -> other.startsWith(name + "/"))
                        .map(files::get)
                        .toList();
                packs.put(name, PackParts.joined(root, parts));
            }
        });
        return packs;
    }

    private boolean fits(XmlElement pack, XmlElement invariant, int edition, boolean ifUnreadable) {
        Set<String> needed = declaredFields(pack, invariant, settings.with(bundled.inEdition(edition)));
        Set<String> found = declaredFields(pack, invariant, settings);
        return needed == null ? ifUnreadable : found != null && found.containsAll(needed);
    }

    /** Null if the invariant cannot be read. It may be read without a field, whose alias is then taken for a word. */
    private static @Nullable Set<String> declaredFields(XmlElement pack, XmlElement invariant, RuleSettings settings) {
        try {
            InvariantFile file = new InvariantFile(pack, settings);
            var unused = file.invariant(invariant);
            return file.mentions().fields().stream()
                    .filter(ReferencedNames.FieldReference::declared)
                    .map(mention -> mention.field().name())
                    .collect(Collectors.toSet());
        } catch (ProblemException e) {
            return null;
        }
    }
}
