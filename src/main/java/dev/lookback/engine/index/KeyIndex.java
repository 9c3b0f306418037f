package dev.lookback.engine.index;

import static dev.lookback.engine.index.EntryLog.ADDRESS_BITS;
import static dev.lookback.engine.index.EntryLog.ADDRESS_MASK;

import dev.lookback.engine.store.SlotTable;
import dev.lookback.event.Message;
import dev.lookback.event.value.FieldProjection;
import dev.lookback.rule.match.MessageKeys;
import dev.lookback.support.Times;
import java.util.Arrays;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/**
 * An exact hash index from a key to the latest messages that had it.
 *
 * <p>Entries go into an {@link EntryLog}, where need be each linked to the one before it with the same key. An open-addressed table
 * holds, for each key, part of its hash and the address of its latest entry. Expiry is free: when the log drops a page,
 * the addresses into it are simply dead, and their slots are cleared the next time the table fills up. Where a few keys
 * recur within a long window, superseded entries would pile up instead, so the log is then copied without them.
 */
public final class KeyIndex {

    /** How many messages are filed between two rounds of dropping pages. */
    private static final int DROP_EVERY = 16;

    private final PagePool pool;
    private EntryLog log;
    private long[] table = new long[SlotTable.MIN_SIZE];
    private int usedSlots;
    private int added;
    private long retention;
    private int depth = 1;

    public KeyIndex(PagePool pool) {
        this.pool = pool;
        this.log = new EntryLog(pool, false);
    }

    /** Makes it keep at least the latest {@code count} entries of each key, for at least the given time. It must be empty. */
    void retain(long window, int count) {
        retention = Math.max(retention, window);
        depth = Math.max(depth, count);
        log = new EntryLog(pool, depth > 1);
    }

    public EntryLog log() {
        return log;
    }

    /** The address of the latest entry with this key, or {@link EntryLog#NONE}. It may be older than the window. */
    long latest(MessageKeys keys, int index) {
        return table[slot(keys, index)] & ADDRESS_MASK;
    }

    boolean isEmpty() {
        return usedSlots == 0;
    }

    /** The entry before this one with the same key, or {@link EntryLog#NONE}. */
    long previous(long address) {
        long previous = log.previous(address);
        return previous >= log.start() ? previous : EntryLog.NONE;
    }

    /** The slot of a key, or the empty one where it would go. */
    private int slot(MessageKeys keys, int index) {
        int tag = keys.hash(index) >>> 4;
        int mask = table.length - 1;
        for (int at = tag & mask; ; at = (at + 1) & mask) {
            long slot = table[at];
            if (slot == 0
                    || (slot >>> ADDRESS_BITS == tag && isLive(slot) && log.hasKey(slot & ADDRESS_MASK, keys, index))) {
                return at;
            }
        }
    }

    private boolean isLive(long slot) {
        return (slot & ADDRESS_MASK) >= log.start();
    }

    /** Files a message under each of its keys, with up to four bits of flags and perhaps some of its values. */
    void add(MessageKeys keys, Message message, long position, int flags, @Nullable FieldProjection kept) {
        for (int k = 0; k < keys.count(); k++) {
            int at = slot(keys, k);
            long previous = table[at] & ADDRESS_MASK;
            // A field may have the same value twice.
            if (k > 0 && previous != EntryLog.NONE && log.position(previous) == position) {
                continue;
            }
            table[at] = (long) (keys.hash(k) >>> 4) << ADDRESS_BITS
                    | log.append(message, position, flags, keys, k, previous, kept);
            if (previous == EntryLog.NONE && ++usedSlots * 8L > table.length * 5L) {
                sweep();
            }
        }
        if (++added % DROP_EVERY == 0) {
            dropExpired(message.clock());
        }
    }

    private void dropExpired(long clock) {
        if (retention != Times.UNBOUNDED) {
            log.dropBefore(clock - retention);
        }
        if (log.entries() > 3L * usedSlots * depth + 4096 || log.isOutOfAddresses()) {
            compact();
        }
    }

    /** Clears the dead slots. */
    private void sweep() {
        usedSlots = SlotTable.count(table, this::isLive);
        table = SlotTable.swept(table, usedSlots * 5 / 2, this::isLive, slot -> (int) (slot >>> ADDRESS_BITS));
    }

    private void compact() {
        sweep();
        LongStream.Builder wanted = LongStream.builder();
        for (long slot : table) {
            long address = slot & ADDRESS_MASK;
            for (int kept = 0; kept < depth && address != EntryLog.NONE; kept++, address = previous(address)) {
                wanted.add(address);
            }
        }
        long[] before = wanted.build().sorted().toArray();
        long[] after = new long[before.length];
        EntryLog compacted = new EntryLog(pool, depth > 1);
        for (int i = 0; i < before.length; i++) {
            int previous = Arrays.binarySearch(before, log.previous(before[i]));
            after[i] = compacted.append(log, before[i], previous < 0 ? EntryLog.NONE : after[previous]);
        }
        for (int at = 0; at < table.length; at++) {
            if (table[at] != 0) {
                table[at] = (table[at] & ~ADDRESS_MASK) | after[Arrays.binarySearch(before, table[at] & ADDRESS_MASK)];
            }
        }
        log.clear();
        log = compacted;
    }

    /** Drops the pages whose entries are all from this clock or before. */
    void forgetUntil(long clock) {
        log.dropBefore(clock + 1);
        sweep();
    }

    public void clear() {
        log.clear();
        table = new long[SlotTable.MIN_SIZE];
        usedSlots = 0;
    }
}
