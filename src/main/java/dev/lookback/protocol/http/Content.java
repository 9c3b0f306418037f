package dev.lookback.protocol.http;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.lookback.protocol.http.wire.HttpMessage;
import dev.lookback.support.Bytes;
import dev.lookback.transport.Payload;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.zip.GZIPInputStream;
import org.jspecify.annotations.Nullable;

/**
 * The body of a message, unpacked and split into its parts. Its form is told from its bytes, since the Content-Type may
 * be unknown or wrong.
 *
 * @param json the whole body, or the JSON part of a multipart body
 * @param fault what is wrong with it; empty if nothing is
 */
record Content(Form form, Payload whole, @Nullable Payload json, List<Part> parts, String fault) {
    private static final int MAX_PARTS = 256;
    private static final int LONGEST_BOUNDARY = 200;
    private static final byte[] EMPTY_LINE = Bytes.of("\r\n\r\n");

    private static final byte[] CONTENT_TYPE = Bytes.of("content-type:");
    private static final byte[] CONTENT_ID = Bytes.of("content-id:");

    /** What a body is. */
    enum Form {
        EMPTY,
        JSON,
        MULTIPART,
        OTHER,
        /** It is not in the capture, or cannot be unpacked. */
        UNKNOWN;

        final String label = name().toLowerCase(Locale.ROOT);
    }

    /** A part of a multipart body (RFC 2046 §5.1). Its id has no angle brackets. */
    record Part(String type, String id, Payload bytes) {}

    static Content of(HttpMessage message) {
        Payload body = unpacked(message);
        if (body == null || body.length() == 0) {
            Form form = body == null || message.bodyCut ? Form.UNKNOWN : Form.EMPTY;
            return new Content(form, new Payload(), null, List.of(), "");
        }
        int first = body.at;
        while (first < body.end - 1 && body.bytes[first] <= ' ' && body.bytes[first] > 0) {
            first++;
        }
        if (body.bytes[first] == '{' || body.bytes[first] == '[') {
            return new Content(Form.JSON, body, body, List.of(), "");
        }
        String declared = message.contentType;
        String type = declared == null ? "" : bare(declared);
        if (type.startsWith("multipart/") || body.bytes[first] == '-') {
            Content split = multipart(body, first, declared == null ? "" : boundary(declared));
            if (!split.parts.isEmpty() || type.startsWith("multipart/")) {
                return split;
            }
        }
        return new Content(Form.OTHER, body, type.endsWith("json") ? body : null, List.of(), "");
    }

    /** The type in the message's Content-Type, in lower case and without parameters; null if it has none. */
    static @Nullable String mediaType(HttpMessage message) {
        String declared = message.contentType;
        return declared == null ? null : bare(declared);
    }

    private static String bare(String type) {
        int end = type.indexOf(';');
        return (end < 0 ? type : type.substring(0, end)).strip().toLowerCase(Locale.ROOT);
    }

    private static @Nullable Payload unpacked(HttpMessage message) {
        String coding = message.header("content-encoding");
        if (message.length() < 2 || message.u16(0) != 0x1f8b) {
            boolean plain = coding == null || coding.equalsIgnoreCase("identity") || message.length() == 0;
            return plain ? Payload.of(message.bytes, message.at, message.end, 0) : null;
        }
        try (InputStream in =
                new GZIPInputStream(new ByteArrayInputStream(message.bytes, message.at, message.length()))) {
            byte[] plain = in.readNBytes(Payload.MAX_MESSAGE_BYTES);
            return in.read() < 0 ? Payload.of(plain, 0, plain.length, 0) : null;
        } catch (IOException e) {
            return null;
        }
    }

    private static String boundary(String contentType) {
        for (String parameter : contentType.split(";", -1)) {
            if (parameter.strip().toLowerCase(Locale.ROOT).startsWith("boundary=")) {
                return parameter.strip().substring("boundary=".length()).replace("\"", "");
            }
        }
        return "";
    }

    private static Content multipart(Payload body, int first, String declared) {
        byte[] bytes = body.bytes;
        String fault = "";
        String line = "--" + declared;
        int at = declared.isEmpty() ? -1 : Bytes.search(bytes, first, body.end, line.getBytes(ISO_8859_1));
        if (at < 0) {
            fault = declared.isEmpty() ? "" : "the multipart body does not have the boundary '" + declared + "'";
            at = first;
            int lineEnd = Bytes.findAny(bytes, at, Math.min(body.end, at + LONGEST_BOUNDARY), '\r', '\n', '\n');
            line = new String(bytes, at, lineEnd - at, ISO_8859_1);
        }
        byte[] delimiter = ("\r\n" + line).getBytes(ISO_8859_1);
        List<Part> parts = new ArrayList<>();
        boolean closed = false;
        for (at += line.length(); line.startsWith("--") && at < body.end && !closed && parts.size() < MAX_PARTS; ) {
            int next = Bytes.search(bytes, at, body.end, delimiter);
            int end = next < 0 ? body.end : next;
            int start = Bytes.search(bytes, at, end, EMPTY_LINE);
            if (start >= 0) {
                // A part that no boundary ends may have more bytes.
                Payload content = Payload.of(bytes, start + EMPTY_LINE.length, end, next < 0 ? 1 : 0);
                parts.add(new Part(
                        bare(header(bytes, at, start, CONTENT_TYPE)),
                        id(header(bytes, at, start, CONTENT_ID)),
                        content));
            }
            at = end + delimiter.length;
            closed = at + 1 < body.end && bytes[at] == '-' && bytes[at + 1] == '-';
        }
        if (parts.size() == MAX_PARTS) {
            return new Content(Form.UNKNOWN, body, null, parts, "");
        }
        Payload json = null;
        for (int i = 0; i < parts.size() && json == null; i++) {
            json = parts.get(i).type().endsWith("json") ? parts.get(i).bytes() : null;
        }
        return new Content(
                Form.MULTIPART,
                body,
                json,
                parts,
                closed || !fault.isEmpty() ? fault : "the multipart body has no closing boundary");
    }

    private static String header(byte[] bytes, int from, int to, byte[] nameAndColon) {
        for (int at = from, end; at < to; at = end + 1) {
            end = Bytes.findAny(bytes, at, to, '\r', '\n', '\n');
            if (Bytes.startsWithIgnoringCase(bytes, at, end, nameAndColon)) {
                return new String(bytes, at + nameAndColon.length, end - at - nameAndColon.length, ISO_8859_1).strip();
            }
        }
        return "";
    }

    boolean hasPart(String id) {
        for (Part part : parts) {
            if (part.id().equals(id)) {
                return true;
            }
        }
        return false;
    }

    static String id(String written) {
        return written.startsWith("<") && written.endsWith(">") ? written.substring(1, written.length() - 1) : written;
    }
}
