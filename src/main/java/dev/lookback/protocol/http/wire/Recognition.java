package dev.lookback.protocol.http.wire;

import dev.lookback.event.Envelope;
import dev.lookback.event.Hole;
import dev.lookback.protocol.http.api.Api;
import dev.lookback.protocol.http.api.Uris;
import dev.lookback.stream.PacketOutcome;
import dev.lookback.support.Bytes;
import dev.lookback.transport.FlowKey;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;

/** Tells the API's messages on one connection from other web traffic, whose losses are no holes. */
final class Recognition {
    private static final PacketOutcome WEB = PacketOutcome.other("HTTP");

    private record Loss(Hole.Cause cause, long since, long until, Envelope noticed) {}

    private final HttpConnections trace;
    private final Api api;
    private final boolean forced;
    /** The losses of each direction from before the connection was recognised. */
    private final Map<FlowKey, Loss> deferred = new LinkedHashMap<>();

    private boolean recognised;
    private boolean inDoubt;

    Recognition(HttpConnections trace, boolean forced) {
        this.trace = trace;
        this.api = trace.api;
        this.forced = forced;
    }

    boolean isRecognised() {
        return recognised;
    }

    /** Looks at a message's head, and finds the route of a request. */
    void head(HttpMessage message, boolean hasRequest) {
        boolean request = message.kind == HttpMessage.Kind.REQUEST;
        if (!request && hasRequest && recognised) {
            return;
        }
        String uri = request ? message.uri : message.location;
        String path = uri == null ? null : Uris.path(uri);
        if (request && path != null) {
            message.route = api.route(message.method, path);
        }
        boolean declared = message.route != null && message.route.service() != null;
        if (forced
                || declared
                || message.hasHeaderStartingWith(api.signs().headers())
                || (path != null && api.signs().paths().stream().anyMatch(sign -> sign.isFoundIn(path)))) {
            accept(message);
        }
        inDoubt |= message.http2 && (request ? path == null : !hasRequest);
    }

    /** Decides about a whole request, or a response whose request is not known. */
    void whole(HttpMessage message) {
        if (message.route != null && message.method == null && !message.bodyCut) {
            message.route = message.route.byContent(message.length() == 0 ? 0 : message.u8(0));
        }
        // A callback has a path of its receiver's choice.
        boolean possible = message.route == null
                || message.route.operation() != null
                || ("POST".equals(message.method) && isJsonObject(message));
        if (!message.wanted && possible && (recognised || hasSignInBody(message))) {
            accept(message);
        } else if (!message.wanted && message.route == null) {
            lost(Hole.Cause.INCOMPLETE, message.packet.clock, message.packet.clock, message.packet);
        }
    }

    private static boolean isJsonObject(HttpMessage message) {
        String type = Objects.requireNonNullElse(message.contentType, "");
        return message.length() > 0 && (message.u8(0) == '{' || type.startsWith("multipart/related"));
    }

    private boolean hasSignInBody(HttpMessage message) {
        return api.signs().texts().stream()
                .anyMatch(text -> Bytes.search(message.bytes, message.at, message.end, Bytes.of(text)) >= 0);
    }

    private void accept(HttpMessage message) {
        message.wanted = true;
        recognised = true;
        deferred.values().forEach(loss -> lost(loss.cause(), loss.since(), loss.until(), loss.noticed()));
        deferred.clear();
    }

    void lost(Hole.Cause cause, long since, long until, Envelope noticed) {
        if (recognised) {
            trace.protocol.lost(cause, since, until, noticed);
        } else {
            deferred.merge(
                    FlowKey.of(noticed),
                    new Loss(cause, since, until, noticed.copy()),
                    (a, b) -> new Loss(
                            a.cause(), Math.min(a.since(), b.since()), Math.max(a.until(), b.until()), a.noticed()));
        }
    }

    /** What became of a packet of this connection. */
    PacketOutcome outcome(boolean cut) {
        if (recognised) {
            return cut ? PacketOutcome.TRUNCATED : PacketOutcome.DECODED;
        }
        return inDoubt ? PacketOutcome.HTTP2 : WEB;
    }
}
