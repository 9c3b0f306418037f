package dev.lookback.protocol.http;

import dev.lookback.protocol.http.api.Api;
import dev.lookback.protocol.http.api.Operation;
import dev.lookback.protocol.http.api.Uris;
import dev.lookback.protocol.http.wire.HttpMessage;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A message with its body opened. */
final class ReadMessage {
    private final Api api;
    private final HttpMessage message;
    private final Content content;
    private @Nullable String created;

    ReadMessage(Api api, HttpMessage message, Content content) {
        this.api = api;
        this.message = message;
        this.content = content;
    }

    HttpMessage message() {
        return message;
    }

    Content content() {
        return content;
    }

    boolean isRequest() {
        return message.kind == HttpMessage.Kind.REQUEST;
    }

    /** The message itself, or the request that it answers; null if the capture lacks that. */
    @Nullable
    HttpMessage request() {
        return isRequest() ? message : message.request;
    }

    /** The operation whose rules the message must keep; null if it has none, or is for another version of the API. */
    @Nullable
    Operation checked() {
        HttpMessage request = request();
        if (request == null || request.operation == null) {
            return null;
        }
        boolean applies = request.operation.isCallback() || request.route == null || request.route.hasDeclaredVersion();
        return applies ? request.operation : null;
    }

    /** The resource that the Location header names; null if it names none of a declared service. */
    @Nullable
    String created() {
        String location = message.location;
        if (created != null || location == null || location.isEmpty()) {
            return created;
        }
        String base = Objects.requireNonNullElse(message.request == null ? null : message.request.uri, "");
        created = api.route(null, Uris.resolve(Uris.path(base), location)).wholeResource();
        return created;
    }

    /** Whether a header of the message, or something that it takes from its request, may be missing. */
    boolean isInDoubt() {
        HttpMessage request = request();
        return message.headersInDoubt || request == null || request.headersInDoubt || request.bodyCut;
    }
}
