package dev.lookback.input.capture;

/**
 * Packets that the capturing host says it dropped.
 *
 * @param since the earliest time they can be from; negative if that is the start of the capture
 * @param until the latest; negative if that is the time of the last packet read
 */
public record DroppedPackets(long count, long since, long until) {
    /** These and later ones, as one. */
    DroppedPackets and(DroppedPackets later) {
        long total = count + Math.min(later.count, Long.MAX_VALUE - count);
        return new DroppedPackets(
                total, Math.min(since, later.since), until < 0 || later.until < 0 ? -1 : Math.max(until, later.until));
    }
}
