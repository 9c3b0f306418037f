package dev.lookback.report.ladder;

import static java.util.stream.Collectors.joining;

import dev.lookback.event.address.Endpoint;
import dev.lookback.event.value.Value;
import dev.lookback.report.common.ReportPhrases;
import dev.lookback.support.Times;
import dev.lookback.verdict.Finding.Note;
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
 * @param protocol empty if unknown
 * @param source empty if unknown, as is the destination
 * @param remark a second line, under the arrow; may be empty
 * @param tag the part that it plays, such as "trigger"; may be empty
 * @param style the style of the tag and the arrow; may be empty
 * @param fields what a click on it shows
 */
public record LadderRow(
        Shape shape,
        String frame,
        String time,
        String protocol,
        String source,
        String destination,
        String label,
        String remark,
        String tag,
        String style,
        List<Note> fields) {
    private static final int LONGEST_VALUE = 400;

    public enum Shape {
        SEEN,
        ABSENT,
        /** A line of text, with no arrow. */
        NOTE
    }

    public static LadderRow note(String time, String text) {
        return new LadderRow(Shape.NOTE, "", time, "", "", "", text, "", "", "", List.of());
    }

    public static LadderRow absent(String source, String destination, String label) {
        return new LadderRow(Shape.ABSENT, "", "", "", source, destination, label, "", "", "", List.of());
    }

    public static LadderRow of(MessageSummary seen, List<String> files) {
        return of(new SessionExcerpt.Item(seen, "", Endpoint.NO_PORT, Endpoint.NO_PORT, Map.of()), files, Set.of());
    }

    /** A message. Each port of a node in {@code loopback} has a line of its own. */
    public static LadderRow of(SessionExcerpt.Item item, List<String> files, Set<String> loopback) {
        MessageSummary seen = item.summary();
        List<Note> fields = new ArrayList<>();
        if (files.size() > 1) {
            fields.add(new Note("file", files.get(seen.frame().file())));
        }
        fields.add(new Note("time", Times.iso(seen.time())));
        fields.add(new Note("from", ReportPhrases.socket(seen.source(), item.sourcePort())));
        fields.add(new Note("to", ReportPhrases.socket(seen.destination(), item.destinationPort())));
        item.fields().forEach((name, values) -> {
            if (!values.isEmpty()) {
                fields.add(new Note(
                        name,
                        ReportPhrases.cut(values.stream().map(Value::text).collect(joining(", ")), LONGEST_VALUE)));
            }
        });
        return new LadderRow(
                Shape.SEEN,
                (files.size() > 1 ? (seen.frame().file() + 1) + ":" : "")
                        + seen.frame().number(),
                Times.ofDay(seen.time()),
                item.protocol(),
                lane(seen.source(), item.sourcePort(), loopback),
                lane(seen.destination(), item.destinationPort(), loopback),
                seen.label(),
                "",
                "",
                "",
                fields);
    }

    private static String lane(String node, int port, Set<String> loopback) {
        return loopback.contains(node) ? ReportPhrases.socket(node, port) : node;
    }

    /** The nodes that send to themselves, so that only ports tell sender and receiver apart. */
    public static Set<String> loopbackNodes(List<SessionExcerpt.Item> items) {
        return items.stream()
                .map(SessionExcerpt.Item::summary)
                .filter(seen -> seen.source().equals(seen.destination()))
                .map(MessageSummary::source)
                .collect(Collectors.toSet());
    }

    /** The rows between two notes that say how many messages of the session are left out, if any are. */
    static List<LadderRow> withOmissions(long earlier, List<LadderRow> rows, long later) {
        List<LadderRow> all = new ArrayList<>(rows);
        if (earlier > 0) {
            all.add(0, note("", ReportPhrases.count(earlier, "earlier message") + " left out"));
        }
        if (later > 0) {
            all.add(note("", ReportPhrases.count(later, "later message") + " left out"));
        }
        return all;
    }

    /** The nodes of a ladder, in the order that they appear. */
    public static List<String> lanes(List<LadderRow> rows) {
        return rows.stream()
                .flatMap(row -> Stream.of(row.source, row.destination))
                .filter(node -> !node.isEmpty())
                .distinct()
                .toList();
    }

    public LadderRow withTag(String otherTag, String otherStyle) {
        return new LadderRow(
                shape, frame, time, protocol, source, destination, label, remark, otherTag, otherStyle, fields);
    }

    public LadderRow withRemark(String otherRemark, List<Note> more) {
        List<Note> all = Stream.concat(more.stream(), fields.stream()).toList();
        return new LadderRow(shape, frame, time, protocol, source, destination, label, otherRemark, tag, style, all);
    }
}
