package dev.lookback.support;

import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryType;
import java.lang.management.MemoryUsage;
import java.lang.ref.SoftReference;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * Tells its owner when the heap is about to run out, in time to drop some state.
 *
 * <p>Once half of the heap is in use, some of it is set aside in soft references. The JVM clears those just before it would
 * throw an {@link OutOfMemoryError}. So nothing is dropped while there is room, and then there is room to do the dropping.
 * All watches of a JVM share the reserve, and each hears of every shortage once. A watch serves one thread.
 */
public final class HeapWatch {
    private static final int CALLS_PER_CHECK = 256;

    /** Small enough for every collector to treat it as an ordinary object. */
    private static final int CHUNK_BYTES = 64 << 10;

    /** If this many shortages in a row free too little, the memory is not state that can be dropped. */
    private static final int MAX_IN_A_ROW = 12;

    /** A flood may peak in a heap that is nearly full, so some slow collections are put up with. */
    private static final int CROWDED_IN_A_ROW = 10;

    /** With less room than this only two are, since dropping state takes memory too. */
    private static final long ROOM_TO_WAIT = 20L << 20;

    private static final int CHECKS_PAUSED = 2000;
    private static final List<SoftReference<byte[]>> RESERVE = new ArrayList<>();
    private static final AtomicInteger SHORTAGES = new AtomicInteger();
    private static int inARow;
    private static int paused;
    private static long lastLeftOld;
    private static int crowded;

    private int heard = SHORTAGES.get();
    private int calls;

    /** Whether to drop state now. It is cheap enough to call for every message. */
    public boolean isShort() {
        if (++calls < CALLS_PER_CHECK) {
            return false;
        }
        calls = 0;
        if (heard == SHORTAGES.get()) {
            check();
        }
        int before = heard;
        heard = SHORTAGES.get();
        return heard != before;
    }

    /** How many shortages there have been in this JVM. */
    public static int shortages() {
        return SHORTAGES.get();
    }

    /** Keeps what earlier work did to the heap from counting against the next. Call it only while no watch is in use. */
    public static synchronized void startAfresh() {
        RESERVE.clear();
        crowded = 0;
        inARow = 0;
        paused = 0;
    }

    private static synchronized void check() {
        Runtime runtime = Runtime.getRuntime();
        boolean halfFull = runtime.totalMemory() - runtime.freeMemory() > runtime.maxMemory() / 2;
        if (paused > 0) {
            paused--;
            return;
        }
        if (RESERVE.isEmpty() && halfFull) {
            for (long bytes = 0; bytes < reserveBytes(runtime.maxMemory()) && isIntact(); bytes += CHUNK_BYTES) {
                RESERVE.add(new SoftReference<>(new byte[CHUNK_BYTES]));
            }
        }
        if (RESERVE.stream().allMatch(chunk -> chunk.get() != null) && !(halfFull && isThrashing())) {
            inARow = 0;
            return;
        }
        RESERVE.clear();
        crowded = 0;
        // A JVM also clears soft references that have not been used for a long time.
        if (halfFull) {
            SHORTAGES.incrementAndGet();
            paused = ++inARow % MAX_IN_A_ROW == 0 ? CHECKS_PAUSED : 0;
        }
    }

    /** A small heap needs a larger share, since the messages under way take the same room in any. */
    private static long reserveBytes(long heap) {
        return Math.max(heap / 32, Math.min(heap / 10, 6L << 20));
    }

    /** Whether a new full collection has left the heap nearly full. The JVM would then do little but collect. */
    private static boolean isThrashing() {
        Runtime runtime = Runtime.getRuntime();
        double nearlyFull = 0.86 * runtime.maxMemory();
        // The management classes are slow to load, so most runs never get that far.
        if (runtime.totalMemory() - runtime.freeMemory() < nearlyFull) {
            return false;
        }
        long left = 0;
        long leftOld = 0;
        for (MemoryPoolMXBean pool : ManagementFactory.getMemoryPoolMXBeans()) {
            MemoryUsage usage = pool.getType() == MemoryType.HEAP ? pool.getCollectionUsage() : null;
            left += usage == null ? 0 : usage.getUsed();
            // Of the heap's pools, only the old generation has a usage threshold.
            leftOld += usage != null && pool.isUsageThresholdSupported() ? usage.getUsed() : 0;
        }
        boolean isNew = leftOld != lastLeftOld;
        lastLeftOld = leftOld;
        crowded = !isNew ? crowded : left > nearlyFull ? crowded + 1 : 0;
        return crowded >= (runtime.maxMemory() - left < ROOM_TO_WAIT ? 2 : CROWDED_IN_A_ROW);
    }

    private static boolean isIntact() {
        return RESERVE.isEmpty() || RESERVE.get(0).get() != null;
    }
}
