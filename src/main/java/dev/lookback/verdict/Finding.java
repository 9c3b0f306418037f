package dev.lookback.verdict;

import static java.util.stream.Collectors.joining;

import dev.lookback.event.Frame;
import dev.lookback.event.Value;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * An occurrence that failed or was inconclusive, explained.
 *
 * @param notes the explanation, a line each
 * @param key the values that were looked for, by field
 */
public record Finding(
        Verdict verdict,
        Reason reason,
        Sighting trigger,
        List<Note> notes,
        Map<String, List<Value>> key,
        List<Related> related) {

    /** One line of an explanation, under a label such as {@code expected}, {@code seen} or {@code nearest}. */
    public record Note(String label, String text) {}

    /** Another frame that bears on the finding: a {@code witness}, {@code since}, {@code nearest} and so on. */
    public record Related(Frame frame, String role) {}

    /** The explanation on one line. */
    public String text() {
        return notes.stream().map(note -> note.label() + ": " + note.text()).collect(joining("; "));
    }

    /** The trigger's frame and the related ones, in order. */
    public List<Frame> frames() {
        return Stream.concat(Stream.of(trigger.frame()), related.stream().map(Related::frame))
                .distinct()
                .sorted(Comparator.comparingInt(Frame::file).thenComparingLong(Frame::number))
                .toList();
    }
}
