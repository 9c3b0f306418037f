package dev.lookback.verdict;

import static java.util.stream.Collectors.joining;

import dev.lookback.event.Frame;
import dev.lookback.event.value.Value;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An occurrence that failed or was inconclusive, explained.
 *
 * @param notes the explanation, a line each
 * @param key the values that were looked for, by field
 * @param absent the message that was looked for and not seen, if that is what the finding is about
 */
public record Finding(
        Verdict verdict,
        Reason reason,
        MessageSummary trigger,
        List<Note> notes,
        Map<String, List<Value>> key,
        List<Related> related,
        @Nullable Absent absent,
        Fault fault) {

    /**
     * What a failure is about. It is empty if that cannot be told.
     *
     * @param message the trigger's position in the stream, since a frame may hold several messages
     * @param subjects the fields or elements that are wrong, or a message that is out of place; each by all its names
     * @param sought the kind of message of which none was found; empty if one was, or if one came close
     * @param name the trigger's name, as a pattern writes it
     * @param filter selects the messages that break a {@code require} in the same way; empty for other failures
     */
    public record Fault(long message, List<Set<String>> subjects, String sought, String name, String filter) {}

    /**
     * A message that was not seen. An unknown end is empty.
     *
     * @param forward whether it was to come after the trigger
     * @param within how long it was looked for, in nanoseconds; -1 if without limit
     * @param reached the message of a chain that it was looked for from; null if that is the trigger
     */
    public record Absent(
            String label,
            String source,
            String destination,
            boolean forward,
            long within,
            @Nullable Frame reached) {}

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
