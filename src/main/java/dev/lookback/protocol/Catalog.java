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
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The protocol definitions of a run: the bundled ones and the user's. It is immutable. */
public final class Catalog {
    private final Map<String, Protocol> protocols = new LinkedHashMap<>();
    private final Map<String, Field> fields = new HashMap<>();

    private Catalog(List<Protocol> all) {
        for (Protocol protocol : all) {
            protocols.put(protocol.name(), protocol);
            protocol.fields().forEach(fields::putIfAbsent);
        }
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
        return new Catalog(Problems.readEach(List.copyOf(parts.values()), each -> new ProtocolReader(each).read()));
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
}
