package dev.lookback.engine.index;

import static dev.lookback.engine.index.PagePool.PAGE_BITS;
import static dev.lookback.engine.index.PagePool.PAGE_SIZE;

import dev.lookback.engine.index.PagePool.Page;
import dev.lookback.engine.state.MessageRef;
import dev.lookback.event.Frame;
import dev.lookback.event.Message;
import dev.lookback.event.value.Field;
import dev.lookback.event.value.FieldProjection;
import dev.lookback.event.value.FieldShape;
import dev.lookback.event.value.FieldValues;
import dev.lookback.rule.match.MessageKeys;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The entries of a {@link KeyIndex}, appended to pages of longs in order of time and dropped a page at a time. No entry
 * is an object, so that a long window costs the collector nothing. An address is a count of longs.
 */
public final class EntryLog {
    /** No entry has this address, since the first page is left out. */
    public static final long NONE = 0;

    static final int ADDRESS_BITS = 36;
    static final long ADDRESS_MASK = (1L << ADDRESS_BITS) - 1;

    private static final Page NO_PAGE = new Page(new long[0], 0, 0);

    private static final int CLOCK = 0;

    /** The position in the low 48 bits; then the number in its page, from 1, of the shape of any values; then four flags. */
    private static final int POSITION = 1;

    /** The frame's number, with its file in the top 20 bits. */
    private static final int FRAME = 2;

    /** In a linked log, the address of the entry before it with the same key. The key and any values follow. */
    private static final int LINK = 3;

    private static final long POSITION_MASK = (1L << 48) - 1;

    private final PagePool pool;

    /** Where in an entry its key starts. */
    private final int keyAt;

    /** A ring, whose size is a power of two. */
    private Page[] pages = {NO_PAGE};

    private long firstPage = 1;
    private long endPage = 1;
    private Page current = NO_PAGE;

    private int used;
    private long entries;

    EntryLog(PagePool pool, boolean linked) {
        this.keyAt = linked ? LINK + 1 : LINK;
        this.pool = pool;
    }

    /** Appends the entry for one key of a message, with the values that {@code kept} takes, and returns its address. */
    long append(
            Message message,
            long position,
            int flags,
            MessageKeys keys,
            int index,
            long previous,
            @Nullable FieldProjection kept) {
        int keySize = keys.to(index) - keys.from(index);
        int at = allocate(keyAt + keySize + (kept == null ? 0 : kept.size(message.fields())), message.clock());
        long[] words = current.words;
        words[at + CLOCK] = message.clock();
        words[at + POSITION] = (long) flags << 60 | position;
        words[at + FRAME] = (long) message.file() << 44 | message.frame();
        // In a log without links, the key takes this place.
        words[at + LINK] = previous;
        System.arraycopy(keys.words(), keys.from(index), words, at + keyAt, keySize);
        if (kept != null) {
            words[at + POSITION] |= (long) numberOf(kept.shape()) << 48;
            kept.copy(message.fields(), words, at + keyAt + keySize);
        }
        return (endPage - 1) << PAGE_BITS | (at - current.start);
    }

    /** Appends a copy of another log's entry, and returns its address. */
    long append(EntryLog other, long entry, long previous) {
        int headSize = keyAt + MessageKeys.size(other.word(entry, keyAt));
        FieldValues values = other.values(entry);
        FieldProjection all = values == null ? null : new FieldProjection(values.shape(), slot -> true);
        int at = allocate(headSize + (values == null || all == null ? 0 : all.size(values)), other.clock(entry));
        long[] words = current.words;
        System.arraycopy(other.page(entry).words, start(other.page(entry), entry), words, at, headSize);
        if (keyAt > LINK) {
            words[at + LINK] = previous;
        }
        if (values != null && all != null) {
            words[at + POSITION] =
                    (long) other.flags(entry) << 60 | (long) numberOf(values.shape()) << 48 | other.position(entry);
            all.copy(values, words, at + headSize);
        }
        return (endPage - 1) << PAGE_BITS | (at - current.start);
    }

