package dev.lookback.stream;

import dev.lookback.event.Hole;
import dev.lookback.support.Times;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** What reassembly is still waiting for. The stream is held back while any of it could yet turn into a hole. */
public final class PendingGaps {
    /** How long a retransmission or a fragment may take. TCP has tried four times by then. */
    public static final long PATIENCE = 16 * Times.SECOND;

    private final TreeSet<Gap> bySince = new TreeSet<>((a, b) -> compare(a.since, b.since, a, b));
    private final TreeSet<Gap> byDeadline = new TreeSet<>((a, b) -> compare(a.deadline, b.deadline, a, b));
    private long opened;

    /** One thing waited for. */
    public static final class Gap {
        private final long since;
        private final long deadline;
        private final long number;
        private final Runnable giveUp;

        private Gap(long since, long deadline, long number, Runnable giveUp) {
            this.since = since;
            this.deadline = deadline;
            this.number = number;
            this.giveUp = giveUp;
        }
    }

    private static int compare(long timeOfA, long timeOfB, Gap a, Gap b) {
        return timeOfA != timeOfB ? Long.compare(timeOfA, timeOfB) : Long.compare(a.number, b.number);
    }

    /** Waits for something sent at or after {@code since}. Unless the gap is closed first, {@code giveUp} runs once. */
    public Gap open(long since, long deadline, Runnable giveUp) {
        Gap gap = new Gap(since, deadline, opened++, giveUp);
        bySince.add(gap);
        byDeadline.add(gap);
        return gap;
    }

    public void close(@Nullable Gap gap) {
        if (gap != null) {
            bySince.remove(gap);
            byDeadline.remove(gap);
        }
    }

    /** Gives up on everything that was due before {@code now}. */
    void expire(long now) {
        while (!byDeadline.isEmpty() && byDeadline.first().deadline < now) {
            giveUp(byDeadline.first());
        }
    }

    /** Whether something from {@code clock} or before is waited for. */
    boolean reachBackTo(long clock) {
        return !bySince.isEmpty() && bySince.first().since <= clock;
    }

    /** The clock that the oldest wait reaches back to; {@link Hole#FOREVER} if nothing is waited for. */
    long earliest() {
        return bySince.isEmpty() ? Hole.FOREVER : bySince.first().since;
    }

    void giveUpEarliest() {
        giveUp(bySince.first());
    }

    private void giveUp(Gap gap) {
        close(gap);
        gap.giveUp.run();
    }
}
