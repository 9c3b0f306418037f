package dev.lookback.rule;

import dev.lookback.filter.Expr;
import dev.lookback.filter.Filter;
import dev.lookback.xml.Location;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Something that passes, fails or is inconclusive for a parent message. */
public sealed interface Clause {
    /** A filter that must be true. {@code phrase} is its {@code as} attribute, or empty. */
    record Require(Filter filter, String phrase) implements Clause {}

    /** {@code any-of} or {@code all-of}. */
    record Group(boolean any, List<Clause> clauses) implements Clause {}

    /** A clause that looks at the other messages in a window. */
    sealed interface Search extends Clause {
        boolean forward();

        MessagePattern pattern();

        /** The window's far end. */
        WindowLimit within();

        /** The {@code since} or {@code until} that also ends the window. */
        @Nullable
        MessagePattern bound();

        /** Messages, any one of which shows that the session began inside the capture. */
        List<Origin> origins();

        Location location();
    }

    /**
     * Asks that some messages are in a window, or that they are not.
     *
     * @param after the window's near end
     * @param nested what must not fail of a message for it to be a candidate
     * @param then what must hold with the nearest candidate as its trigger
     */
    record Step(
            boolean forward,
            boolean negated,
            MessagePattern pattern,
            WindowLimit after,
            WindowLimit within,
            int count,
            @Nullable MessagePattern bound,
            List<Origin> origins,
            @Nullable Require require,
            List<Clause> nested,
            List<Clause> then,
            Location location)
            implements Search {}

    /**
     * Asks that a count, a sum or the like over earlier messages is within limits.
     *
     * @param value what is summed or compared; null for a count
     * @param atLeast the lower limit, written as an expression on the parent itself
     * @param endedBy a message that takes a measured one out again; its parent is that one
     */
    record Measure(
            Aggregate of,
            @Nullable Expr value,
            MessagePattern pattern,
            WindowLimit within,
            @Nullable Expr atLeast,
            @Nullable Expr atMost,
            @Nullable MessagePattern bound,
            List<Origin> origins,
            @Nullable MessagePattern endedBy,
            Location location)
            implements Search {
        @Override
        public boolean forward() {
            return false;
        }

        /** The limits that it has, the lower first. */
        public List<Expr> limits() {
            return Stream.concat(Stream.ofNullable(atLeast), Stream.ofNullable(atMost))
                    .toList();
        }
    }

    /** What a measure computes. */
    enum Aggregate {
        COUNT,
        SUM,
        MIN,
        MAX,
        MEAN,
        DISTINCT;

        /** As the attribute {@code of} spells it. */
        public String id() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** A {@code started-by}, which is looked for over {@code within} nanoseconds. */
    record Origin(MessagePattern pattern, long within) {}

    /** Whether it takes later messages to decide. */
    default boolean looksForward() {
        return this instanceof Step step
                ? step.forward()
                : this instanceof Group group && group.clauses().stream().anyMatch(Clause::looksForward);
    }

    /** The clauses directly inside it. */
    default List<Clause> children() {
        return this instanceof Group group
                ? group.clauses()
                : this instanceof Step step ? (step.forward() ? step.then() : step.nested()) : List.of();
    }
}
