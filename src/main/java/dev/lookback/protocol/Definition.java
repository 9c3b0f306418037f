package dev.lookback.protocol;

import dev.lookback.xml.Bundle;
import dev.lookback.xml.Document;
import dev.lookback.xml.Element;
import dev.lookback.xml.XmlFiles;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** One protocol of a {@link Catalog}. A bundled one is read only as far as it is needed, to keep short runs short. */
final class Definition {
    private static final Map<String, Definition> BUNDLED = new ConcurrentHashMap<>();

    private final String name;
    private final boolean own;
    private @Nullable Protocol protocol;
    private @Nullable Recognition recognition;

    private Definition(String name, @Nullable Protocol protocol) {
        this.name = name;
        this.own = protocol != null;
        this.protocol = protocol;
    }

    static Definition bundled(String name) {
        return BUNDLED.computeIfAbsent(name, same -> new Definition(name, null));
    }

    /** Reads a definition and its extensions, which may carry the protocols that have these names. */
    static Definition own(List<Element> parts, Set<String> names) {
        Protocol protocol = new ProtocolReader(parts).read();
        protocol.encoding().carries().forEach(carried -> carried.oneOf(names, "protocol"));
        return new Definition(protocol.name(), protocol);
    }

    boolean isOwn() {
        return own;
    }

    synchronized Protocol protocol() {
        if (protocol == null) {
            protocol = reader(Bundle.PROTOCOLS.read(name)).read();
        }
        return protocol;
    }

    /** In a bundled file, {@code recognise} is the first element, if there is one. */
    synchronized Recognition recognition() {
        if (recognition == null) {
            recognition = protocol != null
                    ? protocol.recognition()
                    : reader(Bundle.PROTOCOLS.readHead(name, "protocol", "recognise"))
                            .recognition();
        }
        return recognition;
    }

    private static ProtocolReader reader(Document document) {
        return new ProtocolReader(List.of(XmlFiles.parse(document, "protocol")));
    }
}
