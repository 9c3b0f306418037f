package dev.lookback.procedure;

import static java.util.Objects.requireNonNull;

import dev.lookback.event.Message;
import dev.lookback.event.MessagePacker;
import org.jspecify.annotations.Nullable;

/**
 * A request on one hop that waits for its answer. It is linked into a queue by deadline and into two {@link RequestIndex}es,
 * so that it can leave all in constant time. In an outage there are hundreds of thousands, so it is kept small: 72 bytes
 * and its packed message.
 */
final class WaitingRequest {
    /** Requests that all wait equally long, so that the order of arrival is the order of the deadlines. */
    static final class Queue {
        /** The newest requests are not packed, as most of them are answered soon. */
        static final int UNPACKED = 2048;

        /** Packing is done each time that this many requests have been added. */
        private static final int BATCH = 2048;

        private final MessagePacker packer;
        private @Nullable WaitingRequest first;
        private @Nullable WaitingRequest last;
        private int size;
        private int added;

        Queue(MessagePacker packer) {
            this.packer = packer;
        }

        void add(WaitingRequest request, long deadline) {
            request.deadline = deadline;
            request.previous = last;
            if (last == null) {
                first = request;
            } else {
                last.next = request;
            }
            last = request;
            size++;
            if (++added % BATCH == 0 && size > UNPACKED) {
                packOlder();
            }
        }

        private void packOlder() {
            WaitingRequest request = last;
            for (int i = 0; request != null && i < UNPACKED + BATCH; i++, request = request.previous) {
                if (i >= UNPACKED && request.differences == null) {
                    Message model = packer.modelFor(request.message);
                    request.differences = packer.pack(request.message, model);
                    request.message = model;
                }
            }
        }

        void remove(WaitingRequest request) {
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
            size--;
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

    /** What only few requests have. */
    private static final class Ties {
        @Nullable
        Attempt attempt;

        EarlyAnswers.@Nullable Early early;

        /** The stack of the requests with one key. */
        @Nullable
        WaitingRequest older;

        @Nullable
        WaitingRequest newer;
    }

    final long position;
    final int hash;

    /** Whether the capture cut it so that its answer may not be recognised. */
    final boolean doubtful;

    boolean hasAnswer;

    /** Whether its sender repeated it. {@link #transmissions} also counts a like request from another node. */
    boolean resent;

    int transmissions = 1;

    /** Whether later copies can find it as the first request of their attempt, and by what hash. */
    boolean leadsAttempt;

    int attemptHash;

    @Nullable
    WaitingRequest nextByKey;

    @Nullable
    WaitingRequest nextByAttempt;

    /** Once it is packed, this is the model that its {@link #differences} refer to. */
    private Message message;

    private byte @Nullable [] differences;
    private long deadline;
    private @Nullable WaitingRequest previous;
    private @Nullable WaitingRequest next;
    private @Nullable Ties ties;

    WaitingRequest(Message message, long position, int hash, boolean doubtful) {
        this.message = message;
        this.position = position;
        this.hash = hash;
        this.doubtful = doubtful;
    }

    Message message(MessagePacker packer) {
        return differences == null ? message : packer.unpack(message, differences);
    }

    boolean hasTypeOf(Message other) {
        return message.type().name().equals(other.type().name());
    }

    long deadline() {
        return deadline;
    }

    private Ties ties() {
        if (ties == null) {
            ties = new Ties();
        }
        return ties;
    }

    /** Null as long as it is the only message that is known of its attempt. */
    @Nullable
    Attempt attempt() {
        return ties == null ? null : ties.attempt;
    }

    void setAttempt(Attempt attempt) {
        ties().attempt = attempt;
    }

    /** The answers with its key that came just before it. */
    EarlyAnswers.@Nullable Early early() {
        return ties == null ? null : ties.early;
    }

    void setEarly(EarlyAnswers.@Nullable Early early) {
        if (early != null || ties != null) {
            ties().early = early;
        }
    }

    @Nullable
    WaitingRequest older() {
        return ties == null ? null : ties.older;
    }

    void stackOn(WaitingRequest top) {
        ties().older = top;
        top.ties().newer = this;
    }

    /** Leaves the stack of its key, and returns whether it was on top. */
    boolean unstack() {
        if (ties == null) {
            return true;
        }
        if (ties.older != null) {
            ties.older.ties().newer = ties.newer;
        }
        if (ties.newer != null) {
            ties.newer.ties().older = ties.older;
        }
        return ties.newer == null;
    }
}
