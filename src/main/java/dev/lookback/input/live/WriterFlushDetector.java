package dev.lookback.input.live;

import dev.lookback.support.Times;

/**
 * Judges from the size and timing of reads whether the writer of a stream flushes each packet, and with what delay.
 * Only then does silence on the stream mean that the link is quiet. In any doubt, silence means nothing.
 */
public final class WriterFlushDetector {
    /** A packet that is older than this when it is read is from a replay, or from a host with another clock. */
    private static final long FRESH = 5 * Times.SECOND;

    private static final long PROMPT = 400 * Times.MILLISECOND;
    private static final long MARGIN = 400 * Times.MILLISECOND;
    /** Without --immediate-mode, tcpdump gets its packets from the kernel once a second. */
    private static final long BATCHING = Times.SECOND;

    private static final int BLOCK = 512;
    private static final int SMALLEST_BUFFER = 4096;
    private static final int USUAL_PACKET = 1600;

    private long bytes;
    private int lastRead;
    private boolean flushes;
    private boolean waited;
    private boolean fresh;
    private boolean deliversOften;
    private long readAt;
    private long wokeAt;
    private long arrivedAt;
    private long worstLag;

    void read(int count, long now) {
        readAt = now;
        wokeAt = waited ? now : wokeAt;
        waited = false;
        bytes += count;
        lastRead = count;
    }

    public long readAt() {
        return readAt;
    }

    /**
     * Notes that there was nothing to read. So if the next packet is old, the writer delayed it and not this reader.
     */
    void waited() {
        waited = true;
    }

    public void packet(long time) {
        fresh = Math.abs(readAt - time) < FRESH;
        flushes |= lastRead < SMALLEST_BUFFER - USUAL_PACKET;
        if (wokeAt != arrivedAt) {
            worstLag = Math.max(worstLag, wokeAt - time);
            deliversOften |= wokeAt - arrivedAt < BATCHING / 2;
            arrivedAt = wokeAt;
        }
    }

    /** The time up to which the stream is complete, if it had nothing to read at {@code emptyAt}; else negative. */
    public long completeUntil(long emptyAt) {
        // A buffer is written out when it is full (C, Go), or when the next packet would not fit (Java, Python).
        boolean nearlyFull =
                Math.max(SMALLEST_BUFFER, 2L * Integer.highestOneBit(lastRead - 1)) - lastRead < USUAL_PACKET;
        if (!fresh || worstLag >= FRESH || bytes % BLOCK == 0 || (nearlyFull && !flushes)) {
            return -1;
        }
        return emptyAt - MARGIN - (deliversOften && worstLag < PROMPT ? worstLag : Math.max(BATCHING, worstLag));
    }
}
