package dev.lookback.protocol.text;

import dev.lookback.event.FieldsBuilder;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * All that is done with a range of text: it is stored as values, and narrowed by cuts to ranges that other extractors
 * take. Fields whose parts start with the same cuts share those.
 */
final class Extractor {
    /** Something else that takes a range. */
    @FunctionalInterface
    interface Listener {
        void take(byte[] bytes, int from, int to);
    }

    /** The slots that take the text as it is. */
    private int[] slots = {};

    private Store[] stores = {};
    private Cutter[] cutters = {};
    private @Nullable Listener listener;

    /** The extractor that takes what these cuts leave. */
    Extractor after(List<Cut> cuts) {
        Extractor last = this;
        for (Cut cut : cuts) {
            last = last.cutter(cut).next;
        }
        return last;
    }

    private Cutter cutter(Cut cut) {
        for (Cutter cutter : cutters) {
            if (cutter.makes(cut)) {
                return cutter;
            }
        }
        cutters = Arrays.copyOf(cutters, cutters.length + 1);
        cutters[cutters.length - 1] = new Cutter(cut);
        return cutters[cutters.length - 1];
    }

    void add(Store store) {
        if (store.isPlain()) {
            slots = Arrays.copyOf(slots, slots.length + 1);
            slots[slots.length - 1] = store.slot();
        } else {
            stores = Arrays.copyOf(stores, stores.length + 1);
            stores[stores.length - 1] = store;
        }
    }

    void listen(Listener only) {
        listener = only;
    }

    void extract(byte[] bytes, int from, int to, FieldsBuilder into) {
        if (slots.length > 0) {
            into.add(slots, bytes, from, to);
        }
        for (Store store : stores) {
            store.put(bytes, from, to, into);
        }
        for (Cutter cutter : cutters) {
            cutter.cut(bytes, from, to, into);
        }
        if (listener != null) {
            listener.take(bytes, from, to);
        }
    }
}
