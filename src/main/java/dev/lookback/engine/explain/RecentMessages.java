package dev.lookback.engine.explain;

import dev.lookback.event.Message;
import dev.lookback.session.Session;
import dev.lookback.session.SessionTracker;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The latest messages of the stream, for explanations to look through. Their sessions are only worked out when an
 * explanation asks, and then once for each message.
 */
final class RecentMessages {
    static final int SIZE = 8192;
    private static final int MAX_OF_SESSION = 200;
    private static final int NEIGHBOURS = 100;

    /** A message, its position in the stream, and its session if an identifier gives it one. */
    record Entry(Message message, long position, @Nullable Session session) {}

    private final @Nullable Message[] messages = new Message[SIZE];
    private final @Nullable Session[] sessions = new Session[SIZE];
    private final SessionTracker tracker;
    private long end;

    /** The messages before this position have been given to the tracker, or are gone. */
    private long tracked;

    RecentMessages(SessionTracker tracker) {
        this.tracker = tracker;
    }

    private static int place(long position) {
        return (int) position & (SIZE - 1);
    }

    void add(Message message, long position) {
        messages[place(position)] = message;
        end = position + 1;
    }

    @Nullable
    Message at(long position) {
        return position >= 0 && position < end && position >= end - SIZE ? messages[place(position)] : null;
    }

    /** A message's session; null if no identifier gives it one. The message need not be kept any more. */
    @Nullable
    Session sessionOf(Message message, long position) {
        for (tracked = Math.max(tracked, end - SIZE); tracked < end; tracked++) {
            Message next = at(tracked);
            sessions[place(tracked)] = next == null ? null : tracker.add(next);
        }
        return identified(at(position) != null ? sessions[place(position)] : tracker.find(message));
    }

    private static @Nullable Session identified(@Nullable Session session) {
        return session == null || session.isAnonymous() ? null : session.current();
    }

    /** The latest messages of a message's session, and those next to it in the stream, as far as they are still kept. */
    List<Entry> around(Message message, long position) {
        Session own = sessionOf(message, position);
        List<Entry> found = new ArrayList<>();
        int ofSession = 0;
        for (long other = end - 1; other >= Math.max(0, end - SIZE); other--) {
            Message kept = messages[place(other)];
            Session session = identified(sessions[place(other)]);
            boolean related = own != null && own.equals(session) && ofSession++ < MAX_OF_SESSION;
            if (kept != null && other != position && (related || Math.abs(other - position) <= NEIGHBOURS)) {
                found.add(new Entry(kept, other, session));
            }
        }
        Collections.reverse(found);
        return found;
    }
}
