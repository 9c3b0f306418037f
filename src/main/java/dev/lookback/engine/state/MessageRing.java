package dev.lookback.engine.state;

import dev.lookback.event.Message;
import org.jspecify.annotations.Nullable;

/** The latest messages of the stream, whole. */
public final class MessageRing {
    public static final int SIZE = 8192;

    private final @Nullable Message[] messages = new Message[SIZE];
    private long end;

    /** Where in an array of {@link #SIZE} a position belongs. */
    public static int place(long position) {
        return (int) position & (SIZE - 1);
    }

    public void add(Message message, long position) {
        messages[place(position)] = message;
        end = position + 1;
    }

    /** The position after the latest. */
    public long end() {
        return end;
    }

    /** Null if it is not kept. */
    public @Nullable Message at(long position) {
        return position >= 0 && position < end && position >= end - SIZE ? messages[place(position)] : null;
    }
}
