package dev.lookback.engine.explain;

import static dev.lookback.engine.state.MessageRing.place;

import dev.lookback.engine.state.MessageRing;
import dev.lookback.event.Message;
import dev.lookback.session.Session;
import dev.lookback.session.SessionTracker;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The latest messages of the stream, for explanations to look through. Their sessions are only worked out when an
 * explanation asks, and then once for each message.
 */
final class RecentMessages {
    static final int SIZE = MessageRing.SIZE;

    /**
     * Sessions are worked out afresh from a multiple of this. So they depend only on where the stream is, and not on when other
     * invariants have asked before.
     */
    private static final int STEP = MessageRing.MARGIN;

    private static final int MAX_OF_SESSION = 200;
    private static final int NEIGHBOURS = 100;

    /** A message, its position in the stream, and its session if an identifier gives it one. */
    record Entry(Message message, long position, @Nullable Session session) {}

    private final MessageRing messages;
    private final @Nullable Session[] sessions = new Session[SIZE];

    /** Chains of the messages whose session numbers share a bucket. They hold positions plus one, so that 0 is none. */
    private final long[] latestInBucket = new long[SIZE];

    private final long[] previousInBucket = new long[SIZE];
    private final Supplier<SessionTracker> trackers;
    private SessionTracker tracker;

    /** The position of the first message that the tracker was given. */
    private long start;

    /** The messages before this position have been given to the tracker. */
    private long tracked;

    RecentMessages(MessageRing messages, Supplier<SessionTracker> trackers) {
        this.messages = messages;
        this.trackers = trackers;
        this.tracker = trackers.get();
    }

    @Nullable
    Message at(long position) {
        return messages.at(position);
    }

    /** A message's session; null if no identifier gives it one. The message need not be kept any more. */
    @Nullable
    Session sessionOf(Message message, long position) {
        long oldest = Math.max(0, messages.end() - SIZE);
        if (start + STEP <= oldest) {
            start = oldest / STEP * STEP;
            tracked = start;
            tracker = trackers.get();
            Arrays.fill(sessions, null);
            Arrays.fill(latestInBucket, 0);
        }
        for (; tracked < messages.end(); tracked++) {
            Message next = messages.atOrInMargin(tracked);
            if (next != null) {
                Session session = tracker.add(next);
                sessions[place(tracked)] = session;
                previousInBucket[place(tracked)] = latestInBucket[place(session.number())];
                latestInBucket[place(session.number())] = tracked + 1;
            }
        }
        return identified(at(position) != null ? sessions[place(position)] : tracker.find(message));
    }

    private static @Nullable Session identified(@Nullable Session session) {
        return session == null || session.isAnonymous() ? null : session.current();
    }

    /** The latest messages of a message's session, and those next to it in the stream, as far as they are still kept. */
    Collection<Entry> around(Message message, long position) {
        Session own = sessionOf(message, position);
        Map<Long, Entry> found = new TreeMap<>();
        for (long number : own == null ? List.<Long>of() : own.numbers()) {
            long next = latestInBucket[place(number)] - 1;
            Entry entry;
            for (int seen = 0; seen < MAX_OF_SESSION && (entry = entry(next)) != null; seen++) {
                if (Objects.equals(entry.session, own)) {
                    found.put(next, entry);
                }
                next = previousInBucket[place(next)] - 1;
            }
        }
        for (long near = position - NEIGHBOURS; near <= position + NEIGHBOURS; near++) {
            found.computeIfAbsent(near, this::entry);
        }
        found.remove(position);
        return found.values();
    }

    private @Nullable Entry entry(long position) {
        Message message = at(position);
        return message == null ? null : new Entry(message, position, identified(sessions[place(position)]));
    }
}
