package dev.lookback.protocol.http.api;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;

/** Takes URIs apart (RFC 3986). {@link java.net.URI} will not do, as it refuses the faulty ones that captures hold. */
public final class Uris {
    private Uris() {}

    /** Where the authority starts; -1 if there is none. Some senders leave out the scheme and its slashes. */
    private static int authorityStart(String uri) {
        int slash = uri.indexOf('/');
        if (slash >= 0 && uri.startsWith("//", slash) && slash > 0 && uri.charAt(slash - 1) == ':') {
            return slash + 2;
        }
        String first = slash < 0 ? "" : uri.substring(0, slash);
        return first.indexOf(':') > 0 || first.indexOf('.') > 0 ? 0 : -1;
    }

    /** The host and port; empty if there are none. */
    public static String authority(String uri) {
        int start = authorityStart(uri);
        return start < 0 ? "" : uri.substring(start, indexOrEnd(uri, '/', start));
    }

    /** The path, without the query. */
    public static String path(String uri) {
        String bare = uri.substring(0, indexOrEnd(uri, '?', 0));
        int start = bare.isEmpty() || bare.charAt(0) == '/' ? -1 : authorityStart(bare);
        return start < 0 ? bare : bare.substring(indexOrEnd(bare, '/', start));
    }

    /** The path of a reference, which may be relative to the path {@code base}. A bare id is taken as meant: below that. */
    public static String resolve(String base, String reference) {
        String path = path(reference);
        if (path.indexOf('/') < 0 && !base.endsWith("/" + path)) {
            return base + "/" + path;
        }
        return path.startsWith("/") ? path : base.substring(0, base.lastIndexOf('/') + 1) + path;
    }

    /** The segments of a path that are not empty, decoded. */
    static List<String> segments(String path) {
        List<String> segments = new ArrayList<>();
        for (int from = 0, to; from < path.length(); from = to + 1) {
            to = indexOrEnd(path, '/', from);
            if (to > from) {
                segments.add(decoded(path.substring(from, to)));
            }
        }
        return segments;
    }

    /** What follows the question mark; empty if there is none. */
    public static String query(String uri) {
        return uri.substring(Math.min(uri.length(), indexOrEnd(uri, '?', 0) + 1));
    }

    /** Passes on the name and the decoded value of each parameter of a query or a form. */
    public static void parameters(String query, BiConsumer<String, String> each) {
        for (int from = 0, to; from < query.length(); from = to + 1) {
            to = indexOrEnd(query, '&', from);
            String pair = query.substring(from, to);
            int equals = indexOrEnd(pair, '=', 0);
            each.accept(pair.substring(0, equals), decoded(pair.substring(Math.min(pair.length(), equals + 1))));
        }
    }

    private static String decoded(String text) {
        try {
            return text.indexOf('%') < 0 ? text : URLDecoder.decode(text.replace("+", "%2B"), UTF_8);
        } catch (IllegalArgumentException e) {
            return text;
        }
    }

    private static int indexOrEnd(String text, char wanted, int from) {
        int index = text.indexOf(wanted, from);
        return index < 0 ? text.length() : index;
    }
}
