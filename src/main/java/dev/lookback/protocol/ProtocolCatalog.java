package dev.lookback.protocol;

import static java.util.Objects.requireNonNull;

import dev.lookback.event.value.BuiltinField;
import dev.lookback.event.value.Field;
import dev.lookback.protocol.spi.MessageEncoding;
import dev.lookback.xml.BundledFolder;
import dev.lookback.xml.ProblemCollector;
import dev.lookback.xml.ProblemException;
import dev.lookback.xml.SourceFile;
import dev.lookback.xml.SourceText;
import dev.lookback.xml.XmlElement;
import dev.lookback.xml.XmlParser;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The protocol definitions of a run: the bundled ones and the user's. Several threads may use it at once. */
public final class ProtocolCatalog {
    /** The bundled definitions alone. Runs that use it share what is read with it. */
    public static final ProtocolCatalog BUNDLED = read(List.of());

    private final Map<String, LazyProtocol> definitions;
    /** The roots of the user's files. */
    private final List<XmlElement> ownRoots;

    private final String variant;
    private final Map<Integer, ProtocolCatalog> editions = new ConcurrentHashMap<>();
    private final Map<String, Boolean> addressed = new ConcurrentHashMap<>();

    private ProtocolCatalog(Map<String, LazyProtocol> definitions, List<XmlElement> ownRoots, String variant) {
        this.ownRoots = ownRoots;
        this.definitions = definitions;
        this.variant = variant;
    }

    /** Loads the bundled definitions and these. One with a bundled name replaces that; one that extends it adds to it. */
    public static ProtocolCatalog load(List<SourceFile> own) {
        return own.isEmpty() ? BUNDLED : read(own);
    }

    private static ProtocolCatalog read(List<SourceFile> own) {
        List<XmlElement> roots =
                new ArrayList<>(ProblemCollector.readEach(own, document -> XmlParser.parse(document, "protocol")));
        Map<String, List<XmlElement>> parts = new LinkedHashMap<>();
        for (XmlElement root : roots) {
            if (!root.has("extends")) {
                SourceText name = root.required("name").stripped();
                if (parts.put(name.value(), new ArrayList<>(List.of(root))) != null) {
                    throw name.error(
                            "two files define " + name.value(),
                            "in one, write extends=\"" + name.value() + "\" in place of name");
                }
            }
        }
        Set<String> names = new LinkedHashSet<>(parts.keySet());
        names.addAll(BundledFolder.PROTOCOLS.names());
        for (XmlElement root : roots) {
            if (root.has("extends")) {
                parts.computeIfAbsent(
                                root.required("extends").oneOf(names, "protocol"),
                                name -> new ArrayList<>(
                                        List.of(XmlParser.parse(BundledFolder.PROTOCOLS.read(name), "protocol"))))
                        .add(root);
            }
        }
        Map<String, LazyProtocol> definitions = new LinkedHashMap<>();
        ProblemCollector problems = new ProblemCollector();
        for (String name : names) {
            List<XmlElement> written = parts.get(name);
            problems.attempt(() -> definitions.put(
                    name, written == null ? LazyProtocol.bundled(name) : LazyProtocol.own(written, names)));
        }
        problems.throwIfAny();
        return new ProtocolCatalog(definitions, roots, "");
    }

    /** The same with the bundled definitions of an {@link DefinitionEditions edition}; this very catalog for the current one. */
    public ProtocolCatalog inEdition(int edition) {
        return edition == DefinitionEditions.CURRENT ? this : editions.computeIfAbsent(edition, this::loadEdition);
    }

    /** A file of the user's that needs a later edition is left out, since nothing that was recorded then can need it. */
    private ProtocolCatalog loadEdition(int edition) {
        Map<String, XmlElement> bundled = DefinitionEditions.read(edition, BundledFolder.PROTOCOLS);
        Set<String> names = new LinkedHashSet<>(ownNames());
        names.retainAll(Stream.concat(bundled.keySet().stream(), definedByUser().stream())
                .toList());
        names.addAll(bundled.keySet());
        Map<String, LazyProtocol> earlier = new LinkedHashMap<>();
        for (String name : names) {
            List<XmlElement> parts = new ArrayList<>();
            List<XmlElement> candidates = new ArrayList<>(ownRootsWith("name", name));
            if (candidates.isEmpty()) {
                candidates.add(requireNonNull(bundled.get(name)));
            }
            candidates.addAll(ownRootsWith("extends", name));
            for (XmlElement part : candidates) {
                parts.add(part);
                try {
                    earlier.put(name, LazyProtocol.own(parts, names));
                } catch (ProblemException needsLaterEdition) {
                    parts.remove(parts.size() - 1);
                }
            }
        }
        return new ProtocolCatalog(earlier, ownRoots, variant);
    }

