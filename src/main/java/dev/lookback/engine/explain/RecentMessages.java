package dev.lookback.engine.explain;

import dev.lookback.event.Message;
import java.util.Collection;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The latest messages of the stream, linked by session, for explanations to look through. */
final class RecentMessages {
    static final int SIZE = 8192;

    private static final int MAX_OF_SESSION = 200;
    private static final int NEIGHBOURS = 100;

    /** A message and its position in the stream. */
    record Entry(Message message, long position) {}

    private final @Nullable Message[] messages = new Message[SIZE];
    /** Positions plus one, so that 0 is none. */
    private final long[] previousOfSession = new long[SIZE];

    private final long[] latestOfSession = new long[SIZE];
    private long end;

    void add(Message message, long position) {
        int at = (int) position & (SIZE - 1);
        int bucket = bucket(message);
        messages[at] = message;
        previousOfSession[at] = latestOfSession[bucket];
        latestOfSession[bucket] = position + 1;
        end = position + 1;
    }

    private static int bucket(Message message) {
        return message.session() >>> 8 & (SIZE - 1);
    }

    @Nullable
    Message at(long position) {
        return position >= 0 && position < end && position >= end - SIZE ? messages[(int) position & (SIZE - 1)] : null;
    }

    /** The messages of a message's session, and those next to it in the stream, as far as they are still kept. */
    Collection<Entry> around(Message message, long position) {
        Map<Long, Entry> found = new TreeMap<>();
        long next = message.session() == 0 ? -1 : latestOfSession[bucket(message)] - 1;
        Message other;
        for (int seen = 0; seen < MAX_OF_SESSION && (other = at(next)) != null; seen++) {
            if (other.session() == message.session()) {
                found.put(next, new Entry(other, next));
            }
            next = previousOfSession[(int) next & (SIZE - 1)] - 1;
        }
        for (long near = position - NEIGHBOURS; near <= position + NEIGHBOURS; near++) {
            other = at(near);
            if (other != null) {
                found.put(near, new Entry(other, near));
            }
        }
        found.remove(position);
        return found.values();
    }
}
