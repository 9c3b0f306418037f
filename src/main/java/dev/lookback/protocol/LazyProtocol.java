package dev.lookback.protocol;

import dev.lookback.xml.BundledFolder;
import dev.lookback.xml.SourceFile;
import dev.lookback.xml.XmlElement;
import dev.lookback.xml.XmlParser;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** One protocol of a {@link ProtocolCatalog}. A bundled definition is parsed on first use, for a fast start. */
final class LazyProtocol {
    private static final Map<String, LazyProtocol> BUNDLED = new ConcurrentHashMap<>();

    private final String name;
    private final boolean own;
    private @Nullable Protocol protocol;
    private @Nullable RecognitionRules recognition;

    private LazyProtocol(String name, @Nullable Protocol protocol) {
        this.name = name;
        this.own = protocol != null;
        this.protocol = protocol;
    }

    static LazyProtocol bundled(String name) {
        return BUNDLED.computeIfAbsent(name, same -> new LazyProtocol(name, null));
    }

    /** Reads a user's definition and its extensions. {@code names} are the protocols that it may carry. */
    static LazyProtocol own(List<XmlElement> parts, Set<String> names) {
        Protocol protocol = new ProtocolReader(parts).read();
        protocol.encoding().carries().forEach(carried -> carried.oneOf(names, "protocol"));
        protocol.encoding().encloses().forEach(enclosed -> enclosed.oneOf(names, "protocol"));
        return new LazyProtocol(protocol.name(), protocol);
    }

    boolean isOwn() {
        return own;
    }

    synchronized Protocol protocol() {
        if (protocol == null) {
            protocol = reader(BundledFolder.PROTOCOLS.read(name)).read();
        }
        return protocol;
    }

    /** In a bundled file, {@code recognise} is the first element, if there is one. */
    synchronized RecognitionRules recognition() {
        if (recognition == null) {
            recognition = protocol != null
                    ? protocol.recognition()
                    : reader(BundledFolder.PROTOCOLS.readHead(name, "protocol", "recognise"))
                            .recognition();
        }
        return recognition;
    }

    private static ProtocolReader reader(SourceFile document) {
        return new ProtocolReader(List.of(XmlParser.parse(document, "protocol")));
    }
}
