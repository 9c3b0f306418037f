package dev.lookback.capture;

/**
 * Packets that the capturing host says it dropped.
 *
 * @param since the earliest time they can be from; negative if that is the start of the file
 * @param until the latest; negative if that is the time of the last packet read
 */
public record Drops(long count, long since, long until) {}
