package dev.lookback.engine.index;

import dev.lookback.engine.state.MessageRecorder;
import dev.lookback.event.Hole;
import dev.lookback.event.Message;
import dev.lookback.event.value.Value;
import dev.lookback.event.value.ValueList;
import dev.lookback.filter.Truth;
import dev.lookback.filter.eval.CompiledExpr;
import dev.lookback.rule.Clause;
import dev.lookback.rule.match.BlindSpot;
import dev.lookback.rule.match.BlindSpotIndex;
import dev.lookback.rule.match.CompiledPattern;
import dev.lookback.rule.match.KeyTable;
import dev.lookback.rule.match.MessageKeys;
import dev.lookback.rule.match.PatternCompiler;
import dev.lookback.verdict.Reason;
import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The messages in the window of one measure, with a {@link KeyWindow} for each key.
 *
 * <p>A message enters once and leaves once: when it is too old, when a {@code since} has come after it, or when its
 * {@code ended-by} comes. So the cost for each message does not depend on how many are in the window.
 */
public final class MeasureIndex implements MessageRecorder {
    private final Clause.Measure measure;
    private final CompiledPattern pattern;
    private final @Nullable CompiledExpr value;
    private final @Nullable Endings endings;
    private final BlindSpotIndex blindSpots;
    private final KeyTable<KeyWindow> windows = new KeyTable<>();
    private final Deque<MeasuredMessage> byAge = new ArrayDeque<>();
    private final KeyWindow empty;

    public MeasureIndex(Clause.Measure measure, PatternCompiler patterns) {
        this.measure = measure;
        this.pattern = patterns.pattern(measure.pattern());
        this.value = measure.value() == null ? null : patterns.expression(measure.value());
        this.endings = measure.endedBy() == null ? null : new Endings(patterns.pattern(measure.endedBy()));
        this.blindSpots = new BlindSpotIndex(pattern);
        this.empty = new KeyWindow(measure.of());
    }

    /** In the order that they must get a message, so that none ends itself. */
    public List<MessageRecorder> recorders() {
        return endings == null ? List.of(this) : List.of(endings, this);
    }

    @Override
    public CompiledPattern pattern() {
        return pattern;
    }

    @Override
    public void hole(Hole hole) {
        blindSpots.add(hole);
    }

    @Override
    public void record(Message message, Truth match, long position) {
        expire(message.clock());
        MessageKeys keys = pattern.ownKey().keys(message);
        MessageKeys endKeys =
                endings == null ? null : endings.pattern.parentKey().keys(message);
        ValueList values = value == null ? null : value.read(message, message);
        if (match == Truth.UNKNOWN
                || keys.isIncomplete()
                || (endKeys != null && endKeys.isIncomplete())
                || (values != null && values.doubtful())) {
            blindSpots.add(message, position, Reason.TRUNCATED);
            return;
        }
        if (keys.count() == 0) {
            return;
        }
        MeasuredMessage measured = new MeasuredMessage(message, position);
        if (values != null && !contribute(values, measured)) {
            blindSpots.add(message, position, Reason.NO_KEY);
            return;
        }
        KeyWindow window = windows.newest(keys, 0);
        if (window == null) {
            window = new KeyWindow(measure.of());
            windows.add(window, keys, 0);
        }
        window.add(measured);
        byAge.add(measured);
        if (endings != null && endKeys != null && endKeys.count() > 0) {
            endings.open.add(measured, endKeys, 0);
        }
    }

    /** Returns false if the measure needs numbers and a value is not one. */
    private boolean contribute(ValueList values, MeasuredMessage measured) {
        if (measure.of() == Clause.Aggregate.DISTINCT) {
            measured.texts = values.count() == 1
                    ? List.of(values.string(0))
                    : values.toList().stream().map(Value::text).toList();
            return true;
        }
        for (int i = 0; i < values.count(); i++) {
            BigDecimal number = values.decimal(i);
            if (number == null) {
                return false;
            }
            measured.number =
                    measured.number == null ? number : KeyWindow.combine(measure.of(), measured.number, number);
        }
        measured.numbers = values.count();
        return true;
    }

    @Override
    public void forgetUntil(long clock) {
        dropBefore(clock + 1);
    }

    private void expire(long now) {
        dropBefore(now - measure.within().nanos());
    }

    private void dropBefore(long clock) {
        while (!byAge.isEmpty() && byAge.getFirst().clock < clock) {
            remove(byAge.removeFirst());
        }
    }

    private void remove(MeasuredMessage measured) {
        if (endings != null) {
            endings.open.remove(measured);
        }
        KeyWindow window = measured.window;
        if (window != null) {
            window.remove(measured);
            if (window.size() == 0) {
                windows.remove(window);
            }
        }
    }

    /** The window for the current message, which must have a key. What came before its {@code since} is dropped for good. */
    public KeyWindow windowFor(Message parent, long sincePosition) {
        expire(parent.clock());
        KeyWindow window =
                Objects.requireNonNullElse(windows.newest(pattern.parentKey().keys(parent), 0), empty);
        for (MeasuredMessage oldest; (oldest = window.oldest()) != null && oldest.position < sincePosition; ) {
            remove(oldest);
        }
        return window;
    }

    /** A blind spot that could hide a measured message. */
    public @Nullable BlindSpot blindSpot(Message parent, long from, long afterPosition) {
        return blindSpots.find(parent, pattern.parentKey(), from, Hole.FOREVER, afterPosition);
    }

    /** A blind spot that could hide an {@code ended-by}, with any key: trying each message's key would not be O(1). */
    public @Nullable BlindSpot blindSpotOfEndings(long from) {
        return endings == null ? null : endings.blindSpots.find(null, pattern.parentKey(), from, Hole.FOREVER, -1);
    }

    /** The measured messages that an {@code ended-by} can still end, by the key that it must have. */
    private final class Endings implements MessageRecorder {
        final CompiledPattern pattern;
        final BlindSpotIndex blindSpots;
        final KeyTable<MeasuredMessage> open = new KeyTable<>();

        Endings(CompiledPattern pattern) {
            this.pattern = pattern;
            this.blindSpots = new BlindSpotIndex(pattern);
        }

        @Override
        public CompiledPattern pattern() {
            return pattern;
        }

        @Override
        public void hole(Hole hole) {
            blindSpots.add(hole);
        }

        @Override
        public void record(Message message, Truth match, long position) {
            MessageKeys keys = pattern.ownKey().keys(message);
            if (match == Truth.UNKNOWN || keys.isIncomplete()) {
                blindSpots.add(message, position, Reason.TRUNCATED);
            } else if (keys.count() > 0) {
                for (MeasuredMessage ended; (ended = open.newest(keys, 0)) != null; ) {
                    remove(ended);
                }
            }
        }
    }
}
