package dev.lookback.generate;

import static java.util.Objects.requireNonNull;

import dev.lookback.protocol.ProtocolCatalog;
import dev.lookback.protocol.http.HttpLayout;
import dev.lookback.protocol.http.api.Api;
import dev.lookback.protocol.http.api.Operation;
import dev.lookback.protocol.http.api.Uris;
import dev.lookback.support.Bytes;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A request or response of the service-based interface. Send it on a {@link SocketPair#tcp TCP hop}, which then is an
 * HTTP/2 connection; a response goes {@link SocketPair#back back} on the hop of its request.
 */
public final class SbiDraft implements GeneratedMessage {
    private static final String BOUNDARY = "lookback-boundary";

    private record Member(String name, String json) {}

    private record Part(String id, String type, Function<ProtocolCatalog, byte[]> bytes) {}

    /** Null if this is a request itself. */
    final @Nullable SbiDraft request;
    /** The stream of a request, once it has one. */
    int stream;

    private final String method;
    private final int status;
    private final Map<String, String> headers = new LinkedHashMap<>();
    private final List<Member> members = new ArrayList<>();
    private final List<Part> parts = new ArrayList<>();
    private String uri;
    private String list = "";

    private SbiDraft(String method, String uri, int status, @Nullable SbiDraft request) {
        this.method = method;
        this.uri = uri;
        this.status = status;
        this.request = request;
    }

    /** {@code uri} is the path and the query. */
    public static SbiDraft request(String method, String uri) {
        return new SbiDraft(method, uri, 0, null);
    }

    /** A response to this request. */
    public SbiDraft answer(int code) {
        return new SbiDraft(method, uri, code, this);
    }

    /** Sets a header, whose name is in lower case. The Content-Type follows from the content, unless it is set. */
    public SbiDraft header(String name, String value) {
        headers.put(name, value);
        return this;
    }

    /** Adds a member whose value is a string. */
    public SbiDraft text(String name, String value) {
        return member(name, "'" + value + "'");
    }

    /** Adds a member with any JSON value, in which {@code '} stands for {@code "}. */
    public SbiDraft member(String name, String json) {
        members.add(new Member(name, json.replace('\'', '"')));
        return this;
    }

    /** Makes the content a list, such as a JSON Patch. */
    public SbiDraft list(String json) {
        list = json.replace('\'', '"');
        return this;
    }

    /** Adds a part, such as a NAS message, which makes the content multipart. */
    public SbiDraft part(String id, String type, GeneratedMessage content) {
        GeneratedMessage own = content instanceof BinaryDraft binary ? binary.copy() : content;
        parts.add(new Part(id, type, own::encode));
        return this;
    }

    /** Adds a part whose bytes are given in hexadecimal. */
    public SbiDraft part(String id, String type, String hex) {
        parts.add(new Part(id, type, catalog -> requireNonNull(Bytes.fromHex(hex))));
        return this;
    }

    @Override
    public String name() {
        return (request == null ? "" : status + " to ") + method + " " + Uris.path(uri);
    }

    /** The headers, in order. */
    Map<String, String> head(SocketPair hop, int length) {
        Map<String, String> head = new LinkedHashMap<>();
        if (request == null) {
            head.put(":method", method);
            head.put(":scheme", "http");
            head.put(":authority", hop.to() + ":" + hop.toPort());
            head.put(":path", uri);
        } else {
            head.put(":status", Integer.toString(status));
        }
        if (length > 0) {
            head.put(
                    "content-type",
                    parts.isEmpty()
                            ? jsonType()
                            : "multipart/related; type=\"application/json\"; boundary=" + BOUNDARY);
            head.put("content-length", Integer.toString(length));
        }
        head.putAll(headers);
        return head;
    }

    private String jsonType() {
        if (request == null && method.equals("PATCH")) {
            return list.isEmpty() ? "application/merge-patch+json" : "application/json-patch+json";
        }
        return status >= 400 ? "application/problem+json" : "application/json";
    }

    /** The body. {@link Http2Writer} puts it into frames. */
    @Override
    public byte[] encode(ProtocolCatalog catalog) {
        String json = members.isEmpty()
                ? list
                : members.stream()
                        .map(member -> "\"" + member.name + "\":" + member.json)
                        .collect(Collectors.joining(",", "{", "}"));
        if (parts.isEmpty()) {
            return Bytes.of(json);
        }
        ByteArrayOutputStream body = new ByteArrayOutputStream();
        body.writeBytes(Bytes.of("--" + BOUNDARY + "\r\nContent-Type: application/json\r\n\r\n" + json));
        for (Part part : parts) {
            body.writeBytes(Bytes.of("\r\n--" + BOUNDARY + "\r\nContent-Id: " + part.id + "\r\nContent-Type: "
                    + part.type + "\r\n\r\n"));
            body.writeBytes(part.bytes.apply(catalog));
        }
        body.writeBytes(Bytes.of("\r\n--" + BOUNDARY + "--\r\n"));
        return body.toByteArray();
    }

    @Override
    public @Nullable Damage plant(FaultKind fault, ProtocolCatalog catalog, Random random) {
        Api api = ((HttpLayout) requireNonNull(catalog.protocol("sbi")).encoding()).api();
        Operation operation = api.route(method, Uris.path(uri)).operation();
        if (fault == FaultKind.WRONG_ID) {
            return wrongId(operation);
        } else if (fault == FaultKind.ELEMENT_MISSING && headers.containsKey("location") && random.nextBoolean()) {
            headers.remove("location");
            return new Damage("Location", true);
        } else if (members.isEmpty()) {
            return null;
        }
        int index = random.nextInt(members.size());
        Member member = members.get(index);
        List<String> required = operation == null
                ? List.of()
                : request == null ? operation.requires() : operation.returns().getOrDefault(status, List.of());
        Damage damage = new Damage(member.name, required.contains(member.name));
        switch (fault) {
            case ELEMENT_MISSING -> {
                members.remove(index);
                list = "{}";
            }
            case REPEATED -> members.add(index, member);
            case SHUFFLED -> {
                Collections.shuffle(members, random);
                return new Damage("", false);
            }
            case BAD_CONTENT -> {
                if (api.members().getOrDefault(member.name, List.of()).stream()
                        .noneMatch(rule -> rule.parent().isEmpty())) {
                    return null;
                }
                members.set(index, new Member(member.name, member.json.equals("true") ? "1" : "true"));
            }
            default -> {
                return null;
            }
        }
        return damage;
    }

    /** Makes a request name a resource that nobody created. */
    private @Nullable Damage wrongId(@Nullable Operation operation) {
        if (request != null || operation == null || operation.effect().isEmpty()) {
            return null;
        }
        List<String> template = operation.segments();
        String[] segments = uri.split("/", -1);
        int fromEnd = 1;
        while (!template.get(template.size() - fromEnd).startsWith("{")) {
            fromEnd++;
        }
        segments[segments.length - fromEnd] = "9" + segments[segments.length - fromEnd] + "9999999";
        uri = String.join("/", segments);
        return new Damage(template.get(template.size() - fromEnd), true);
    }
}
