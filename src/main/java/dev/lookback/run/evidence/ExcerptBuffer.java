package dev.lookback.run.evidence;

import dev.lookback.event.Message;
import dev.lookback.verdict.SessionExcerpt;
import java.util.TreeMap;
import java.util.function.Function;

/** Collects an excerpt: some messages that it must have, and the others that are nearest to its centre. */
final class ExcerptBuffer {
    private final int maxMessages;
    private final long centre;
    private final TreeMap<Long, Message> required = new TreeMap<>();
    private final TreeMap<Long, Message> before = new TreeMap<>();
    private final TreeMap<Long, Message> after = new TreeMap<>();
    private long earlier;
    private long later;

    /** Positions count the messages of the trace. */
    ExcerptBuffer(long centre, int maxMessages) {
        this.centre = centre;
        this.maxMessages = maxMessages;
    }

    void require(long position, Message message) {
        required.put(position, message);
    }

    void add(long position, Message message) {
        (position < centre ? before : after).put(position, message);
        trim(maxMessages, maxMessages);
    }

    private void trim(int maxBefore, int maxAfter) {
        for (; before.size() > maxBefore; earlier++) {
            before.pollFirstEntry();
        }
        for (; after.size() > maxAfter; later++) {
            after.pollLastEntry();
        }
    }

    SessionExcerpt excerpt(Function<Message, SessionExcerpt.Item> item) {
        int room = Math.max(0, maxMessages - required.size());
        int maxAfter = Math.min(after.size(), Math.max(room / 2, room - before.size()));
        trim(room - maxAfter, maxAfter);
        TreeMap<Long, Message> all = new TreeMap<>(required);
        all.putAll(before);
        all.putAll(after);
        return new SessionExcerpt(all.values().stream().map(item).toList(), earlier, later);
    }
}
