package dev.lookback.session;

import dev.lookback.support.Times;

/** An identifier's present use: the session that it stands for, and until when. */
final class Binding {
    private static final long OPEN = Long.MAX_VALUE;

    /** A released identifier still draws late and repeated messages for this long. */
    private static final long LINGER = 32 * Times.SECOND;

    /** How far probes may put a message before the one that it follows. */
    private static final long SKEW = Times.SECOND;

    final SessionKey key;
    private Session session;
    private long idle;
    private long deadline = OPEN;
    private long assignmentDue = Long.MIN_VALUE;

    /** A bit for each protocol that has used the identifier and not released it. */
    private long holders;

    Binding(SessionKey key, Session session) {
        this.key = key;
        this.session = session;
    }

    Session session() {
        session = session.current();
        return session;
    }

    void hold(long protocol, long idleLimit) {
        holders |= protocol;
        idle = Math.max(idle, idleLimit);
    }

    /** Ends it at a fixed time, however busy its session is. */
    void endAt(long clock) {
        deadline = clock;
    }

    void release(long protocol, long clock) {
        holders &= ~protocol;
        if (holders == 0) {
            deadline = clock + LINGER;
        }
    }

    /** Ends it at once, because the value now stands for another session. */
    void revoke() {
        holders = 0;
        deadline = Long.MIN_VALUE;
    }

    /** Notes that its first message was not the one that gives it out. */
    void seenUnassignedAt(long clock) {
        assignmentDue = clock + SKEW;
    }

    void assigned() {
        assignmentDue = Long.MIN_VALUE;
    }

    /** Whether a message that gives it out now belongs to this use, and was only captured out of order. */
    boolean cameEarly(long clock) {
        return clock <= assignmentDue;
    }

    boolean isHeldBy(long protocol) {
        return (holders & protocol) != 0;
    }

    boolean isHeldOnlyBy(long protocol) {
        return holders == protocol;
    }

    boolean isReleased() {
        return holders == 0;
    }

    boolean hasExpired(long clock) {
        return deadline == OPEN ? clock - session().lastClock > idle : clock > deadline;
    }
}
