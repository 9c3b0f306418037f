package dev.lookback.protocol.text;

import dev.lookback.event.value.FieldValuesBuilder;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Processes a range of text: stores it in fields, and cuts it into smaller ranges for further extractors. The
 * extractors form a tree, so fields whose {@code part} starts with the same cuts share that work.
 */
final class TextFieldExtractor {
    /** Gets the range too, for a use other than a field. */
    @FunctionalInterface
    interface Listener {
        void take(byte[] bytes, int from, int to);
    }

    /** Notes what is wrong with the range, if anything. */
    @FunctionalInterface
    interface Check {
        void check(byte[] bytes, int from, int to, FieldValuesBuilder into);
    }

    /** The slots that take the text as it is. */
    private int[] slots = {};

    private FieldValueWriter[] stores = {};
    private TextCutter[] cutters = {};
    private @Nullable Listener listener;
    private @Nullable Check check;
    private @Nullable PlainExtractor plain;

    /** The extractor that gets the result of these cuts. It is created if need be. */
    TextFieldExtractor after(List<TextCut> cuts) {
        TextFieldExtractor last = this;
        for (TextCut cut : cuts) {
            last = last.cutter(cut).next;
        }
        return last;
    }

    private TextCutter cutter(TextCut cut) {
        for (TextCutter cutter : cutters) {
            if (cutter.makes(cut)) {
                return cutter;
            }
        }
        add(new TextCutter(cut));
        return cutters[cutters.length - 1];
    }

    void add(TextCutter cutter) {
        cutters = Arrays.copyOf(cutters, cutters.length + 1);
        cutters[cutters.length - 1] = cutter;
    }

    List<TextCutter> cutters() {
        return List.of(cutters);
    }

    /** Takes over what another does with its range as a whole. */
    void addUsesOf(TextFieldExtractor other) {
        for (int slot : other.slots) {
            add(slot);
        }
        for (FieldValueWriter store : other.stores) {
            add(store);
        }
        listener = other.listener != null ? other.listener : listener;
    }

    boolean isIdle() {
        return slots.length == 0 && stores.length == 0 && cutters.length == 0 && listener == null;
    }

    private void add(int slot) {
        slots = Arrays.copyOf(slots, slots.length + 1);
        slots[slots.length - 1] = slot;
    }

    void add(FieldValueWriter store) {
        if (store.isPlain()) {
            add(store.slot());
        } else {
            stores = Arrays.copyOf(stores, stores.length + 1);
            stores[stores.length - 1] = store;
        }
    }

    void listen(Listener only) {
        listener = only;
    }

    void check(Check only) {
        check = only;
    }

    /** Sets what takes the values that need no check. */
    void shortcut(PlainExtractor only) {
        plain = only;
    }

    /** Takes the whole value of a header. */
    void checkAndExtract(byte[] bytes, int from, int to, FieldValuesBuilder into) {
        if (plain != null && plain.extract(bytes, from, to, into)) {
            return;
        } else if (check != null) {
            check.check(bytes, from, to, into);
        }
        extract(bytes, from, to, into);
    }

    void extract(byte[] bytes, int from, int to, FieldValuesBuilder into) {
        if (slots.length > 0) {
            into.add(slots, bytes, from, to);
        }
        for (FieldValueWriter store : stores) {
            store.put(bytes, from, to, into);
        }
        for (TextCutter cutter : cutters) {
            cutter.cut(bytes, from, to, into);
        }
        if (listener != null) {
            listener.take(bytes, from, to);
        }
    }
}
