package dev.lookback.stream;

import dev.lookback.event.Hole;
import dev.lookback.support.Times;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** What reassembly is still waiting for. The stream is held back while any of it could yet turn into a hole. */
public final class PendingGaps {
    /** How long a retransmission or a fragment may take. TCP has tried four times by then. */
    public static final long PATIENCE = 16 * Times.SECOND;

    private final TreeSet<Gap> bySince =
            new TreeSet<>((a, b) -> a.since != b.since ? Long.compare(a.since, b.since) : inOrderOfOpening(a, b));
    private final TreeSet<Gap> byDeadline = new TreeSet<>(
            (a, b) -> a.deadline != b.deadline ? Long.compare(a.deadline, b.deadline) : inOrderOfOpening(a, b));

    /** Each packet asks for these two, so they are kept at hand. */
    private long earliest = Hole.FOREVER;

    private long nextDeadline = Hole.FOREVER;
    private long opened;

    /** One missing piece. The number keeps gaps with equal times apart. */
    public record Gap(long since, long deadline, long number, Runnable giveUp) {}

    private static int inOrderOfOpening(Gap a, Gap b) {
        return Long.compare(a.number, b.number);
    }

    /** Waits for something sent at or after {@code since}. Unless the gap is closed first, {@code giveUp} runs once. */
    public Gap open(long since, long deadline, Runnable giveUp) {
        Gap gap = new Gap(since, deadline, opened++, giveUp);
        bySince.add(gap);
        byDeadline.add(gap);
        earliest = Math.min(earliest, since);
        nextDeadline = Math.min(nextDeadline, deadline);
        return gap;
    }

    public void close(@Nullable Gap gap) {
        if (gap != null && bySince.remove(gap)) {
            byDeadline.remove(gap);
            earliest = bySince.isEmpty() ? Hole.FOREVER : bySince.first().since;
            nextDeadline = byDeadline.isEmpty() ? Hole.FOREVER : byDeadline.first().deadline;
        }
    }

    /** Gives up on everything that was due before {@code now}. */
    void expire(long now) {
        while (nextDeadline < now) {
            giveUp(byDeadline.first());
        }
    }

    /** Whether something that was sent at or before {@code clock} is still missing. */
    boolean reachBackTo(long clock) {
        return earliest <= clock && !bySince.isEmpty();
    }

    /** The clock that the oldest wait reaches back to; {@link Hole#FOREVER} if nothing is waited for. */
    long earliest() {
        return earliest;
    }

    void giveUpEarliest() {
        giveUp(bySince.first());
    }

    /** Stops waiting for an open gap before its deadline. */
    public void giveUp(Gap gap) {
        close(gap);
        gap.giveUp.run();
    }
}
