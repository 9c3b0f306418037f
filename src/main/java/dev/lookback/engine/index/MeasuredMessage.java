package dev.lookback.engine.index;

import dev.lookback.engine.state.MessageRef;
import dev.lookback.event.Frame;
import dev.lookback.event.Message;
import dev.lookback.rule.match.KeyTable;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A message in the window of a measure, with what it contributes. It is filed under the key that can end it. */
final class MeasuredMessage extends KeyTable.Entry<MeasuredMessage> implements Supplier<MessageRef> {
    final long clock;
    final long position;
    private final int file;
    private final long frame;

    /** The sum, the least or the greatest of its numbers, as the measure needs; null if it has none. */
    @Nullable
    BigDecimal number;

    /** How many numbers it has. */
    int numbers;

    /** Its values, for a measure of distinct ones. */
    List<String> texts = List.of();

    /** Null once it has left the window. */
    @Nullable
    KeyWindow window;

    @Nullable
    MeasuredMessage previous;

    @Nullable
    MeasuredMessage next;

    MeasuredMessage(Message message, long position) {
        this.clock = message.clock();
        this.position = position;
        this.file = message.file();
        this.frame = message.frame();
    }

    @Override
    public MessageRef get() {
        return new MessageRef(position, clock, new Frame(file, frame), false);
    }
}
