package dev.lookback.procedure;

import static java.util.Objects.requireNonNull;

import dev.lookback.event.Message;
import dev.lookback.rule.match.MapKey;
import org.jspecify.annotations.Nullable;

/**
 * A request on one hop that waits for its answer. It is linked into a queue by deadline, and into a stack of the
 * requests with its key, so that it can leave both in constant time.
 */
final class WaitingRequest {
    /** Requests that all wait equally long, so that the order of arrival is the order of the deadlines. */
    static final class Queue {
        private @Nullable WaitingRequest first;
        private @Nullable WaitingRequest last;

        void add(WaitingRequest request, long deadline) {
            request.queue = this;
            request.deadline = deadline;
            request.previous = last;
            request.next = null;
            if (last == null) {
                first = request;
            } else {
                last.next = request;
            }
            last = request;
        }

        private void remove(WaitingRequest request) {
            if (request.previous == null) {
                first = request.next;
            } else {
                request.previous.next = request.next;
            }
            if (request.next == null) {
                last = request.previous;
            } else {
                request.next.previous = request.previous;
            }
            // A dead request in the old generation would otherwise keep all later ones from being collected.
            request.previous = null;
            request.next = null;
        }

        boolean isEmpty() {
            return first == null;
        }

        WaitingRequest first() {
            return requireNonNull(first);
        }

        long nextDeadline() {
            return first == null ? Long.MAX_VALUE : first.deadline;
        }
    }

    final Message message;
    final long position;
    final MapKey key;

    /** Whether the capture cut it so that its answer may not be recognised. */
    final boolean doubtful;

    /** Null if its procedure is not counted. */
    final @Nullable Attempt attempt;

    /** The answers with its key that came just before it. */
    EarlyAnswers.@Nullable Early early;

    boolean hasAnswer;

    /** Whether its sender repeated it. {@link #transmissions} also counts a like request from another node. */
    boolean resent;

    int transmissions = 1;

    private long deadline;
    private @Nullable Queue queue;
    private @Nullable WaitingRequest previous;
    private @Nullable WaitingRequest next;
    private @Nullable WaitingRequest older;
    private @Nullable WaitingRequest newer;

    WaitingRequest(Message message, long position, MapKey key, boolean doubtful, @Nullable Attempt attempt) {
        this.message = message;
        this.position = position;
        this.key = key;
        this.doubtful = doubtful;
        this.attempt = attempt;
    }

    boolean hasTypeOf(Message other) {
        return message.type().name().equals(other.type().name());
    }

    long deadline() {
        return deadline;
    }

    void leaveQueue() {
        requireNonNull(queue).remove(this);
    }

    @Nullable
    WaitingRequest older() {
        return older;
    }

    void stackOn(@Nullable WaitingRequest top) {
        older = top;
        if (top != null) {
            top.newer = this;
        }
    }

    /** Leaves the stack of its key, and returns whether it was on top. */
    boolean unstack() {
        if (older != null) {
            older.newer = newer;
        }
        if (newer != null) {
            newer.older = older;
        }
        return newer == null;
    }
}
