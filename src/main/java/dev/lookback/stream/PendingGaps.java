package dev.lookback.stream;

import dev.lookback.event.Hole;
import dev.lookback.support.Times;
import java.util.Comparator;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** What reassembly is still waiting for. The stream is held back while any of it could yet turn into a hole. */
public final class PendingGaps {
    /** How long a retransmission or a fragment may take. TCP has tried four times by then. */
    public static final long PATIENCE = 16 * Times.SECOND;

    private final TreeSet<Gap> bySince =
            new TreeSet<>(Comparator.comparingLong(Gap::since).thenComparingLong(Gap::number));
    private final TreeSet<Gap> byDeadline =
            new TreeSet<>(Comparator.comparingLong(Gap::deadline).thenComparingLong(Gap::number));
    private long opened;

    /** One missing piece. The number keeps gaps with equal times apart. */
    public record Gap(long since, long deadline, long number, Runnable giveUp) {}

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

    /** Whether something that was sent at or before {@code clock} is still missing. */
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
