package dev.lookback.engine.store;

import static dev.lookback.engine.store.IntPage.PAGE_BITS;
import static dev.lookback.engine.store.IntPage.PAGE_SIZE;
import static dev.lookback.engine.store.IntPage.offset;

import dev.lookback.event.value.FieldValuesBuilder;
import dev.lookback.event.value.PackedValue;
import dev.lookback.event.value.ValueCell;
import dev.lookback.support.Times;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;

/**
 * The values that records refer to. A <em>reference</em> is an int: a small cell itself or, if its lowest bit is set, the
 * address of a {@link PackedValue}.
 *
 * <p>The messages of a call repeat its values, so a cache finds the copy that is already there. The cache may forget, and
 * equal values may have several copies: they are compared by their text. A page is dropped whole, once the last record that
 * refers to it has expired. So that one frequent value cannot hold a page for ever, an old page gives out no more references.
 */
final class ValueStore {
    /** What {@link Part#add} returns for a value that it cannot take. */
    static final int REFUSED = -1;

    private static final int MAX_VALUE_SIZE = PAGE_SIZE / 8;
    private static final int MAX_PAGES = (1 << (31 - PAGE_BITS)) - 1;
    private static final int CACHE_SIZE = 1 << 13;
    private static final Page NO_PAGE = new Page(0, new int[0], Long.MIN_VALUE);

    private static final class Page extends IntPage {
        final int number;

        /** It gives no reference to a record that lives beyond this clock. */
        final long limit;

        int used;

        /** When the latest record that refers to it came, and when the last of them expires. */
        long lastUse;

        long neededUntil = Long.MIN_VALUE;

        Page(int number, int[] ints, long limit) {
            super(ints);
            this.number = number;
            this.limit = limit;
        }
    }

    private final IntPagePool pool;
    private Page[] pages = {NO_PAGE};
    private int pagesNumbered;
    private final Deque<Integer> freeNumbers = new ArrayDeque<>();

    /** A value's hash, and its address. It is small enough to stay in the processor's cache. */
    private final long[] cache = new long[CACHE_SIZE];

    private final int[] small = new int[2];

    ValueStore(IntPagePool pool) {
        this.pool = pool;
    }

    /** Whether a reference stands for a value with the same text as this one. */
    boolean hasText(int reference, long cell, long[] words) {
        return (reference & 1) == 0
                ? ValueCell.equal(reference >>> 1, words, cell, words)
                : PackedValue.hasText(pool.ints(page(reference >>> 1)), offset(reference >>> 1), cell, words);
    }

    /** Notes that a look-up has found a value there, which the message that asked is likely to store next. */
    void found(int reference, long cell, long[] words) {
        if ((reference & 1) != 0) {
            remember(MessageStore.hash(cell, words), reference >>> 1);
        }
    }

    void addTo(FieldValuesBuilder fields, int slot, int reference) {
        if ((reference & 1) == 0) {
            small[0] = reference >>> 1;
            fields.addPacked(slot, small, 0);
        } else {
            fields.addPacked(slot, pool.ints(page(reference >>> 1)), offset(reference >>> 1));
        }
    }

    private Page page(int address) {
        return pages[address >>> PAGE_BITS];
    }

    /** The pages that one {@link MessageStore} fills, which therefore live about equally long. */
    final class Part {
        private final Deque<Page> own = new ArrayDeque<>();
        private Page current = NO_PAGE;

        /** A reference to a value, which holds from now until a later clock. */
        int add(long cell, long[] words, long now, long until) {
            if (cell >>> 31 == 0 && ValueCell.size(cell) == 0) {
                return (int) cell << 1;
            }
            int hash = MessageStore.hash(cell, words);
            long cached = cache[hash & (CACHE_SIZE - 1)];
            int address = (int) cached;
            if ((int) (cached >>> 32) != hash || !serves(address, cell, words, until)) {
                address = append(cell, words, now, until);
                if (address == REFUSED) {
                    return REFUSED;
                }
                remember(hash, address);
            }
            Page page = page(address);
            page.lastUse = now;
            page.neededUntil = Math.max(page.neededUntil, until);
            return address << 1 | 1;
        }

        /** The page may have been dropped and filled again since the address was cached. */
        private boolean serves(int address, long cell, long[] words, long until) {
            Page page = page(address);
            return until <= page.limit
                    && page.placeInFile == IntPage.NOT_IN_FILE
                    && offset(address) + PackedValue.size(cell) <= page.used
                    && PackedValue.is(pool.ints(page), offset(address), cell, words);
        }

        private int append(long cell, long[] words, long now, long until) {
            int size = PackedValue.size(cell);
            if (size > MAX_VALUE_SIZE || (current.used + size > pool.ints(current).length && !addPage(now, until))) {
                return REFUSED;
            }
            PackedValue.write(cell, words, pool.ints(current), current.used);
            current.used += size;
            return current.number << PAGE_BITS | (current.used - size);
        }

        private boolean addPage(long now, long until) {
            while (!own.isEmpty() && own.getFirst().neededUntil < now) {
                drop(own.removeFirst());
            }
            if (freeNumbers.isEmpty()) {
                if (pagesNumbered == MAX_PAGES) {
                    return false;
                }
                pages = pagesNumbered < pages.length ? pages : Arrays.copyOf(pages, 2 * pages.length);
                freeNumbers.push(pagesNumbered++);
            }
            long limit = until == Times.UNBOUNDED ? until : MessageStore.later(until, (until - now) / 4);
            current = new Page(freeNumbers.pop(), pool.takeAfter(current), limit);
            pages[current.number] = current;
            own.add(current);
            return true;
        }

        /** Drops the pages that only records up to this clock refer to. */
        void forgetUntil(long clock) {
            own.stream().filter(page -> page.lastUse <= clock).forEach(this::drop);
            own.removeIf(page -> page.lastUse <= clock);
        }

        private void drop(Page page) {
            pool.giveBack(page);
            pages[page.number] = NO_PAGE;
            freeNumbers.push(page.number);
            current = page == current ? NO_PAGE : current;
        }
    }

    private void remember(int hash, int address) {
        cache[hash & (CACHE_SIZE - 1)] = (long) hash << 32 | address;
    }
}
