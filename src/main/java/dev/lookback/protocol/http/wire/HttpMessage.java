package dev.lookback.protocol.http.wire;

import dev.lookback.event.Envelope;
import dev.lookback.protocol.http.api.Operation;
import dev.lookback.protocol.http.api.Route;
import dev.lookback.support.Bytes;
import dev.lookback.transport.Payload;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A request, or what answers or ends one. Its head is decoded already, and the bytes of the payload are its body. */
public final class HttpMessage extends Payload {
    /** What a message is. All but the first two end a request without a response. */
    public enum Kind {
        REQUEST,
        RESPONSE,
        /** An RST_STREAM from the server. */
        RESET,
        /** An RST_STREAM from the client, or its end of the connection. */
        CANCEL,
        /** A GOAWAY that leaves the request out. */
        GOAWAY,
        /** The server's end of the connection. */
        CLOSE,
        /** The same, where that came before the request. */
        CROSSED;

        public final String label = name().toLowerCase(Locale.ROOT);
    }

    /** A header, with its name in lower case. Those of HTTP/2 that start with a colon are among them. */
    public record Header(String name, String value) {}

    @SuppressWarnings("MutablePublicArray") // It is empty.
    public static final @Nullable String[] NO_VALUES = {};

    public final Kind kind;
    public final boolean http2;
    public final List<Header> headers = new ArrayList<>();

    /** The first values of some headers; null where there is none. */
    public @Nullable String method;

    public @Nullable String uri;
    public @Nullable String status;
    public @Nullable String contentType;
    public @Nullable String location;

    private @Nullable String resource;

    /** Counts the HTTP connections of the trace. */
    public long connection;

    /** The stream of HTTP/2. In HTTP/1 it counts the requests of the connection, and is 0 if the request is not known. */
    public int stream;

    /** Whether it has headers, or may have, that the capture does not tell. */
    public boolean headersInDoubt;

    /** Whether some of the body is not there. */
    public boolean bodyCut;

    /** The length of the body as far as it was sent. */
    public long bodyLength;

    /** Of an RST_STREAM or GOAWAY; else -1. */
    public long errorCode = -1;

    /** What is wrong with its framing; empty if nothing is. */
    public String fault = "";

    /** Of an answer; null if the capture does not have it. */
    public @Nullable HttpMessage request;

    /** Of a request; null if its path is not known. */
    public @Nullable Route route;

    /** What a request is, once its content has been read. */
    public @Nullable Operation operation;

    /** A number that a request shares with the copies that proxies pass on; 0 if that cannot be told. */
    public long relay;

    /** The values that a request hands on to its answer, in the order of the wanted fields; null where it has none. */
    public @Nullable String[] inherited = NO_VALUES;

    /** The latest packet with a part of it. */
    public Envelope packet;

    /** Whether it is of the protocol, and no other web traffic. */
    boolean wanted;

    boolean delivered;

    /** Of a request: whether something other than a response has ended it. */
    boolean abandoned;

    /** What {@link Exchanges} has counted for it. */
    int weight;

    HttpMessage(Kind kind, boolean http2, int stream, Envelope packet) {
        this.kind = kind;
        this.http2 = http2;
        this.stream = stream;
        this.packet = packet.copy();
    }

    /** Notes the headers that are asked for most. Call it when the head is complete. */
    void headIsComplete() {
        for (int i = headers.size() - 1; i >= 0; i--) {
            String value = headers.get(i).value();
            switch (headers.get(i).name()) {
                case ":method" -> method = value;
                case ":path" -> uri = value;
                case ":status" -> status = value;
                case "content-type" -> contentType = value;
                case "location" -> location = value;
                default -> {}
            }
        }
    }

    /** The resource that a request is about; null if there is none. Ask only once the request is complete. */
    public @Nullable String resource() {
        resource = resource != null || route == null ? resource : route.resource();
        return resource;
    }

    /** The first value of a header; null if there is none. */
    public @Nullable String header(String name) {
        for (int i = 0; i < headers.size(); i++) {
            if (headers.get(i).name().equals(name)) {
                return headers.get(i).value();
            }
        }
        return null;
    }

    /** Of a request. Without its method, one for which no operation was found may still be one. */
    public boolean isIdentified() {
        return operation != null || (route != null && method != null);
    }

    /** Whether the capture hides what names it: the operation of a request, or the status of a response. */
    boolean isNameless() {
        return headersInDoubt && (kind == Kind.REQUEST ? !isIdentified() : status == null);
    }

    boolean hasHeaderStartingWith(List<String> prefixes) {
        for (Header header : headers) {
            for (String prefix : prefixes) {
                if (header.name().startsWith(prefix)) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Adds to the body, of which at most {@code limit} bytes are kept. */
    void append(byte[] more, int from, int to, int limit) {
        int kept = bodyCut ? 0 : Math.max(0, Math.min(to - from, limit - end));
        bytes = Bytes.room(bytes, end + kept);
        System.arraycopy(more, from, bytes, end, kept);
        end += kept;
        bodyLength += to - from;
        bodyCut |= kept < to - from;
    }

    void dropBody() {
        set(new byte[0], 0, 0, 0);
    }

    /** Roughly the memory that it holds. */
    int heldBytes() {
        int size = 512 + bytes.length;
        for (Header header : headers) {
            size += 96 + header.value().length();
        }
        return size;
    }
}
