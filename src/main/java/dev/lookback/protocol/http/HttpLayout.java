package dev.lookback.protocol.http;

import dev.lookback.event.Hole;
import dev.lookback.event.value.Field;
import dev.lookback.event.value.FieldSlots;
import dev.lookback.event.value.FieldValuesBuilder;
import dev.lookback.protocol.http.api.Api;
import dev.lookback.protocol.http.api.ApiReader;
import dev.lookback.protocol.http.wire.HttpConnections;
import dev.lookback.protocol.http.wire.HttpMessage;
import dev.lookback.protocol.spi.Dissector;
import dev.lookback.protocol.spi.MessageEncoding;
import dev.lookback.stream.StreamBuilder;
import dev.lookback.transport.ApplicationProtocol;
import dev.lookback.transport.Payload;
import dev.lookback.xml.ProblemCollector;
import dev.lookback.xml.SourceText;
import dev.lookback.xml.XmlElement;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A protocol of JSON over HTTP. Its messages cannot be told from their bytes alone, so it frames nothing: they come
 * from {@link HttpConnections}.
 */
public final class HttpLayout implements MessageEncoding {
    private final Api api;
    private final Map<String, HttpField> declared = new LinkedHashMap<>();
    private final List<HttpField> families;
    /** The protocol in a part of a multipart body, by its media type. */
    private final Map<String, SourceText> parts = new LinkedHashMap<>();

    /** {@code all} gives the elements of a name in the definition and its extensions. */
    public HttpLayout(XmlElement http, Function<String, List<XmlElement>> all, List<XmlElement> fieldElements) {
        api = ApiReader.read(http, all);
        List<HttpField> fields = ProblemCollector.readEach(fieldElements, HttpField::read);
        fields.forEach(field -> declared.put(field.field().name(), field));
        families = fields.stream().filter(HttpField::isFamily).toList();
        declared.values().removeAll(families);
        for (XmlElement part : http.children()) {
            part.allow("type protocol", "");
            parts.put(
                    part.required("type").value().toLowerCase(Locale.ROOT),
                    part.required("protocol").stripped());
        }
    }

    /** The state for reading one trace. */
    public HttpConnections connections(String protocol, ApplicationProtocol decoder, StreamBuilder output) {
        return new HttpConnections(api, decoder, output, message -> holeFor(message, protocol, output));
    }

    /** A pattern that asks for a name does not match a message that has lost its own. So that is a hole too, in its stream. */
    private void holeFor(HttpMessage message, String protocol, StreamBuilder output) {
        FieldValuesBuilder known = new FieldValuesBuilder();
        for (HttpField field : declared.values()) {
            int slot = output.slots().find(field.field().name());
            if (field.facts().contains(HttpFact.CONNECTION)) {
                known.add(slot, message.connection);
            } else if (field.facts().contains(HttpFact.STREAM) && message.stream > 0) {
                known.add(slot, message.stream);
            }
        }
        output.narrowHole(Hole.Cause.INCOMPLETE, message.packet, Set.of(protocol), known.build());
    }

    public Api api() {
        return api;
    }

    /** The field of this name, declared or of a family; null if there is none. */
    @Nullable
    HttpField located(String name) {
        HttpField found = declared.get(name);
        for (int i = 0; found == null && i < families.size(); i++) {
            found = families.get(i).member(name);
        }
        return found;
    }

    @Nullable
    SourceText protocolOfPart(String mediaType) {
        return parts.get(mediaType);
    }

    @Override
    public List<SourceText> encloses() {
        return List.copyOf(parts.values());
    }

    @Override
    public List<Field> fields() {
        return declared.values().stream().map(HttpField::field).toList();
    }

    @Override
    public @Nullable Field fieldOfFamily(String name) {
        HttpField found = located(name);
        return found == null ? null : found.field();
    }

    @Override
    public List<String> namesIn(Field field) {
        HttpField found = declared.get(field.name());
        return found != null && found.facts().contains(HttpFact.REQUEST) ? api.operationNames() : List.of();
    }

    @Override
    public Fit fit(Payload payload) {
        return Fit.NO;
    }

    @Override
    public boolean resembles(Payload payload) {
        return false;
    }

    @Override
    public int length(byte[] bytes, int from, int to) {
        return ApplicationProtocol.NOT_A_START;
    }

    @Override
    public int find(byte[] bytes, int from, int to) {
        return ~to;
    }

    @Override
    public boolean isText() {
        return true;
    }

    @Override
    public Dissector compile(FieldSlots slots) {
        return new HttpDissector(this, slots);
    }
}
