package dev.lookback.protocol.http;

import static dev.lookback.event.value.Field.Depth.BODY;
import static dev.lookback.event.value.Field.Depth.PACKED_BODY;
import static dev.lookback.event.value.Field.Depth.START;

import dev.lookback.event.value.Field;
import dev.lookback.event.value.FieldValuesBuilder;
import dev.lookback.protocol.http.api.Operation;
import dev.lookback.protocol.http.api.Route;
import dev.lookback.protocol.http.api.Uris;
import dev.lookback.protocol.http.wire.HttpMessage;
import dev.lookback.support.Bytes;
import org.jspecify.annotations.Nullable;

/** The values of an HTTP message that are not simply a header or a JSON member. An answer has those of its request. */
enum HttpFact {
    KIND(START),
    VERSION(START),
    ERROR_CODE(START),
    CONNECTION(START),
    STREAM(BODY),
    RELAY(BODY),
    METHOD(BODY),
    URI(BODY),
    PATH(BODY),
    SERVICE(BODY),
    API_VERSION(BODY),
    /** How much of the request the definition knows. */
    LOOKUP(BODY),
    /** If the service has the path but not the method, the methods that it has for it. */
    OTHER_METHODS(BODY),
    OPERATION(BODY),
    /** Whether the capture tells which operation it is, if any. */
    IDENTIFIED(START),
    /** What to call a request. */
    REQUEST(START),
    RESOURCE(BODY),
    EFFECT(BODY),
    /** The resource that the Location header names. */
    CREATED(BODY),
    STATUSES(START),
    NEEDS_LOCATION(START),
    MEDIA_TYPES(START),
    MEDIA_TYPE(BODY),
    BODY_LENGTH(PACKED_BODY),
    /** What the body is by its own bytes. */
    BODY_FORM(PACKED_BODY),
    JSON(PACKED_BODY),
    PART_TYPE(PACKED_BODY);

    private static final long NONE = -1;

    /** Compression hides headers more often than anything hides a body, so they count as the deepest part. */
    final Field.Depth depth;

    HttpFact(Field.Depth depth) {
        this.depth = depth;
    }

    /** Passes on each value that a message has. */
    void read(ReadMessage read, WantedField field, FieldValuesBuilder into) {
        Operation checked = read.checked();
        switch (this) {
            case STATUSES -> {
                for (int i = 0; checked != null && i < checked.statuses().size(); i++) {
                    field.add(checked.statuses().get(i), into);
                }
            }
            case MEDIA_TYPES -> {
                for (int i = 0; checked != null && i < checked.mediaTypes().size(); i++) {
                    field.add(checked.mediaTypes().get(i), into);
                }
            }
            case PART_TYPE -> {
                for (int i = 0; i < read.content().parts().size(); i++) {
                    field.add(read.content().parts().get(i).type(), into);
                }
            }
            case VERSION, ERROR_CODE, CONNECTION, STREAM, BODY_LENGTH, NEEDS_LOCATION, RELAY, IDENTIFIED -> {
                long number = number(read, checked);
                if (number != NONE) {
                    field.add(number, into);
                }
            }
            default -> field.add(ofMessage(read, read.message()), into);
        }
    }

    private long number(ReadMessage read, @Nullable Operation checked) {
        HttpMessage message = read.message();
        HttpMessage request = read.request();
        return switch (this) {
            case VERSION -> message.http2 ? 2 : 1;
            case ERROR_CODE -> message.errorCode;
            case CONNECTION -> message.connection;
            case STREAM -> message.stream == 0 ? NONE : message.stream;
            case BODY_LENGTH -> message.bodyCut ? NONE : message.bodyLength;
            case NEEDS_LOCATION -> checked != null && checked.needsLocation() ? 1 : 0;
            case RELAY -> request == null ? NONE : request.relay;
            case IDENTIFIED -> request != null && request.isIdentified() ? 1 : NONE;
            default -> NONE;
        };
    }

    private @Nullable String ofMessage(ReadMessage read, HttpMessage message) {
        HttpMessage request = read.request();
        Content content = read.content();
        return switch (this) {
            case KIND -> message.kind.label;
            case MEDIA_TYPE -> Content.mediaType(message);
            case BODY_FORM -> content.form() == Content.Form.UNKNOWN ? null : content.form().label;
            case JSON ->
                content.json() == null
                        ? null
                        : Bytes.string(content.json().bytes, content.json().at, content.json().end);
            case CREATED -> read.created();
            case REQUEST ->
                message.kind != HttpMessage.Kind.REQUEST
                        ? null
                        : message.operation != null ? message.operation.name() : message.method;
            default -> request == null ? null : ofRequest(request);
        };
    }

    private @Nullable String ofRequest(HttpMessage request) {
        String uri = request.uri;
        Route route = request.route;
        Operation operation = request.operation;
        boolean decided = request.isIdentified();
        return switch (this) {
            case METHOD -> request.method;
            case URI -> uri;
            case PATH -> uri == null ? null : Uris.path(uri);
            case SERVICE ->
                route == null || route.service() == null
                        ? null
                        : route.service().name();
            case API_VERSION -> route == null || route.service() == null ? null : route.version();
            case RESOURCE -> request.resource();
            case OPERATION -> operation != null ? operation.name() : decided ? "other" : null;
            case EFFECT ->
                !decided ? null : operation == null || operation.effect().isEmpty() ? "none" : operation.effect();
            case LOOKUP -> !decided ? null : lookup(route, operation);
            case OTHER_METHODS -> decided && operation == null && route != null ? route.methodsOfPath() : null;
            default -> null;
        };
    }

    private static String lookup(@Nullable Route route, @Nullable Operation operation) {
        if (operation != null && operation.isCallback()) {
            return "callback";
        } else if (route == null || (operation == null && route.service() == null)) {
            return "unknown-service";
        }
        return !route.hasDeclaredVersion() ? "unknown-version" : operation == null ? "unknown-operation" : "operation";
    }
}
