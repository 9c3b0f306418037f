package dev.lookback.engine.index;

import static java.util.Objects.requireNonNull;

import dev.lookback.engine.state.MessageRef;
import dev.lookback.rule.Clause.Aggregate;
import dev.lookback.rule.match.KeyTable;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The measured messages of one key, in a linked list, and their running aggregate. Adding or removing one costs amortised
 * O(1). A minimum or maximum keeps a queue of the messages that no later one has beaten, so it only lets the oldest leave.
 */
public final class KeyWindow extends KeyTable.Entry<KeyWindow> {
    private final Aggregate of;
    private @Nullable MeasuredMessage oldest;
    private @Nullable MeasuredMessage newest;
    private int size;
    private BigDecimal sum = BigDecimal.ZERO;
    private long numbers;
    private final @Nullable Deque<MeasuredMessage> unbeaten;
    private final @Nullable Map<String, Integer> occurrences;

    KeyWindow(Aggregate of) {
        this.of = of;
        this.unbeaten = of == Aggregate.MIN || of == Aggregate.MAX ? new ArrayDeque<>(2) : null;
        this.occurrences = of == Aggregate.DISTINCT ? new HashMap<>(4) : null;
    }

    /** Combines two numbers of one message. */
    static BigDecimal combine(Aggregate of, BigDecimal a, BigDecimal b) {
        return of == Aggregate.MIN ? a.min(b) : of == Aggregate.MAX ? a.max(b) : a.add(b);
    }

    void add(MeasuredMessage message) {
        message.window = this;
        message.previous = newest;
        if (newest == null) {
            oldest = message;
        } else {
            newest.next = message;
        }
        newest = message;
        size++;
        BigDecimal number = message.number;
        if (occurrences != null) {
            message.texts.forEach(text -> occurrences.merge(text, 1, Integer::sum));
        } else if (number != null && unbeaten != null) {
            while (!unbeaten.isEmpty()
                    && combine(of, number, requireNonNull(unbeaten.getLast().number))
                                    .compareTo(number)
                            == 0) {
                unbeaten.removeLast();
            }
            unbeaten.add(message);
        } else if (number != null) {
            sum = sum.add(number);
            numbers += message.numbers;
        }
    }

    void remove(MeasuredMessage message) {
        if (message.previous == null) {
            oldest = message.next;
        } else {
            message.previous.next = message.next;
        }
        if (message.next == null) {
            newest = message.previous;
        } else {
            message.next.previous = message.previous;
        }
        message.window = null;
        message.previous = null;
        message.next = null;
        size--;
        if (occurrences != null) {
            message.texts.forEach(
                    text -> occurrences.computeIfPresent(text, (same, count) -> count == 1 ? null : count - 1));
        } else if (unbeaten != null) {
            if (unbeaten.peekFirst() == message) {
                unbeaten.removeFirst();
            }
        } else if (message.number != null) {
            sum = sum.subtract(message.number);
            numbers -= message.numbers;
        }
    }

    @Nullable
    MeasuredMessage oldest() {
        return oldest;
    }

    /** The clock of its oldest message; later than every clock if it is empty. */
    public long oldestClock() {
        return oldest == null ? Long.MAX_VALUE : oldest.clock;
    }

    public int size() {
        return size;
    }

    /** Null for the minimum, maximum or mean of no values. */
    public @Nullable BigDecimal value() {
        return switch (of) {
            case COUNT -> BigDecimal.valueOf(size);
            case SUM -> sum;
            case DISTINCT -> BigDecimal.valueOf(requireNonNull(occurrences).size());
            case MEAN -> numbers == 0 ? null : sum.divide(BigDecimal.valueOf(numbers), MathContext.DECIMAL128);
            case MIN, MAX -> requireNonNull(unbeaten).isEmpty() ? null : unbeaten.getFirst().number;
        };
    }

    /** The messages to show: the one that holds a minimum or maximum, or else the latest few, newest first. */
    public List<? extends Supplier<MessageRef>> evidence(int max) {
        if (unbeaten != null && !unbeaten.isEmpty()) {
            return List.of(unbeaten.getFirst());
        }
        List<MeasuredMessage> latest = new ArrayList<>(Math.min(max, size));
        for (MeasuredMessage message = newest; message != null && latest.size() < max; message = message.previous) {
            latest.add(message);
        }
        return latest;
    }
}
