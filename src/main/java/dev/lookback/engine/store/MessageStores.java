package dev.lookback.engine.store;

import dev.lookback.support.Times;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/**
 * The stores of one engine. A store keeps every record for its longest window, so windows of very different lengths have
 * different stores. All of them share their values.
 */
public final class MessageStores {
    /** The longest window of each class but the last. */
    private static final long[] LONGEST = {2 * Times.MINUTE, 2 * Times.HOUR, 2 * Times.DAY, 100 * Times.DAY};

    /** The records may fill one part in so many of the heap. In an outage, the requests that wait need the rest. */
    private static final int SHARE_OF_HEAP = 32;

    private final IntPagePool pages = new IntPagePool(
            Runtime.getRuntime().maxMemory() / SHARE_OF_HEAP, Path.of(System.getProperty("java.io.tmpdir")));
    private final ValueStore values = new ValueStore(pages);
    private final Map<String, MessageStore> stores = new HashMap<>();

    /** Windows of one class share a store. A higher class has longer windows. */
    public static int classOf(long window) {
        int found = Arrays.binarySearch(LONGEST, window);
        return found >= 0 ? found : -found - 1;
    }

    public MessageStore storeFor(String protocol, long window) {
        return stores.computeIfAbsent(
                protocol + " " + classOf(window), same -> new MessageStore(new RecordLog(pages, 0), values));
    }

    /** Drops the messages up to this clock, for lack of memory. */
    public void forgetUntil(long clock) {
        stores.values().forEach(store -> store.forgetUntil(clock));
        pages.release();
    }

    /** Call it after the last message. */
    public void close() {
        pages.close();
    }
}
