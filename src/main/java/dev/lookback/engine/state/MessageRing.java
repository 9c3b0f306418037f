package dev.lookback.engine.state;

import dev.lookback.event.Message;
import org.jspecify.annotations.Nullable;

/** The latest messages of the stream, whole. */
public final class MessageRing {
    public static final int SIZE = 8192;

    /** This many more are kept before those, for {@link #atOrInMargin}. */
    public static final int MARGIN = SIZE / 4;

    private final @Nullable Message[] messages = new Message[2 * SIZE];
    private long end;

    /** Where in an array of {@link #SIZE} a position belongs. */
    public static int place(long position) {
        return (int) position & (SIZE - 1);
    }

    private static int index(long position) {
        return (int) position & (2 * SIZE - 1);
    }

    public void add(Message message, long position) {
        messages[index(position)] = message;
        messages[index(position - SIZE - MARGIN)] = null;
        end = position + 1;
    }

    /** The position after the latest. */
    public long end() {
        return end;
    }

    /** Null if it is not among the latest {@link #SIZE}. */
    public @Nullable Message at(long position) {
        return position >= end - SIZE ? atOrInMargin(position) : null;
    }

    /** Null if it is not kept. */
    public @Nullable Message atOrInMargin(long position) {
        return position >= 0 && position < end && position >= end - SIZE - MARGIN ? messages[index(position)] : null;
    }
}
