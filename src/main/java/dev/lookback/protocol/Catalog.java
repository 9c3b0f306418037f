package dev.lookback.protocol;

import static java.util.Objects.requireNonNull;

import dev.lookback.event.Builtin;
import dev.lookback.event.Field;
import dev.lookback.xml.Bundle;
import dev.lookback.xml.Document;
import dev.lookback.xml.Element;
import dev.lookback.xml.Problems;
import dev.lookback.xml.Text;
import dev.lookback.xml.XmlFiles;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The protocol definitions of a run: the bundled ones and the user's. It is immutable. */
public final class Catalog {
    private final Map<String, Protocol> protocols = new LinkedHashMap<>();
    private final Map<String, Field> fields = new HashMap<>();

    private final String variant;
    private final Map<String, Boolean> addressed = new ConcurrentHashMap<>();

    private Catalog(Collection<Protocol> all, String variant) {
        this.variant = variant;
        for (Protocol protocol : all) {
            protocols.put(protocol.name(), protocol);
            protocol.fields().forEach(fields::putIfAbsent);
        }
        all.forEach(
                protocol -> protocol.encoding().carries().forEach(name -> name.oneOf(protocols.keySet(), "protocol")));
    }

    /** Loads the bundled definitions and these. One with a bundled name replaces that; one that extends it adds to it. */
    public static Catalog load(List<Document> own) {
        List<Element> roots = new ArrayList<>(Problems.readEach(own, document -> XmlFiles.parse(document, "protocol")));
        Map<String, List<Element>> parts = new LinkedHashMap<>();
        for (Element root : roots) {
            if (!root.has("extends")) {
                Text name = root.required("name").stripped();
                if (parts.put(name.value(), new ArrayList<>(List.of(root))) != null) {
                    throw name.error(
                            "two files define " + name.value(),
                            "in one, write extends=\"" + name.value() + "\" in place of name");
                }
            }
        }
        for (String name : Bundle.PROTOCOLS.names()) {
            parts.computeIfAbsent(
                    name, n -> new ArrayList<>(List.of(XmlFiles.parse(Bundle.PROTOCOLS.read(n), "protocol"))));
        }
        for (Element root : roots) {
            if (root.has("extends")) {
                requireNonNull(parts.get(root.required("extends").oneOf(parts.keySet(), "protocol")))
                        .add(root);
            }
        }
        return new Catalog(Problems.readEach(List.copyOf(parts.values()), each -> new ProtocolReader(each).read()), "");
    }

    /** The user's first, so that they win a port. */
    public Collection<Protocol> protocols() {
        return Collections.unmodifiableCollection(protocols.values());
    }

    public Set<String> names() {
        return Collections.unmodifiableSet(protocols.keySet());
    }

    public @Nullable Protocol protocol(String name) {
        return protocols.get(name);
    }

    /** The built-in or declared field with this full name. */
    public @Nullable Field field(String name) {
        Builtin builtin = Builtin.named(name);
        return builtin != null ? builtin.field() : fields.get(name);
    }

    /** The same definitions, with every protocol that has this variant read in it. */
    public Catalog withVariant(Text chosen) {
        Set<String> known = new LinkedHashSet<>();
        protocols.values().forEach(protocol -> known.addAll(protocol.encoding().variants()));
        return new Catalog(protocols.values(), chosen.oneOf(known, "variant"));
    }

    /** The variant that the user chose; empty if the trace is to tell. */
    String variant() {
        return variant;
    }

    /** A protocol, and all that it can carry, however deep. */
    public List<Protocol> withCarried(Protocol outer) {
        List<Protocol> all = new ArrayList<>(List.of(outer));
        Set<String> seen = new HashSet<>(Set.of(outer.name()));
        for (int i = 0; i < all.size(); i++) {
            for (Text name : all.get(i).encoding().carries()) {
                if (seen.add(name.value())) {
                    all.add(requireNonNull(protocols.get(name.value())));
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
