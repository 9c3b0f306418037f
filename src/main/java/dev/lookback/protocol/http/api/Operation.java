package dev.lookback.protocol.http.api;

import java.util.List;
import java.util.Map;

/**
 * One method on one resource of a service, or one kind of callback.
 *
 * @param segments of its path below the service's version, with variables in braces; none for a callback
 * @param effect what it does to a resource that was created earlier: {@code uses}, {@code ends}, or empty
 * @param statuses those that mean success
 * @param mediaTypes what a request's content may be
 * @param query the parameters that a request must have
 * @param requires the JSON members that a request's content must have; {@code [].a} asks for one in each item
 * @param needsBody whether a request must have content
 * @param returns the members that a response must have, by its status
 */
public record Operation(
        String name,
        String method,
        List<String> segments,
        String effect,
        List<Integer> statuses,
        boolean needsLocation,
        List<String> mediaTypes,
        List<String> query,
        List<String> requires,
        boolean needsBody,
        Map<Integer, List<String>> returns) {

    public boolean isCallback() {
        return segments.isEmpty();
    }

    static boolean isVariable(String segment) {
        return !segment.isEmpty() && segment.charAt(0) == '{';
    }
}
