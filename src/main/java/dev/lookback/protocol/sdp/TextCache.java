package dev.lookback.protocol.sdp;

import dev.lookback.support.Bytes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What was made of some recent texts. Descriptions share most of their words, so each is read and stored about once. */
final class TextCache<T> {
    private static final int LONGEST_KEPT = 256;

    private static final class Entry<T> {
        final byte[] text;
        final T value;

        Entry(byte[] text, T value) {
            this.text = text;
            this.value = value;
        }
    }

    private final List<@Nullable Entry<T>> entries;
    private final Function<String, T> reader;

    /** The size is a power of two. */
    TextCache(int size, Function<String, T> reader) {
        this.entries = new ArrayList<>(Collections.nCopies(size, null));
        this.reader = reader;
    }

    T get(byte[] bytes, int from, int to) {
        int index = (int) (Words.digest(bytes, from, to) >>> 40) & (entries.size() - 1);
        Entry<T> known = entries.get(index);
        if (known != null && Arrays.equals(known.text, 0, known.text.length, bytes, from, to)) {
            return known.value;
        }
        T value = reader.apply(Bytes.string(bytes, from, to));
        if (to - from <= LONGEST_KEPT) {
            entries.set(index, new Entry<>(Arrays.copyOfRange(bytes, from, to), value));
        }
        return value;
    }
}
