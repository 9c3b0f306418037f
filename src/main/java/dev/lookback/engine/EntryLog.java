package dev.lookback.engine;

import dev.lookback.event.Bytes;
import dev.lookback.event.Frame;
import dev.lookback.event.Message;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * The entries of a {@link KeyIndex}, appended to pages of bytes in order of time and dropped a page at a time. Nothing
 * in it is an object, so that a long window costs the collector nothing. An address is a count of 8-byte words.
 */
final class EntryLog {
    /** No entry has this address, since the first page is left out. */
    static final long NONE = 0;

    private static final int WORDS_PER_PAGE_BITS = 11;
    private static final int PAGE_SIZE = 8 << WORDS_PER_PAGE_BITS;
    private static final byte[] NO_PAGE = {};

    private static final int CLOCK = 0;
    private static final int POSITION = 8;
    /** The frame's number, with its file in the top 20 bits. */
    private static final int FRAME = 16;
    /** The address of the entry before it with the same key in the low 36 bits, then the key's length, then the flags. */
    private static final int LINK = 24;

    private static final int KEY = 32;
    private static final long ADDRESS_MASK = (1L << 36) - 1;

    private byte[][] pages = new byte[4][];
    private long[] lastClocks = new long[4];
    private int[] counts = new int[4];
    private long firstPage = 1;
    private long endPage = 1;
    private byte[] current = NO_PAGE;
    /** The page that was dropped last. Using it again keeps a steady window from making garbage. */
    private byte[] spare = NO_PAGE;

    private int used;
    private long entries;

    /** Appends an entry with room for {@code extra} bytes after its key, and returns its address. */
    long append(
            long clock, long position, long frame, long previous, int flags, byte[] key, int from, int to, int extra) {
        int size = KEY + ((to - from + 7) & ~7) + extra;
        if (used + size > current.length) {
            addPage(size);
        }
        Bytes.putWord(current, used + CLOCK, clock);
        Bytes.putWord(current, used + POSITION, position);
        Bytes.putWord(current, used + FRAME, frame);
        Bytes.putWord(current, used + LINK, (long) flags << 60 | (long) (to - from) << 36 | previous);
        System.arraycopy(key, from, current, used + KEY, to - from);
        long address = (endPage - 1) << WORDS_PER_PAGE_BITS | used >>> 3;
        used += size;
        lastClocks[ring(endPage - 1)] = clock;
        counts[ring(endPage - 1)]++;
        entries++;
        return address;
    }

    private void addPage(int size) {
        if (endPage - firstPage == pages.length) {
            // The ring is full, so doubling it by repetition leaves every page where its number says.
            pages = Stream.concat(Arrays.stream(pages), Arrays.stream(pages)).toArray(byte[][]::new);
            lastClocks = LongStream.concat(Arrays.stream(lastClocks), Arrays.stream(lastClocks))
                    .toArray();
            counts = IntStream.concat(Arrays.stream(counts), Arrays.stream(counts))
                    .toArray();
            for (long page = endPage; page < firstPage + pages.length; page++) {
                pages[ring(page)] = NO_PAGE;
            }
        }
        current = size <= PAGE_SIZE && spare.length == PAGE_SIZE ? spare : new byte[Math.max(PAGE_SIZE, size)];
        spare = NO_PAGE;
        used = 0;
        pages[ring(endPage)] = current;
        counts[ring(endPage)] = 0;
        endPage++;
    }

    private int ring(long page) {
        return (int) page & (pages.length - 1);
    }

    /** Drops the pages whose entries are all from before {@code clock}. */
    void dropBefore(long clock) {
        while (endPage - firstPage > 1 && lastClocks[ring(firstPage)] < clock) {
            entries -= counts[ring(firstPage)];
            spare = pages[ring(firstPage)];
            pages[ring(firstPage++)] = NO_PAGE;
        }
    }

    long entries() {
        return entries;
    }

    /** Whether addresses are about to run out, which takes some hundred gigabytes of entries. */
    boolean isWornOut() {
        return endPage << WORDS_PER_PAGE_BITS > ADDRESS_MASK / 2;
    }

    boolean holds(long address) {
        return address >>> WORDS_PER_PAGE_BITS >= firstPage;
    }

    byte[] page(long address) {
        return pages[ring(address >>> WORDS_PER_PAGE_BITS)];
    }

    private static int offset(long address) {
        return ((int) address << 3) & (PAGE_SIZE - 1);
    }

    private long word(long address, int field) {
        return Bytes.word(page(address), offset(address) + field);
    }

    long clock(long address) {
        return word(address, CLOCK);
    }

    long position(long address) {
        return word(address, POSITION);
    }

    long frame(long address) {
        return word(address, FRAME);
    }

    long previous(long address) {
        return word(address, LINK) & ADDRESS_MASK;
    }

    int flags(long address) {
        return (int) (word(address, LINK) >>> 60);
    }

    int keyFrom(long address) {
        return offset(address) + KEY;
    }

    int keyTo(long address) {
        return keyFrom(address) + ((int) (word(address, LINK) >>> 36) & 0xffffff);
    }

    /** Where in its page the bytes after an entry's key start. */
    int extraAt(long address) {
        return (keyTo(address) + 7) & ~7;
    }

    static long packFrame(Message message) {
        return (long) message.file() << 44 | message.frame();
    }

    Mark mark(long address) {
        long frame = frame(address);
        return new Mark(position(address), clock(address), new Frame((int) (frame >>> 44), frame & ((1L << 44) - 1)));
    }
}
