package dev.lookback.engine.store;

import static dev.lookback.engine.store.IntPage.PAGE_BITS;
import static dev.lookback.engine.store.IntPage.PAGE_SIZE;
import static dev.lookback.engine.store.IntPage.offset;

import dev.lookback.event.Frame;
import dev.lookback.event.Message;

/**
 * The records of a {@link MessageStore}, appended to pages of ints in order of time and dropped a page at a time. An
 * address is a count of ints. It wraps around, so addresses are compared by their distance from the oldest.
 */
final class RecordLog {
    static final int MAX_LAYOUTS = 1 << 14;

    /** How many ints a record starts with. Its {@link RecordLayout} tells what follows. */
    static final int HEADER = 4;

    /** The number of its layout in the upper bits, and its position. Position and clock count from the page's first record. */
    private static final int POSITION = 0;

    private static final int POSITION_BITS = 18;
    private static final int CLOCK_LOW = 1;

    /** The number of its file in the upper 16 bits, and bits 32 to 47 of its clock. */
    private static final int CLOCK_HIGH = 2;

    private static final int FRAME = 3;

    /** A quarter of all addresses, which leaves time to clear the dead ones before they come round again. */
    static final int MAX_SIZE = 1 << 30;

    private static final Page NO_PAGE = new Page(new int[0], 0, 0);

    private static final class Page extends IntPage {
        final long firstClock;
        final long firstPosition;
        long lastClock;

        Page(int[] ints, long firstClock, long firstPosition) {
            super(ints);
            this.firstClock = firstClock;
            this.firstPosition = firstPosition;
        }
    }

    private final IntPagePool pool;

    /** A ring, whose size is a power of two. */
    private Page[] pages = {NO_PAGE};

    /** The addresses of the first page and of the page to come. */
    private int start;

    private int end;
    private Page current = NO_PAGE;
    private int used;

    RecordLog(IntPagePool pool, int firstAddress) {
        this.pool = pool;
        this.start = firstAddress;
        this.end = firstAddress;
    }

    /** Whether a record can tell this message's place, and there is room for one. */
    boolean accepts(Message message) {
        return message.frame() >>> 32 == 0 && message.file() >>> 16 == 0 && end - start < MAX_SIZE;
    }

    /** Adds a record with its header filled in, and returns its address. */
    int append(int layout, int size, Message message, long position) {
        if (used + size > pool.ints(current).length
                || (position - current.firstPosition) >>> POSITION_BITS != 0
                || (message.clock() - current.firstClock) >>> 48 != 0) {
            addPage(message.clock(), position);
        }
        long clock = message.clock() - current.firstClock;
        int[] ints = pool.ints(current);
        ints[used + POSITION] = layout << POSITION_BITS | (int) (position - current.firstPosition);
        ints[used + CLOCK_LOW] = (int) clock;
        ints[used + CLOCK_HIGH] = message.file() << 16 | (int) (clock >>> 32);
        ints[used + FRAME] = (int) message.frame();
        current.lastClock = message.clock();
        used += size;
        return end - PAGE_SIZE + used - size;
    }

    private void addPage(long clock, long position) {
        if ((end - start) >>> PAGE_BITS == pages.length) {
            Page[] larger = new Page[2 * pages.length];
            for (int address = start; address != end; address += PAGE_SIZE) {
                larger[(address >>> PAGE_BITS) & (larger.length - 1)] = page(address);
            }
            pages = larger;
        }
        current = new Page(pool.takeAfter(current), clock, position);
        pages[ring(end)] = current;
        end += PAGE_SIZE;
        used = 0;
    }

    /** Drops the pages whose records are all from before {@code clock}. */
    void dropBefore(long clock) {
        for (; start != end && page(start).lastClock < clock; start += PAGE_SIZE) {
            pool.giveBack(page(start));
            pages[ring(start)] = NO_PAGE;
        }
        current = start == end ? NO_PAGE : current;
    }

    /** An address above all that it holds. */
    int end() {
        return end;
    }

    /** Whether an address is that of a record which is still there, and lies below another. */
    boolean holdsBelow(int address, int other) {
        return Integer.compareUnsigned(address - start, other - start) < 0;
    }

    private int ring(int address) {
        return (address >>> PAGE_BITS) & (pages.length - 1);
    }

    private Page page(int address) {
        return pages[ring(address)];
    }

    /** The array in which a record lies, at its {@link IntPage#offset}. */
    int[] ints(int address) {
        return pool.ints(page(address));
    }

    static int layout(int[] ints, int offset) {
        return ints[offset + POSITION] >>> POSITION_BITS;
    }

    long position(int address) {
        Page page = page(address);
        return page.firstPosition + (pool.ints(page)[offset(address) + POSITION] & ((1 << POSITION_BITS) - 1));
    }

    long clock(int address) {
        Page page = page(address);
        long high = pool.ints(page)[offset(address) + CLOCK_HIGH] & 0xffff;
        return page.firstClock + (high << 32 | Integer.toUnsignedLong(pool.ints(page)[offset(address) + CLOCK_LOW]));
    }

    Frame frame(int address) {
        int[] ints = ints(address);
        return new Frame(
                ints[offset(address) + CLOCK_HIGH] >>> 16, Integer.toUnsignedLong(ints[offset(address) + FRAME]));
    }
}
