package dev.lookback.protocol.http;

import static dev.lookback.event.value.Field.Depth.BODY;
import static dev.lookback.event.value.Field.Depth.PACKED_BODY;
import static dev.lookback.event.value.Field.Depth.START;

import dev.lookback.event.value.Field;
import dev.lookback.protocol.http.api.Operation;
import dev.lookback.protocol.http.api.Route;
import dev.lookback.protocol.http.api.Uris;
import dev.lookback.protocol.http.wire.HttpMessage;
import dev.lookback.support.Bytes;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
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

    /** Compression hides headers more often than anything hides a body, so they count as the deepest part. */
    final Field.Depth depth;

    HttpFact(Field.Depth depth) {
        this.depth = depth;
    }

    /** Passes on each value that a message has. */
    void read(ReadMessage read, Consumer<String> out) {
        HttpMessage message = read.message();
        Operation checked = read.checked();
        switch (this) {
            case STATUSES ->
                (checked == null ? List.<Integer>of() : checked.statuses())
                        .forEach(status -> out.accept(status.toString()));
            case MEDIA_TYPES -> (checked == null ? List.<String>of() : checked.mediaTypes()).forEach(out);
            case PART_TYPE -> read.content().parts().forEach(part -> out.accept(part.type()));
            default -> {
                String value = ofMessage(read, message);
                if (value != null) {
                    out.accept(value);
                }
            }
        }
    }

    private @Nullable String ofMessage(ReadMessage read, HttpMessage message) {
        HttpMessage request = read.request();
        Content content = read.content();
        return switch (this) {
            case KIND -> message.kind.name().toLowerCase(Locale.ROOT);
            case VERSION -> message.http2 ? "2" : "1";
            case ERROR_CODE -> message.errorCode < 0 ? null : Long.toString(message.errorCode);
            case CONNECTION -> Long.toString(message.connection);
            case STREAM -> message.stream == 0 ? null : Integer.toString(message.stream);
            case MEDIA_TYPE -> Content.mediaType(message);
            case BODY_LENGTH -> message.bodyCut ? null : Long.toString(message.bodyLength);
            case BODY_FORM ->
                content.form() == Content.Form.UNKNOWN
                        ? null
                        : content.form().name().toLowerCase(Locale.ROOT);
            case JSON ->
                content.json() == null
                        ? null
                        : Bytes.string(content.json().bytes, content.json().at, content.json().end);
            case CREATED -> read.created();
            case NEEDS_LOCATION -> read.checked() != null && read.checked().needsLocation() ? "1" : "0";
            case REQUEST ->
                message.kind != HttpMessage.Kind.REQUEST
                        ? null
                        : message.operation != null ? message.operation.name() : message.header(":method");
            default -> request == null ? null : ofRequest(request);
        };
    }

    private @Nullable String ofRequest(HttpMessage request) {
        String uri = request.header(":path");
        Route route = request.route;
        Operation operation = request.operation;
        boolean decided = request.isIdentified();
        return switch (this) {
            case RELAY -> Long.toString(request.relay);
            case IDENTIFIED -> decided ? "1" : null;
            case METHOD -> request.header(":method");
            case URI -> uri;
            case PATH -> uri == null ? null : Uris.path(uri);
            case SERVICE ->
                route == null || route.service() == null
                        ? null
                        : route.service().name();
            case API_VERSION -> route == null || route.service() == null ? null : route.version();
            case RESOURCE -> route == null ? null : route.resource();
            case OPERATION -> operation != null ? operation.name() : decided ? "other" : null;
            case EFFECT ->
                !decided ? null : operation == null || operation.effect().isEmpty() ? "none" : operation.effect();
            case LOOKUP -> !decided ? null : lookup(route, operation);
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
