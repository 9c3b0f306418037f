package dev.lookback.protocol.http;

import dev.lookback.event.value.BuiltinField;
import dev.lookback.event.value.Field;
import dev.lookback.event.value.FieldSlots;
import dev.lookback.event.value.FieldValuesBuilder;
import dev.lookback.protocol.http.api.Api;
import dev.lookback.protocol.http.api.Uris;
import dev.lookback.protocol.http.json.JsonReader;
import dev.lookback.protocol.http.wire.HttpMessage;
import dev.lookback.protocol.spi.Dissector;
import dev.lookback.support.Bytes;
import dev.lookback.transport.Payload;
import dev.lookback.xml.SourceText;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Extracts the wanted fields of an {@link HttpMessage}. JSON is parsed only if something is wanted of it. */
final class HttpDissector implements Dissector {
    private static final Result NO_MESSAGE = new Result(Field.Depth.BODY, 0, 0, true, false, null, null, null);

    private final HttpLayout layout;
    private final Api api;
    private final FieldSlots slots;

    private final ResourceMemory resources = new ResourceMemory();

    /** The wanted fields that an answer takes from its request. One that is wanted later is added at the end. */
    private final List<WantedField> inherited = new ArrayList<>();

    private boolean remembers;
    private FieldPlaces places = new FieldPlaces(List.of());
    private JsonReader json;
    private ApiChecker checker;
    private int plannedSlots;
    private List<Content.Part> parts = List.of();
    private FieldValuesBuilder fields = new FieldValuesBuilder();

    HttpDissector(HttpLayout layout, FieldSlots slots) {
        this.layout = layout;
        this.api = layout.api();
        this.slots = slots;
        this.checker = new ApiChecker(slots);
        this.json = new JsonReader(api, false);
    }

    /** A pack that is read later may want more fields. */
    private void plan() {
        plannedSlots = slots.size();
        checker = new ApiChecker(slots);
        json = new JsonReader(api, checker.isWanted());
        inherited.clear();
        List<WantedField> wanted = new ArrayList<>();
        for (int slot = 0; slot < plannedSlots; slot++) {
            String name = slots.field(slot).name();
            HttpField located = BuiltinField.named(name) == null ? layout.located(name) : null;
            if (located != null) {
                WantedField one = new WantedField(
                        located, slot, located.inherited() ? inherited.size() : WantedField.NOT_INHERITED);
                wanted.add(one);
                if (located.inherited()) {
                    inherited.add(one);
                }
                remembers |= located.inherited() && located.remembered();
                for (String member : located.members()) {
                    json.want(member, (text, from, to, isNumber) -> one.addMember(text, from, to, isNumber, fields));
                }
            }
        }
        places = new FieldPlaces(wanted);
    }

    @Override
    public Result dissect(Payload payload, String variant, long[] told, FieldValuesBuilder into) {
        if (!(payload instanceof HttpMessage message)) {
            return NO_MESSAGE;
        }
        if (plannedSlots != slots.size()) {
            plan();
        }
        fields = into;
        ReadMessage read = new ReadMessage(api, message, Content.of(message));
        if (read.isRequest()) {
            message.operation = message.route == null ? null : message.route.operation();
        }
        boolean mayBeCallback =
                read.isRequest() && message.operation == null && message.route != null && "POST".equals(message.method);
        Payload content = read.content().json();
        json.clear();
        if (content != null && (mayBeCallback || json.wantsValues() || checker.isWanted())) {
            json.read(content);
        }
        if (mayBeCallback) {
            message.operation = api.callback(json::hasAtTop);
        }
        parts = read.content().parts();
        String parameters = parameters(read);
        places.read(read, parameters, into);
        if (read.isRequest()) {
            handOn(message);
        } else if (message.request != null) {
            inherit(read, message.request);
        }
        boolean whole = !message.bodyCut && read.content().form() != Content.Form.UNKNOWN && !json.overLimit;
        checker.check(read, json, whole, parameters, into);
        return new Result(!whole ? Field.Depth.HEADERS : read.isInDoubt() ? Field.Depth.PACKED_BODY : Field.Depth.BODY);
    }

    @Override
    public List<Enclosed> enclosed() {
        List<Enclosed> found = parts.isEmpty() ? List.of() : new ArrayList<>();
        for (Content.Part part : parts) {
            SourceText protocol = layout.protocolOfPart(part.type());
            if (protocol != null && part.bytes().length() > 0) {
                found.add(Enclosed.relayed(protocol.value(), part.bytes()));
            }
        }
        return found;
    }

    /** The query of the request, and the content of one that is a form. */
    private static String parameters(ReadMessage read) {
        HttpMessage request = read.request();
        String query = request == null || request.uri == null ? "" : Uris.query(request.uri);
        Payload body = read.content().whole();
        boolean form = read.isRequest()
                && read.content().form() == Content.Form.OTHER
                && read.content().json() == null;
        return form ? query + "&" + Bytes.string(body.bytes, body.at, body.end) : query;
    }

    /** Keeps the values of a request for its answer. Those that it lacks may be remembered of its resource. */
    private void handOn(HttpMessage request) {
        @Nullable
        String[] values =
                Arrays.copyOf(remembers ? resources.valuesFor(request) : HttpMessage.NO_VALUES, inherited.size());
        for (int i = 0; i < values.length; i++) {
            WantedField field = inherited.get(i);
            String kept = values[i];
            if (fields.has(field.slot)) {
                values[i] = fields.first(field.slot);
            } else if (kept != null) {
                field.addMatched(kept, fields);
            }
        }
        request.inherited = values;
    }

    private void inherit(ReadMessage answer, HttpMessage request) {
        @Nullable String[] values = request.inherited;
        for (int i = 0; i < values.length; i++) {
            String value = values[i];
            if (value != null && !fields.has(inherited.get(i).slot)) {
                inherited.get(i).addMatched(value, fields);
            }
        }
        if (remembers) {
            resources.answered(answer, request, () -> remembered(values));
        }
    }

    private @Nullable String[] remembered(@Nullable String[] values) {
        @Nullable String[] kept = new String[values.length];
        for (int i = 0; i < kept.length; i++) {
            kept[i] = inherited.get(i).located.remembered() ? values[i] : null;
        }
        return kept;
    }
}
