package dev.lookback.engine.store;

import dev.lookback.rule.match.KeyTerm;

/**
 * A term that the keys of some patterns share, such as the Call-ID. The records with one of its values form a
 * <em>chain</em>, and an open-addressed table holds the latest record of each chain.
 *
 * <p>The table knows only hashes, so a chain may mix values. Expiry is free: when the log drops a page, the addresses into
 * it are simply dead, and their slots are cleared the next time the table fills up.
 */
final class Anchor {
    /** No chain is longer, so a look-up takes constant time. */
    static final int MAX_LENGTH = 32;

    /** A slot holds the upper bits of a hash, then the length of its chain, then the address. */
    private static final int LENGTH_BITS = 6;

    final KeyTerm term;
    final int number;
    private final RecordLog log;
    private long[] table = new long[SlotTable.MIN_SIZE];
    private int usedSlots;
    private int endAtSweep;

    Anchor(KeyTerm term, int number, RecordLog log) {
        this.term = term;
        this.number = number;
        this.log = log;
        this.endAtSweep = log.end();
    }

    /** The slot of a hash, or the empty one where it would go. */
    int slot(int hash) {
        int tag = hash >>> LENGTH_BITS;
        int mask = table.length - 1;
        int at = tag & mask;
        while (table[at] != 0 && tag(table[at]) != tag) {
            at = (at + 1) & mask;
        }
        return at;
    }

    private static int tag(long slot) {
        return (int) (slot >>> (32 + LENGTH_BITS));
    }

    /** The length of a slot's chain, some of which may have expired; 0 if all of it has. */
    int length(int slot) {
        return isLive(table[slot]) ? (int) (table[slot] >>> 32) & ((1 << LENGTH_BITS) - 1) : 0;
    }

    private boolean isLive(long slot) {
        return slot != 0 && log.holdsBelow((int) slot, log.end());
    }

    /** The address of the latest record of a chain that has one. */
    int latest(int slot) {
        return (int) table[slot];
    }

    /** Makes a record the latest of its chain, and returns the one before it; its own address if there is none. */
    int link(int slot, int hash, int address) {
        int length = length(slot);
        int previous = length == 0 ? address : latest(slot);
        usedSlots += table[slot] == 0 ? 1 : 0;
        table[slot] =
                ((long) (hash >>> LENGTH_BITS) << LENGTH_BITS | (length + 1)) << 32 | Integer.toUnsignedLong(address);
        if (usedSlots * 4L > table.length * 3L) {
            sweep();
        }
        return previous;
    }

    /** Clears dead addresses before the log gives them out again. */
    void sweepIfDue() {
        if (log.end() - endAtSweep >= RecordLog.MAX_SIZE) {
            sweep();
        }
    }

    /** Clears the dead slots. */
    void sweep() {
        usedSlots = SlotTable.count(table, this::isLive);
        table = SlotTable.swept(table, usedSlots * 3 / 2, this::isLive, Anchor::tag);
        endAtSweep = log.end();
    }
}
