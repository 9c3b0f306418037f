package dev.lookback.protocol.http;

import dev.lookback.event.value.BuiltinField;
import dev.lookback.event.value.Field;
import dev.lookback.event.value.FieldSlots;
import dev.lookback.event.value.FieldValuesBuilder;
import dev.lookback.protocol.http.api.Api;
import dev.lookback.protocol.http.api.Route;
import dev.lookback.protocol.http.api.Uris;
import dev.lookback.protocol.http.wire.HttpMessage;
import dev.lookback.protocol.spi.Dissector;
import dev.lookback.support.Bytes;
import dev.lookback.transport.Payload;
import dev.lookback.xml.SourceText;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Extracts the wanted fields of an {@link HttpMessage}. JSON is parsed only if something is wanted of it. */
final class HttpDissector implements Dissector {
    private static final Result NO_MESSAGE = new Result(Field.Depth.BODY, 0, 0, true, false, null, null, null);

    /** A wanted field. */
    private final class Wanted implements JsonReader.Sink {
        final HttpField located;
        final int slot;

        Wanted(HttpField located, int slot) {
            this.located = located;
            this.slot = slot;
        }

        /** A JSON string stays text, even if it looks like a number. */
        @Override
        public void value(String text, boolean isNumber) {
            boolean asWritten =
                    !isNumber && located.match() == null && located.field().type() == Field.Type.UNDECLARED;
            add(text, asWritten ? Field.Type.TEXT : located.field().type());
        }

        void add(String text) {
            add(text, located.field().type());
        }

        private void add(String text, Field.Type type) {
            if (located.field().many() || !fields.has(slot)) {
                String value = located.match() == null ? text : located.match().groups(text);
                if (value != null) {
                    fields.parse(slot, type, value);
                }
            }
        }
    }

    private final HttpLayout layout;
    private final Api api;
    private final FieldSlots slots;
    private final List<Wanted> wanted = new ArrayList<>();
    private final ResourceMemory resources = new ResourceMemory();
    private final Set<String> remembered = new HashSet<>();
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
        wanted.clear();
        for (int slot = 0; slot < plannedSlots; slot++) {
            String name = slots.field(slot).name();
            HttpField located = BuiltinField.named(name) == null ? layout.located(name) : null;
            if (located != null) {
                Wanted one = new Wanted(located, slot);
                wanted.add(one);
                if (located.remembered()) {
                    remembered.add(name);
                }
                located.members().forEach(member -> json.want(member, one));
            }
        }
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
        boolean mayBeCallback = read.isRequest()
                && message.operation == null
                && message.route != null
                && "POST".equals(message.header(":method"));
        Payload content = read.content().json();
        json.clear();
        if (content != null && (mayBeCallback || json.wantsValues() || checker.isWanted())) {
            json.read(content);
        }
        if (mayBeCallback) {
            message.operation = api.callback(json.top);
        }
        parts = read.content().parts();
        String parameters = parameters(read);
        if (read.isRequest() && !remembered.isEmpty()) {
            message.inherited.putAll(resources.valuesFor(message));
        }
        wanted.forEach(one -> extract(one, read, parameters));
        if (message.request != null && !remembered.isEmpty()) {
            Map<String, String> values = new HashMap<>(message.request.inherited);
            values.keySet().retainAll(remembered);
            resources.answered(read, message.request, values);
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
        String query = Uris.query(Objects.requireNonNullElse(request == null ? null : request.header(":path"), ""));
        Payload body = read.content().whole();
        boolean form = read.isRequest()
                && read.content().form() == Content.Form.OTHER
                && read.content().json() == null;
        return form ? query + "&" + Bytes.string(body.bytes, body.at, body.end) : query;
    }

    private void extract(Wanted one, ReadMessage read, String parameters) {
        HttpField located = one.located;
        HttpMessage message = read.message();
        HttpMessage request = read.request();
        if (!read.isRequest()
                && request != null
                && request.inherited.containsKey(located.field().name())) {
            // The places below are the request's, and have been read there.
            inherit(one, false, request);
            return;
        }
        for (HttpFact fact : located.facts()) {
            fact.read(read, one::add);
        }
        for (String name : located.headers()) {
            for (HttpMessage.Header header : message.headers) {
                if (header.name().equals(name)) {
                    one.add(header.value());
                }
            }
        }
        Route route = request == null ? null : request.route;
        for (String variable : located.variables()) {
            String value = route == null ? null : route.variable(variable);
            if (value != null) {
                one.add(value);
            }
        }
        if (!located.parameters().isEmpty() && !parameters.isEmpty()) {
            Uris.parameters(parameters, (name, value) -> {
                if (located.parameters().contains(name)) {
                    one.add(value);
                }
            });
        }
        if (located.inherited() && request != null) {
            inherit(one, read.isRequest(), request);
        }
    }

    private void inherit(Wanted one, boolean isRequest, HttpMessage request) {
        Field field = one.located.field();
        if (isRequest && fields.has(one.slot)) {
            request.inherited.put(field.name(), fields.first(one.slot));
        } else if (!fields.has(one.slot) && request.inherited.containsKey(field.name())) {
            fields.parse(one.slot, field.type(), request.inherited.get(field.name()));
        }
    }
}