    private List<XmlElement> ownRootsWith(String attribute, String name) {
        return ownRoots.stream()
                .filter(root -> root.string(attribute, "").strip().equals(name))
                .toList();
    }

    private List<String> definedByUser() {
        return ownRoots.stream()
                .filter(root -> !root.has("extends"))
                .map(root -> root.string("name", "").strip())
                .toList();
    }

    /** The bundled protocols from which the user's files have taken away a field, an alias or the name of a message. */
    public List<String> narrowedNames() {
        return ownNames().stream()
                .filter(name -> BundledFolder.PROTOCOLS.names().contains(name))
                .filter(name -> !requireNonNull(protocol(name))
                        .hasAllNamesOf(LazyProtocol.bundled(name).protocol()))
                .toList();
    }

    /** All protocols. The user's come first, so they win when two protocols use the same port. */
    public Collection<Protocol> protocols() {
        return definitions.values().stream().map(LazyProtocol::protocol).toList();
    }

    public Set<String> names() {
        return Collections.unmodifiableSet(definitions.keySet());
    }

    public @Nullable Protocol protocol(String name) {
        LazyProtocol definition = definitions.get(name);
        return definition == null ? null : definition.protocol();
    }

    /** How a protocol is recognised, which is known without reading all of its definition. */
    public RecognitionRules recognition(String name) {
        return requireNonNull(definitions.get(name)).recognition();
    }

    /** The protocols that the user has added or changed. */
    public List<String> ownNames() {
        return definitions.entrySet().stream()
                .filter(entry -> entry.getValue().isOwn())
                .map(Map.Entry::getKey)
                .toList();
    }

    /** Whether the user has added or changed no definition. */
    public boolean isAsBundled() {
        return definitions.values().stream().noneMatch(LazyProtocol::isOwn);
    }

    /** The built-in or declared field with this full name: the user's, else that of the protocol it starts with. */
    public @Nullable Field field(String name) {
        BuiltinField builtin = BuiltinField.named(name);
        if (builtin != null) {
            return builtin.field();
        }
        LazyProtocol likely = definitions.get(
                name.substring(0, Math.max(0, name.indexOf('.'))).replace('_', '-'));
        Field field = declared(name, LazyProtocol::isOwn);
        field = field != null || likely == null ? field : likely.protocol().declared(name);
        return field != null ? field : declared(name, any -> true);
    }

    private @Nullable Field declared(String name, Predicate<LazyProtocol> among) {
        for (LazyProtocol definition : definitions.values()) {
            Field field =
                    among.test(definition) ? definition.protocol().fields().get(name) : null;
            if (field != null) {
                return field;
            }
        }
        return null;
    }

    /** The same definitions, with every protocol that has this variant read in it. */
    public ProtocolCatalog withVariant(SourceText chosen) {
        Set<String> known = new LinkedHashSet<>();
        protocols().forEach(protocol -> known.addAll(protocol.encoding().variants()));
        return new ProtocolCatalog(definitions, ownRoots, chosen.oneOf(known, "variant"));
    }

    /** The variant that the user chose; empty if it is to be detected from the trace. */
    public String variant() {
        return variant;
    }

    /** A protocol and all those that it can carry or enclose, directly or not. */
    public List<Protocol> withCarried(Protocol outer) {
        List<Protocol> all = new ArrayList<>(List.of(outer));
        Set<String> seen = new HashSet<>(Set.of(outer.name()));
        for (int i = 0; i < all.size(); i++) {
            MessageEncoding encoding = all.get(i).encoding();
            for (SourceText name : Stream.concat(encoding.carries().stream(), encoding.encloses().stream())
                    .toList()) {
                if (seen.add(name.value())) {
                    all.add(requireNonNull(protocol(name.value())));
                }
            }
        }
        return all;
    }

    List<String> variantsOf(Protocol outer) {
        return withCarried(outer).stream()
                .flatMap(protocol -> protocol.encoding().variants().stream())
                .distinct()
                .toList();
    }

    /** Whether a protocol, or one that it carries, names the two ends of its messages itself. */
    boolean hasOwnAddresses(Protocol outer) {
        return addressed.computeIfAbsent(
                outer.name(),
                name -> withCarried(outer).stream()
                        .anyMatch(protocol -> protocol.encoding().hasOwnAddresses()));
    }
}
