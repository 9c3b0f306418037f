package dev.lookback.engine;

import dev.lookback.event.Bytes;
import dev.lookback.event.Fields;
import dev.lookback.event.Message;
import dev.lookback.event.Times;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/**
 * An exact hash index from a key to the latest messages that had it.
 *
 * <p>Entries go into an {@link EntryLog}, each linked to the one before it with the same key. An open-addressed table
 * holds, for each key, part of its hash and the address of its latest entry. Expiry is free: when the log drops a page,
 * the addresses into it are simply dead, and their slots are cleared the next time the table fills up. Where a few keys
 * recur within a long window, superseded entries would pile up instead, so the log is then copied without them.
 */
final class KeyIndex {
    /** The entry has the values that a {@code require} reads. */
    private static final int HAS_VALUES = 8;

    private static final int ADDRESS_BITS = 36;
    private static final long ADDRESS_MASK = (1L << ADDRESS_BITS) - 1;
    private static final int SMALLEST_TABLE = 64;

    private EntryLog log = new EntryLog();
    private long[] table = new long[SMALLEST_TABLE];

    @SuppressWarnings("UnusedVariable") // Keeps the compiler from dropping the read.
    private long touched;

    private int usedSlots;
    private long retention;
    private int depth = 1;

    /** Makes it keep at least the latest {@code count} entries of each key, for at least the given time. */
    void retain(long window, int count) {
        retention = Math.max(retention, window);
        depth = Math.max(depth, count);
    }

    EntryLog log() {
        return log;
    }

    /** The address of the latest entry with this key, or {@link EntryLog#NONE}. It may be older than the window. */
    long latest(Keys keys, int index) {
        return table[slot(keys.hash(index), keys.bytes(), keys.from(index), keys.to(index))] & ADDRESS_MASK;
    }

    /** Brings the part of the table for a hash into the processor's cache. */
    void touch(int hash) {
        touched = table[(hash >>> 4) & (table.length - 1)];
    }

    /** The entry before this one with the same key, or {@link EntryLog#NONE}. */
    long previous(long address) {
        long previous = log.previous(address);
        return log.holds(previous) ? previous : EntryLog.NONE;
    }

    /** The slot of a key, or the empty one where it would go. */
    private int slot(int hash, byte[] key, int from, int to) {
        int tag = hash >>> 4;
        int mask = table.length - 1;
        for (int at = tag & mask; ; at = (at + 1) & mask) {
            long slot = table[at];
            long address = slot & ADDRESS_MASK;
            if (slot == 0
                    || (slot >>> ADDRESS_BITS == tag
                            && log.holds(address)
                            && Bytes.equal(
                                    log.page(address), log.keyFrom(address), log.keyTo(address), key, from, to))) {
                return at;
            }
        }
    }

    /** Files a message under each of its keys, with up to three bits of flags and perhaps some of its values. */
    void add(Keys keys, Message message, long position, int flags, @Nullable Fields values) {
        for (int k = 0; k < keys.count(); k++) {
            int at = slot(keys.hash(k), keys.bytes(), keys.from(k), keys.to(k));
            long previous = table[at] & ADDRESS_MASK;
            // A field may have the same value twice.
            if (k > 0 && previous != EntryLog.NONE && log.position(previous) == position) {
                continue;
            }
            long address = log.append(
                    message.clock(),
                    position,
                    EntryLog.packFrame(message),
                    previous,
                    values == null ? flags : flags | HAS_VALUES,
                    keys.bytes(),
                    keys.from(k),
                    keys.to(k),
                    values == null ? 0 : values.sizeInBytes());
            if (values != null) {
                values.writeTo(log.page(address), log.extraAt(address));
            }
            point(at, keys.hash(k), address);
        }
        if (retention != Times.UNBOUNDED) {
            log.dropBefore(message.clock() - retention);
        }
        if (log.entries() > 3L * usedSlots * depth + 4096 || log.isWornOut()) {
            compact();
        }
    }

    private void point(int at, int hash, long address) {
        boolean fresh = table[at] == 0;
        table[at] = (long) (hash >>> 4) << ADDRESS_BITS | address;
        if (fresh && ++usedSlots * 8L > table.length * 5L) {
            rebuildTable();
        }
    }

    int flags(long address) {
        return log.flags(address) & ~HAS_VALUES;
    }

    Fields values(long address) {
        return Fields.readFrom(log.page(address), log.extraAt(address));
    }

    private void rebuildTable() {
        usedSlots = 0;
        for (long slot : table) {
            usedSlots += log.holds(slot & ADDRESS_MASK) ? 1 : 0;
        }
        long[] fresh = new long[Math.max(SMALLEST_TABLE, Integer.highestOneBit(usedSlots * 5 / 2) * 2)];
        for (long slot : table) {
            if (log.holds(slot & ADDRESS_MASK)) {
                int at = (int) (slot >>> ADDRESS_BITS) & (fresh.length - 1);
                while (fresh[at] != 0) {
                    at = (at + 1) & (fresh.length - 1);
                }
                fresh[at] = slot;
            }
        }
        table = fresh;
    }

    private void compact() {
        LongStream.Builder live = LongStream.builder();
        for (long slot : table) {
            long address = log.holds(slot & ADDRESS_MASK) ? slot & ADDRESS_MASK : EntryLog.NONE;
            for (int kept = 0; kept < depth && address != EntryLog.NONE; kept++, address = previous(address)) {
                live.add(address);
            }
        }
        EntryLog old = log;
        log = new EntryLog();
        table = new long[table.length];
        usedSlots = 0;
        live.build().sorted().forEach(address -> copy(old, address));
    }

    private void copy(EntryLog old, long entry) {
        byte[] page = old.page(entry);
        int from = old.keyFrom(entry);
        int to = old.keyTo(entry);
        int hash = Keys.hash(page, from, to);
        int at = slot(hash, page, from, to);
        int extra = (old.flags(entry) & HAS_VALUES) == 0
                ? 0
                : Fields.readFrom(page, old.extraAt(entry)).sizeInBytes();
        long address = log.append(
                old.clock(entry),
                old.position(entry),
                old.frame(entry),
                table[at] & ADDRESS_MASK,
                old.flags(entry),
                page,
                from,
                to,
                extra);
        System.arraycopy(page, old.extraAt(entry), log.page(address), log.extraAt(address), extra);
        point(at, hash, address);
    }
}
