package dev.lookback.report.ladder;

import static java.util.stream.Collectors.joining;

import dev.lookback.event.address.Endpoint;
import dev.lookback.event.value.Value;
import dev.lookback.report.common.ReportPhrases;
import dev.lookback.support.Times;
import dev.lookback.verdict.MessageSummary;
import dev.lookback.verdict.SessionExcerpt;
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
public record LadderRow(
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

    public enum Shape {
        SEEN,
        ABSENT,
        /** Words across the ladder. */
        NOTE
    }

    public static LadderRow note(String time, String text) {
        return new LadderRow(Shape.NOTE, "", time, "", "", text, "", "", "", List.of());
    }

    public static LadderRow absent(String source, String destination, String label) {
        return new LadderRow(Shape.ABSENT, "", "", source, destination, label, "", "", "", List.of());
    }

    public static LadderRow of(MessageSummary seen, List<String> files) {
        return of(new SessionExcerpt.Item(seen, Endpoint.NO_PORT, Endpoint.NO_PORT, Map.of()), files, Set.of());
    }

    /** A message. Each port of a node in {@code shared} has a line of its own. */
    public static LadderRow of(SessionExcerpt.Item item, List<String> files, Set<String> shared) {
        MessageSummary seen = item.sighting();
        List<Map.Entry<String, String>> fields = new ArrayList<>();
        if (files.size() > 1) {
            fields.add(Map.entry("file", files.get(seen.frame().file())));
        }
        fields.add(Map.entry("time", Times.iso(seen.time())));
        fields.add(Map.entry("from", ReportPhrases.socket(seen.source(), item.sourcePort())));
        fields.add(Map.entry("to", ReportPhrases.socket(seen.destination(), item.destinationPort())));
        item.fields().forEach((name, values) -> {
            if (!values.isEmpty()) {
                fields.add(Map.entry(
                        name,
                        ReportPhrases.cut(values.stream().map(Value::text).collect(joining(", ")), LONGEST_VALUE)));
            }
        });
        return new LadderRow(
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
        return shared.contains(node) ? ReportPhrases.socket(node, port) : node;
    }

    /** The nodes that talk to themselves, as on loopback, so that only ports tell the parties apart. */
    public static Set<String> sharedNodes(List<SessionExcerpt.Item> items) {
        return items.stream()
                .map(SessionExcerpt.Item::sighting)
                .filter(seen -> seen.source().equals(seen.destination()))
                .map(MessageSummary::source)
                .collect(Collectors.toSet());
    }

    /** The nodes of a ladder, in the order that they appear. */
    public static List<String> lanes(List<LadderRow> rungs) {
        return rungs.stream()
                .flatMap(rung -> Stream.of(rung.source, rung.destination))
                .filter(node -> !node.isEmpty())
                .distinct()
                .toList();
    }

    public LadderRow tagged(String otherTag, String otherTone) {
        return new LadderRow(shape, frame, time, source, destination, label, remark, otherTag, otherTone, fields);
    }

    public LadderRow remarked(String otherRemark, List<Map.Entry<String, String>> more) {
        List<Map.Entry<String, String>> all =
                Stream.concat(fields.stream(), more.stream()).toList();
        return new LadderRow(shape, frame, time, source, destination, label, otherRemark, tag, tone, all);
    }
}
