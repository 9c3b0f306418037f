package dev.lookback.protocol.text;

import dev.lookback.event.Bytes;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The headers that something is wanted from, found by name in any case without making a string. */
final class HeaderTable {
    /** A name, which is also kept with its colon as two words, to be compared at one go. */
    static final class Header {
        final byte[] name;
        final Extractor[] extractors;
        private final long[] words = new long[2];
        private final long[] masks = new long[2];

        private Header(byte[] name, Extractor[] extractors) {
            this.name = name;
            this.extractors = extractors;
            for (int i = 0; i < 16 && i <= name.length; i++) {
                int sign = i < name.length ? name[i] & 0xff : ':';
                long mask = sign >= 'a' && sign <= 'z' ? 0xdf : 0xff;
                words[i / 8] |= (sign & mask) << (8 * (i % 8));
                masks[i / 8] |= mask << (8 * (i % 8));
            }
        }
    }

    private static final Header[] NO_HEADERS = {};
    private static final Extractor[] NO_EXTRACTORS = {};

    /** By the low five bits of the first letter, which are the same in both cases. */
    private final Header[][] byInitial = new Header[32][];
    /** For each initial, a bit for each sign that may follow it. */
    private final int[] seconds = new int[32];

    HeaderTable(Map<String, List<Extractor>> wanted, Map<String, String> compact) {
        Arrays.fill(byInitial, NO_HEADERS);
        wanted.forEach((name, extractors) -> {
            add(name, extractors);
            if (compact.containsKey(name)) {
                add(compact.get(name), extractors);
            }
        });
    }

    private void add(String name, List<Extractor> extractors) {
        int initial = name.charAt(0) & 31;
        Header[] headers = Arrays.copyOf(byInitial[initial], byInitial[initial].length + 1);
        headers[headers.length - 1] = new Header(Bytes.of(name), extractors.toArray(NO_EXTRACTORS));
        byInitial[initial] = headers;
        seconds[initial] |= name.length() == 1 ? -1 : 1 << name.charAt(1);
    }

    /** False if no wanted header starts as this line does. */
    boolean mayWant(byte[] bytes, int from, int to) {
        return to - from > 1 && (seconds[bytes[from] & 31] & 1 << bytes[from + 1]) != 0;
    }

    /** The header of a line in the usual case, where the name is short and the colon follows at once; else null. */
    @Nullable
    Header findUsual(byte[] bytes, int from, int to) {
        if (from + 16 <= bytes.length) {
            for (Header header : byInitial[bytes[from] & 31]) {
                if ((Bytes.word(bytes, from) & header.masks[0]) == header.words[0]
                        && (Bytes.word(bytes, from + 8) & header.masks[1]) == header.words[1]
                        && header.name.length < Math.min(16, to - from)) {
                    return header;
                }
            }
        }
        return null;
    }

    Extractor[] find(byte[] bytes, int from, int to) {
        for (Header header : byInitial[bytes[from] & 31]) {
            if (Bytes.equalsIgnoringCase(bytes, from, to, header.name)) {
                return header.extractors;
            }
        }
        return NO_EXTRACTORS;
    }
}