    @SuppressWarnings("ReferenceEquality") // Only a short cut.
    private int numberOf(FieldShape shape) {
        List<FieldShape> shapes = current.shapes;
        if (shapes.isEmpty() || shapes.get(shapes.size() - 1) != shape) {
            shapes.add(shape);
        }
        return shapes.size();
    }

    /** Makes room for an entry, and returns where it starts in the current page's array. */
    private int allocate(int size, long clock) {
        if (used + size > current.size) {
            addPage(size);
        }
        current.lastClock = clock;
        current.entries++;
        entries++;
        used += size;
        return current.start + used - size;
    }

    private void addPage(int size) {
        if (endPage - firstPage == pages.length) {
            Page[] larger = new Page[2 * pages.length];
            for (long page = firstPage; page < endPage; page++) {
                larger[(int) page & (larger.length - 1)] = pages[ring(page)];
            }
            pages = larger;
        }
        current = pool.take(size);
        used = 0;
        pages[ring(endPage++)] = current;
    }

    private int ring(long page) {
        return (int) page & (pages.length - 1);
    }

    /** Drops the pages whose entries are all from before {@code clock}. */
    void dropBefore(long clock) {
        while (endPage - firstPage > 1 && pages[ring(firstPage)].lastClock < clock) {
            dropFirst();
        }
    }

    /** Drops every page. */
    void clear() {
        while (firstPage < endPage) {
            dropFirst();
        }
        current = NO_PAGE;
    }

    private void dropFirst() {
        entries -= pages[ring(firstPage)].entries;
        pool.giveBack(pages[ring(firstPage)]);
        pages[ring(firstPage++)] = NO_PAGE;
    }

    long entries() {
        return entries;
    }

    /** Whether addresses are about to run out, which takes some hundred gigabytes of entries. */
    boolean isOutOfAddresses() {
        return end() > ADDRESS_MASK / 2;
    }

    /** An address above all that it holds. */
    long end() {
        return endPage << PAGE_BITS;
    }

    /** The lowest address that it holds. */
    long start() {
        return firstPage << PAGE_BITS;
    }

    private Page page(long address) {
        return pages[ring(address >>> PAGE_BITS)];
    }

    private static int start(Page page, long address) {
        return page.start + ((int) address & (PAGE_SIZE - 1));
    }

    private long word(long address, int field) {
        Page page = page(address);
        return page.words[start(page, address) + field];
    }

    public long clock(long address) {
        return word(address, CLOCK);
    }

    public long position(long address) {
        return word(address, POSITION) & POSITION_MASK;
    }

    long previous(long address) {
        return keyAt > LINK ? word(address, LINK) : NONE;
    }

    int flags(long address) {
        return (int) (word(address, POSITION) >>> 60);
    }

    boolean hasKey(long address, MessageKeys keys, int index) {
        Page page = page(address);
        return MessageKeys.equal(page.words, start(page, address) + keyAt, keys.words(), keys.from(index));
    }

    /** The values that were kept with an entry, which last until the next is appended. */
    @Nullable
    FieldValues values(long address) {
        Page page = page(address);
        int start = start(page, address);
        int shape = (int) (page.words[start + POSITION] >>> 48) & 0xfff;
        return shape == 0
                ? null
                : new FieldValues(
                        page.shapes.get(shape - 1),
                        page.words,
                        start + keyAt + MessageKeys.size(page.words[start + keyAt]));
    }

    public MessageRef mark(long address) {
        long frame = word(address, FRAME);
        return new MessageRef(
                position(address),
                clock(address),
                new Frame((int) (frame >>> 44), frame & ((1L << 44) - 1)),
                flags(address) >> 1 == PatternIndex.INTACT.indexOf(Field.Depth.PACKED_BODY));
    }
}
