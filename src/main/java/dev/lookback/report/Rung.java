package dev.lookback.report;

import static java.util.stream.Collectors.joining;

import dev.lookback.event.Endpoint;
import dev.lookback.event.Times;
import dev.lookback.event.Value;
import dev.lookback.verdict.Excerpt;
import dev.lookback.verdict.Sighting;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * One row of a ladder diagram.
 *
 * @param source empty, like the destination, where it cannot be told
 * @param remark a second line, under the arrow; may be empty
 * @param tag the part that it plays, such as "trigger"; may be empty
 * @param tone the style of the tag and the arrow; may be empty
 * @param fields what a click on it shows
 */
record Rung(
        Shape shape,
        String frame,
        String time,
        String source,
        String destination,
        String label,
        String remark,
        String tag,
        String tone,
        List<Map.Entry<String, String>> fields) {
    private static final int LONGEST_VALUE = 400;

    enum Shape {
        SEEN,
        ABSENT,
        /** Words across the ladder. */
        NOTE
    }

    static Rung note(String time, String text) {
        return new Rung(Shape.NOTE, "", time, "", "", text, "", "", "", List.of());
    }

    static Rung absent(String source, String destination, String label) {
        return new Rung(Shape.ABSENT, "", "", source, destination, label, "", "", "", List.of());
    }

    static Rung of(Sighting seen, List<String> files) {
        return of(new Excerpt.Item(seen, Endpoint.NO_PORT, Endpoint.NO_PORT, Map.of()), files, Set.of());
    }

    /** A message. Each port of a node in {@code shared} has a line of its own. */
    static Rung of(Excerpt.Item item, List<String> files, Set<String> shared) {
        Sighting seen = item.sighting();
        List<Map.Entry<String, String>> fields = new ArrayList<>();
        if (files.size() > 1) {
            fields.add(Map.entry("file", files.get(seen.frame().file())));
        }
        fields.add(Map.entry("time", Times.iso(seen.time())));
        fields.add(Map.entry("from", Words.socket(seen.source(), item.sourcePort())));
        fields.add(Map.entry("to", Words.socket(seen.destination(), item.destinationPort())));
        item.fields().forEach((name, values) -> {
            if (!values.isEmpty()) {
                fields.add(Map.entry(
                        name, Words.cut(values.stream().map(Value::text).collect(joining(", ")), LONGEST_VALUE)));
            }
        });
        return new Rung(
                Shape.SEEN,
                (files.size() > 1 ? (seen.frame().file() + 1) + ":" : "")
                        + seen.frame().number(),
                Times.ofDay(seen.time()),
                lane(seen.source(), item.sourcePort(), shared),
                lane(seen.destination(), item.destinationPort(), shared),
                seen.label(),
                "",
                "",
                "",
                fields);
    }

    private static String lane(String node, int port, Set<String> shared) {
        return shared.contains(node) ? Words.socket(node, port) : node;
    }

    /** The nodes that talk to themselves, as on loopback, so that only ports tell the parties apart. */
    static Set<String> sharedNodes(List<Excerpt.Item> items) {
        return items.stream()
                .map(Excerpt.Item::sighting)
                .filter(seen -> seen.source().equals(seen.destination()))
                .map(Sighting::source)
                .collect(Collectors.toSet());
    }

    /** The nodes of a ladder, in the order that they appear. */
    static List<String> lanes(List<Rung> rungs) {
        return rungs.stream()
                .flatMap(rung -> Stream.of(rung.source, rung.destination))
                .filter(node -> !node.isEmpty())
                .distinct()
                .toList();
    }

    Rung tagged(String otherTag, String otherTone) {
        return new Rung(shape, frame, time, source, destination, label, remark, otherTag, otherTone, fields);
    }

    Rung remarked(String otherRemark, List<Map.Entry<String, String>> more) {
        List<Map.Entry<String, String>> all =
                Stream.concat(fields.stream(), more.stream()).toList();
        return new Rung(shape, frame, time, source, destination, label, otherRemark, tag, tone, all);
    }
}
