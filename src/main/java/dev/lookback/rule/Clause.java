package dev.lookback.rule;

import dev.lookback.filter.Filter;
import dev.lookback.xml.Location;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Something that passes, fails or is inconclusive for a parent message. */
public sealed interface Clause {

    /** A filter that must be true. {@code phrase} is its {@code as} attribute, or empty. */
    record Require(Filter filter, String phrase) implements Clause {}

    /** {@code any-of} or {@code all-of}. */
    record Group(boolean any, List<Clause> clauses) implements Clause {}

    /**
     * A search for other messages.
     *
     * @param within in nanoseconds, or {@link Times#UNBOUNDED}
     * @param bound the {@code since} or {@code until} that also ends the window
     * @param origins messages any one of which shows that the session began inside the capture
     * @param nested what must not fail of a message for it to be a candidate
     */
    record Step(
            boolean forward,
            boolean negated,
            MessagePattern pattern,
            long within,
            int count,
            @Nullable MessagePattern bound,
            List<Origin> origins,
            @Nullable Require require,
            List<Clause> nested,
            Location location)
            implements Clause {}

    /** A {@code started-by}, which is looked for over {@code within} nanoseconds. */
    record Origin(MessagePattern pattern, long within) {}

    /** Whether it takes later messages to decide. */
    default boolean looksForward() {
        return this instanceof Step step
                ? step.forward()
                : this instanceof Group group && group.clauses().stream().anyMatch(Clause::looksForward);
    }
}
