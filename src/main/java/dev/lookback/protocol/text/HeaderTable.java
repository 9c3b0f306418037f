package dev.lookback.protocol.text;

import dev.lookback.event.Bytes;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** The headers that something is wanted from, found by name in any case without making a string. */
final class HeaderTable {
    private static final class Entry {
        final byte[] name;
        final Extractor[] extractors;

        Entry(byte[] name, Extractor[] extractors) {
            this.name = name;
            this.extractors = extractors;
        }
    }

    private static final Entry[] NO_ENTRIES = {};
    private static final Extractor[] NO_EXTRACTORS = {};

    /** By the low five bits of the first letter, which are the same in both cases. */
    private final Entry[][] byInitial = new Entry[32][];

    HeaderTable(Map<String, List<Extractor>> wanted, Map<String, String> compact) {
        Arrays.fill(byInitial, NO_ENTRIES);
        wanted.forEach((name, extractors) -> {
            add(name, extractors);
            if (compact.containsKey(name)) {
                add(compact.get(name), extractors);
            }
        });
    }

    private void add(String name, List<Extractor> extractors) {
        int initial = name.charAt(0) & 31;
        Entry[] entries = Arrays.copyOf(byInitial[initial], byInitial[initial].length + 1);
        entries[entries.length - 1] = new Entry(Bytes.of(name), extractors.toArray(NO_EXTRACTORS));
        byInitial[initial] = entries;
    }

    boolean mayWant(byte initial) {
        return byInitial[initial & 31].length > 0;
    }

    Extractor[] find(byte[] bytes, int from, int to) {
        for (Entry entry : byInitial[bytes[from] & 31]) {
            if (Bytes.equalsIgnoringCase(bytes, from, to, entry.name)) {
                return entry.extractors;
            }
        }
        return NO_EXTRACTORS;
    }
}
